// Installs the dependencies unless node_modules already matches the lock file.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const RECORD = 'node_modules/.package-lock.json';
const installed =
  existsSync(RECORD) &&
  existsSync('node_modules/vite') &&
  statSync(RECORD).mtimeMs >= statSync('package-lock.json').mtimeMs;

if (!installed) {
  console.error('Installing dependencies…');
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: ['ignore', 2, 2] });
}
