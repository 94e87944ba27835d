import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { binaryFixture } from '../support/binary-files';
import { CLI, run } from '../support/cli';
import { fixture } from '../support/files';

it('reads standard input as -', () => {
  const { stdout, stderr } = spawnSync(process.execPath, [CLI, 'inspect', '-', '--json'], {
    input: binaryFixture('chains.gsd.gz'),
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject({ format: 'gsd', frames: 4, atoms: 36 });
});

it('reads a pipe by its path', async () => {
  const script = '"$0" "$1" inspect <(cat "$2") --json';
  const { stdout, stderr } = await run('bash', [
    '-c',
    script,
    process.execPath,
    CLI,
    fixture('binary/chains.xtc'),
  ]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject({ format: 'xtc', frames: 4, atoms: 36 });
});
