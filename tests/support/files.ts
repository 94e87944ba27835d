import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { readDataFile } from '../../src/formats/lammps/data-file';
import { toConfiguration } from '../../src/formats/lammps/to-configuration';

export function fixture(name) {
  return fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
}

export function fixtureText(name) {
  const bytes = readFileSync(fixture(name));
  return (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
}

/** Text or bytes as a file that arrives in pieces of `chunk` bytes. */
export function sourceOf(content, { name = 'sample', chunk = 1 << 16 } = {}) {
  const bytes = Buffer.from(content);
  return {
    name,
    size: bytes.length,
    async *open() {
      for (let at = 0; at < bytes.length; at += chunk) yield bytes.subarray(at, at + chunk);
    },
  };
}

export async function linkedConfiguration() {
  return toConfiguration(await readDataFile(sourceOf(readFileSync(fixture('lammps/linked.data.gz')))));
}

/** A folder that is removed after the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'gelscope-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
