import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CLI, gelscope, run, sets } from '../support/cli';
import { scratchFolder } from '../support/files';

const TINY = { chainsA: 2, chainsB: 2, chainLength: 10, linkers: 4, box: 12, equilibrate: 0, settle: 0 };

/** Arguments of `sh` that run Node with this many gigabytes of addresses. */
function limited(gigabytes, ...args) {
  return ['-c', `ulimit -v ${gigabytes * 1e6} && exec "$@"`, 'sh', process.execPath, ...args];
}

describe.runIf(process.platform === 'linux')('under ulimit -v, which only Linux enforces,', () => {
  it('a study on worker threads gives the same result', async () => {
    const study = ['study', '--json', ...sets({ ...TINY, measure: 1000, shells: 2 })];
    const [free, held] = await Promise.all([gelscope(...study), run('sh', limited(4, CLI, ...study))]);
    expect(held.code, held.stderr).toBe(0);
    expect(JSON.parse(held.stdout).linked).toEqual(JSON.parse(free.stdout).linked);
  });

  it('a scheduler’s SIGTERM still saves a study', async () => {
    const cwd = scratchFolder();
    const child = spawn('sh', limited(4, CLI, 'study', ...sets({ ...TINY, measure: 1e9 })), { cwd });
    await once(child.stderr, 'data');
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([143, null]);
    expect(existsSync(join(cwd, 'study.gelrun'))).toBe(true);
  });

  it('a system that does not fit is refused in one line that names the limit', async () => {
    const large = sets({ chainsA: 6000, chainsB: 6000, box: 300 });
    const { code, stderr } = await run('sh', limited(2, CLI, 'simulate', '--steps', 0, ...large));
    expect(code).toBe(1);
    expect(stderr).toMatch(/^gelscope: The 2\.0 GB .* ulimit -v .*\n$/);
  });

  it('the library names a cure that works', async () => {
    const program = `import('./dist/node/index.js').then((library) => library.createSimulation(${JSON.stringify(TINY)}))`;
    // Newer versions of Node cure themselves if not even one memory fits. Here one does, and two do not.
    const { stderr } = await run('sh', limited(14, '-e', program));
    const [, flag] = /RangeError: .*ulimit -v.* (--[\w-]+)/.exec(stderr);
    expect(await run('sh', limited(14, flag, '-e', program))).toMatchObject({ code: 0, stderr: '' });
  });

  it('the build can load its compiler', async () => {
    expect(await run('sh', limited(4, 'src/build/kernels.js'))).toMatchObject({ code: 0, stderr: '' });
  });
});
