// npm run bench [-- PART …]. Every figure is measured beside its peer, in this one run.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { build, preview } from 'vite';
import { fileSource } from '../../src/cli/files';
import { readDataFile } from '../../src/formats/lammps/data-file';
import { toConfiguration } from '../../src/formats/lammps/to-configuration';
import { findOnPath, launchChromium, servePage } from '../support/browser';
import { benchAnalyze, requireNumpy } from './analyze';
import { benchMechanics, benchNative, benchScaling, benchTwoCores, profileEngine } from './in-node';
import { benchChains, benchPageRate, benchSlider, benchSoak, benchWeight } from './in-page';
import { benchModes, benchSurfaces } from './portable';
import { benchStart } from './start';
import { benchMelt, benchThreads } from './threads';

const FOLDER = resolve('node_modules/.cache/bench-page');
const PEERS = resolve('node_modules/.cache/peers');
const LAMMPS_JS = `${PEERS}/node_modules/lammps.js/dist/cpp/lammps.js`;

const PARTS = {
  lammps: () => benchNative(from, FOLDER),
  threads: () => benchThreads(from, FOLDER),
  melt: () => benchMelt(FOLDER),
  'lammps.js': () => inWorker('engine'),
  modes: async () => [...(await benchModes(from, 'Node')), ...(await inWorker('modes'))],
  page: () => benchPageRate(site, inWorker),
  cores: () => benchTwoCores(from),
  mechanics: () => benchMechanics(from),
  analyze: benchAnalyze,
  surfaces: async () => [...(await benchSurfaces('Node')), ...(await inWorker('surfaces'))],
  slider: () => benchSlider(site),
  chains: () => benchChains(site, inWorker),
  size: benchScaling,
  start: () => benchStart(site),
  weight: () => benchWeight(site),
  profile: () => profileEngine(from),
  soak: () => benchSoak(site),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((part) => !Object.hasOwn(PARTS, part));
if (unknown)
  throw new Error(`There is no benchmark “${unknown}”. The parts are ${Object.keys(PARTS).join(', ')}.`);
for (const [part, program] of [
  ['lammps', 'lmp'],
  ['melt', 'lmp'],
  ['threads', 'lmp'],
  ['threads', 'mpirun'],
])
  if (chosen.includes(part) && !findOnPath([program]))
    throw new Error(`The part “${part}” needs ${program} on PATH (Debian’s package lammps).`);
if (chosen.includes('analyze')) requireNumpy();

await build({
  configFile: false,
  root: 'tests/bench/page',
  base: './',
  logLevel: 'error',
  worker: { format: 'es' },
  build: { outDir: FOLDER, emptyOutDir: true },
});
writeFileSync(
  `${FOLDER}/linked-large.data`,
  gunzipSync(readFileSync('tests/fixtures/lammps/linked-large.data.gz')),
);
if (chosen.includes('lammps.js')) {
  if (!existsSync(LAMMPS_JS))
    execFileSync('npm', ['install', '--prefix', PEERS, '--no-save', '--ignore-scripts', 'lammps.js@1.5.1'], {
      stdio: 'inherit',
    });
  copyFileSync(LAMMPS_JS, `${FOLDER}/lammps.js`);
}

const from = toConfiguration(await readDataFile(fileSource(`${FOLDER}/linked-large.data`)));
const browser = await launchChromium();
const site = { browser, ...(await servePage()) };
// lammps.js compiles strings as code, which the product's server forbids.
const benchSite = await preview({
  configFile: false,
  build: { outDir: FOLDER },
  preview: { host: '127.0.0.1', port: 0 },
});

async function inWorker(name, ...args) {
  const page = await browser.newPage();
  await page.goto(benchSite.resolvedUrls.local[0]);
  return page
    .evaluate(([method, values]) => globalThis.bench[method](...values), [name, args])
    .finally(() => page.close());
}

console.log(
  `${cpus()[0].model}, ${cpus().length} cores; Node ${process.version}; Chromium ${browser.version()}\n`,
);
console.log('| Work | Measured | Figure | Must | Aim | Verdict |\n| --- | --- | --- | --- | --- | --- |');
for (const part of chosen) {
  for (const line of await PARTS[part]()) {
    console.log(`| ${Object.values(line).join(' | ')} |`);
    if (line.verdict === 'MISS') process.exitCode = 1;
  }
}
await Promise.all([browser.close(), site.close(), benchSite.close()]);
