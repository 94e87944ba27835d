import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ os: string, cpu: string, libc?: string }} Platform */
/** @typedef {{ version?: string, optional?: boolean, os?: string[], cpu?: string[], libc?: string[] }} Entry */

/** An interrupted install leaves files absent or cut short. @param {string} path */
function readIfWhole(path) {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}

/** @returns {Platform} */
function thisPlatform() {
  const platform = { os: process.platform, cpu: process.arch };
  if (platform.os !== 'linux') return platform;
  const { header } = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport());
  return { ...platform, libc: header.glibcVersionRuntime ? 'glibc' : 'musl' };
}

/**
 * A tool's native code is an optional package for each platform. npm leaves it out without a word
 * when its download fails or it does not suit that Node, but the tool cannot run without it.
 * @param {Entry} entry @param {Platform} platform
 */
function isNeeded({ optional, os, cpu, libc }, platform) {
  if (!optional) return true;
  if (!os?.includes(platform.os)) return false;
  return (!cpu || cpu.includes(platform.cpu)) && (!libc || libc.includes(platform.libc ?? ''));
}

/** The names of the lock file's packages that this platform needs and `folder` lacks. @param {string} folder */
export function missingPackages(folder, platform = thisPlatform()) {
  /** @type {Record<string, Entry>} */
  const locked = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages;
  // npm writes this record last, so only a finished install has it.
  const recorded = readIfWhole(join(folder, 'node_modules/.package-lock.json'))?.packages ?? {};
  return Object.entries(locked)
    .filter(([path, entry]) => path !== '' && isNeeded(entry, platform))
    .filter(
      ([path, { version }]) =>
        recorded[path]?.version !== version || !readIfWhole(join(folder, path, 'package.json')),
    )
    .map(([path]) => path.replace(/.*node_modules\//, ''));
}
