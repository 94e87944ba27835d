import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { parse } from 'acorn';
import semver from 'semver';
import { describe, expect, it } from 'vitest';
import { missingPackages } from '../../src/build/missing-packages.js';
import { range } from '../../src/numerics/arrays';
import { run } from '../support/cli';
import { scratchFolder } from '../support/files';

const CHECK = 'src/build/check-node.cjs';
const { engines, scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const lockText = readFileSync('package-lock.json', 'utf8');
const { '': root, ...locked } = JSON.parse(lockText).packages;

function write(path, content, options = {}) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content), options);
}

describe('the range of Node', () => {
  it('is exactly what the locked packages accept', () => {
    // No computer's npm installs the packages for the processor wasm32.
    const installable = Object.values(locked).filter(({ cpu }) => cpu?.join() !== 'wasm32');
    const ranges = [...new Set(installable.flatMap((entry) => entry.engines?.node ?? []))];
    const versions = range(40).flatMap((major) => range(30).map((minor) => `${major}.${minor}.0`));
    expect(versions.filter((version) => semver.satisfies(version, engines.node))).toEqual(
      versions.filter((version) => ranges.every((accepted) => semver.satisfies(version, accepted))),
    );
    expect(root.engines).toEqual(engines);
  });

  it('is checked first, by a script that old versions can read', () => {
    expect(scripts.setup.startsWith(`node ${CHECK} &&`)).toBe(true);
    expect(() => parse(readFileSync(CHECK, 'utf8'), { ecmaVersion: 2015 })).not.toThrow();
  });

  it.each(['18.20.4', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '23.11.0', '25.0.0'])(
    'decides whether %s may go on',
    async (version) => {
      const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
      const { code, stderr } = await run(process.execPath, ['-e', `${pretend}; require('./${CHECK}')`]);
      const refusal = new RegExp(`^Gelscope builds on Node 20 .*, but this is Node ${version}\\..*\n$`);
      const isSupported = semver.satisfies(version, engines.node);
      expect(code).toBe(isSupported ? 0 : 1);
      expect(stderr).toMatch(isSupported ? /^$/ : refusal);
    },
  );
});

it('the lock file names no registry', () => expect(lockText).not.toContain('"resolved"'));

describe('an install', () => {
  const LINUX = { os: 'linux', cpu: 'x64', libc: 'glibc' };
  const PACKAGES = {
    tool: {},
    extra: { optional: true },
    gnu: { optional: true, os: ['linux'], cpu: ['x64'], libc: ['glibc'] },
    musl: { optional: true, os: ['linux'], cpu: ['x64'], libc: ['musl'] },
    arm: { optional: true, os: ['linux'], cpu: ['arm64'] },
    mac: { optional: true, os: ['darwin'] },
  };

  function project(installed, packages = PACKAGES) {
    const folder = scratchFolder();
    const lockOf = (names) => ({
      packages: Object.fromEntries(
        names.map((name) => [`node_modules/${name}`, { version: '1.0.0', ...packages[name] }]),
      ),
    });
    write(join(folder, 'package-lock.json'), lockOf(Object.keys(packages)));
    write(join(folder, 'node_modules/.package-lock.json'), lockOf(installed));
    for (const name of installed) write(join(folder, 'node_modules', name, 'package.json'), {});
    return folder;
  }

  it('needs the native packages of its platform, and no others', () => {
    expect(missingPackages(project(['tool', 'gnu']), LINUX)).toEqual([]);
    expect(missingPackages(project(['tool']), LINUX)).toEqual(['gnu']);
    expect(missingPackages(project(['tool', 'gnu']), { ...LINUX, libc: 'musl' })).toEqual(['musl']);
    expect(missingPackages(project(['tool', 'gnu']), { os: 'darwin', cpu: 'arm64' })).toEqual(['mac']);
  });

  it('is partial if it was interrupted', () => {
    const folder = project(['tool', 'gnu']);
    rmSync(join(folder, 'node_modules/tool/package.json'));
    expect(missingPackages(folder, LINUX)).toEqual(['tool']);
    write(join(folder, 'node_modules/.package-lock.json'), '{"packages": {');
    expect(missingPackages(folder, LINUX)).toEqual(['tool', 'gnu']);
  });

  it.each([
    ['cp -R ../whole/. node_modules', 0, /^Installing dependencies…\n$/],
    ['true', 1, /npm left out native\./],
    ['false', 1, /npm could not install/],
  ])('that is partial is handed to npm, which here runs `%s`', async (action, status, message) => {
    const packages = { tool: {}, native: { optional: true, os: [process.platform] } };
    const folder = scratchFolder();
    cpSync(project(['tool'], packages), join(folder, 'clone'), { recursive: true });
    cpSync(join(project(['tool', 'native'], packages), 'node_modules'), join(folder, 'whole'), {
      recursive: true,
    });
    write(join(folder, 'npm'), `#!/bin/sh\n${action}\n`, { mode: 0o755 });
    const { code, stderr } = await run(process.execPath, [join(process.cwd(), 'src/build/install.js')], {
      cwd: join(folder, 'clone'),
      env: { ...process.env, PATH: folder + delimiter + process.env.PATH },
    });
    expect([code, stderr]).toEqual([status, expect.stringMatching(message)]);
  });
});
