// Installs the dependencies unless node_modules already holds all that this platform needs.
import { spawnSync } from 'node:child_process';
import { missingPackages } from './missing-packages.js';

// The last flags undo those of an `npm install -g` or `npm pack --dry-run` that may have led here.
const INSTALL =
  'npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund --global=false --location=project --dry-run=false --prefix .';

/** @param {string} cause */
function fail(cause) {
  console.error(`${cause} Check the network and the free disk space, and run the command again.`);
  process.exit(1);
}

if (missingPackages('.').length > 0) {
  console.error('Installing dependencies…');
  // `npm run --silent` would hide why an install failed.
  const { status } = spawnSync(`${INSTALL} --loglevel=error`, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) fail('npm could not install the dependencies.');
  const missing = missingPackages('.');
  if (missing.length > 0) fail(`npm left out ${missing.join(', ')}.`);
}
