// Installs the dependencies unless node_modules already holds what the lock file lists.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @param {string} path @returns {Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {});

const installed = packagesIn('node_modules/.package-lock.json');
const isCurrent = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);

if (!isCurrent) {
  console.error('Installing dependencies…');
  // The last flags undo those of an `npm install -g` or `npm pack --dry-run` that may have led here.
  execSync(
    'npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --location=project --dry-run=false --prefix .',
    { stdio: ['ignore', 2, 2] },
  );
}
