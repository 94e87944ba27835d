import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/node/cli.js', import.meta.url));

export function run(program, args, options = {}) {
  return new Promise((resolve) => {
    execFile(program, args.map(String), { maxBuffer: 1 << 28, ...options }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? 1) : 0, stdout, stderr: stderr || (error?.message ?? '') }),
    );
  });
}

export function gelscope(...args) {
  return run(process.execPath, [CLI, ...args]);
}

/** Each line of output, as JSON. */
export async function gelscopeJson(...args) {
  const { code, stdout, stderr } = await gelscope(...args, '--json');
  expect(code, stderr).toBe(0);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export async function expectRefusal(args, cause) {
  const { code, stdout, stderr } = await gelscope(...args);
  expect(code).not.toBe(0);
  expect(stdout).toBe('');
  expect(stderr.trim().split('\n')).toHaveLength(1);
  expect(stderr).toMatch(cause);
}

export function sets(values) {
  return Object.entries(values).flatMap(([key, value]) => ['--set', `${key}=${value}`]);
}
