import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { expectAllNear } from '../support/checks';
import { expectRefusal, gelscope, gelscopeJson, sets } from '../support/cli';
import { fixture, fixtureText, scratchFolder } from '../support/files';
import { TINY } from '../support/systems';

const GEL = fixture('lammps/linked.data.gz');

it('inspect gives LAMMPS’s stress', async () => {
  const [{ stress }] = await gelscopeJson('inspect', GEL, '--forces');
  expectAllNear(
    stress,
    JSON.parse(fixtureText('mechanics/linked.json')).configurationalStress.undeformed,
    1e-3,
  );
});

it('rheology prints JSON with null for what is unresolved, and saves each kind of file', async () => {
  const folder = scratchFolder();
  const paths = ['json', 'npz', 'csv', 'gt', 'tts'].map((ending) => join(folder, `gel.${ending}`));
  const [result] = await gelscopeJson(
    'rheology',
    '--from',
    GEL,
    '--steps',
    500,
    ...paths.flatMap((path) => ['--out', path]),
  );
  const [json, npz, ...texts] = paths.map((path) => readFileSync(path));
  expect(Object.keys(result)).toEqual(
    expect.arrayContaining(['time', 'G', 'GError', 'omega', 'storage', 'loss', 'pressure']),
  );
  expect(result).toMatchObject({ viscosity: null, waited: 0, duration: 2.5 });
  expect(JSON.parse(json)).toMatchObject(result);
  expect(Object.keys(unzipSync(npz))).toEqual(expect.arrayContaining(['G.npy', 'about.link.npy']));
  expect(texts.map(String)).toEqual([
    expect.stringContaining(`\nG,0,,${result.G[0]},${result.GError[0]}\n`),
    expect.stringContaining(`\t${result.G[0].toExponential(7)}\n`),
    expect.stringContaining("w\tG'\tG''\n"),
  ]);
});

it('deform keeps the curve when a bond is pulled apart, and fails with the cause', async () => {
  const [curve, state] = ['curve.csv', 'end.data'].map((name) => join(scratchFolder(), name));
  const flags = ['--mode', 'shear', '--rate', 1, '--strain', 10, '--out', curve, '--write-data', state];
  const { code, stdout, stderr } = await gelscope(
    'deform',
    '--from',
    GEL,
    '--set',
    'kinetics=off',
    ...flags,
    '--json',
  );
  const { strain, stress, failure } = JSON.parse(stdout);
  expect([code, stderr, existsSync(state)]).toEqual([1, `gelscope: ${failure}\n`, false]);
  expect(failure).toContain('pulled apart');
  expectAllNear(strain.slice(0, 3), [0.025, 0.075, 0.125], 1e-12);
  expect(readFileSync(curve, 'utf8')).toContain(`,${stress.at(-1)}\n`);
});

it('simulate follows a protocol, and goes on from a sheared file', async () => {
  const state = join(scratchFolder(), 'sheared.data');
  const shear = sets({ ...TINY, protocol: 'ramp', deformation: 'shear', strain: 0.25, strainRate: 0.1 });
  const run = ['--steps', 500, '--report-every', 250];
  await gelscope('deform', ...shear, '--set', 'deformAfter=0', '--write-data', state);
  expect(readFileSync(state, 'utf8')).toContain('\n4 0 0 xy xz yz\n');
  const reports = await gelscopeJson('simulate', '--from', state, ...shear, ...run);
  expect(reports.map(({ strain }) => strain)).toEqual([0.125, 0.25]);
});

it('a study prints G(t) beside its control’s, and exports both for RepTate', async () => {
  const folder = scratchFolder();
  const results = join(folder, 'study.json');
  const study = sets({
    ...TINY,
    shells: 3,
    equilibrate: 1000,
    settle: 0,
    measure: 1000,
    measureStress: true,
  });
  expect((await gelscope('study', ...study, '--out', results)).stdout).toMatch(
    /linked G +error +control G[^]*control viscosity/,
  );
  const [{ files }] = await gelscopeJson('export', 'study', join(folder, 'gel.gt'), '--from', results);
  const stored = JSON.parse(readFileSync(results, 'utf8'));
  ['linked', 'control'].forEach((name, n) => {
    expect(files[n]).toBe(join(folder, `gel-${name}.gt`));
    expect(readFileSync(files[n], 'utf8')).toContain(stored[name].rheology.G[3].toExponential(7));
  });
});

it.each([
  [['deform', '--protocol', 'step', '--rate', 1], /step takes no --rate/],
  [['deform', '--out', 'curve.gt'], /must end in one of \.json, \.npz, \.csv/],
  [['export', 'study', 'gel.tts', '--from', fixture('stored/study-1.json.gz')], /holds no G\(t\)/],
])('refuses %j', (args, cause) => expectRefusal(args, cause));
