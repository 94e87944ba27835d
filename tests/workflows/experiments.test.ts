import { isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';
import { createSettings, createSimulation, deform, rheology } from '../../src/index';
import { range } from '../../src/numerics/arrays';
import { runState } from '../../src/workflows/run/schemas';
import { readStudyState, writeStudyState } from '../../src/workflows/study/state-file';
import { expectAllNear, expectNear } from '../support/checks';
import { sourceOf } from '../support/files';
import { finished } from '../support/local-study';
import { simulate, TINY } from '../support/systems';

const from = simulate(TINY).snapshot();

it('rheology gives what a live run measures over the same steps', () => {
  const settings = { ...TINY, shells: 3, discard: 700, measureStress: true };
  const live = createSimulation(settings);
  live.advance(2700);
  const { waited, warnings, ...found } = rheology(settings, { steps: 2000 });
  expect(found).toEqual(live.result().rheology);
  expect([waited, warnings]).toEqual([700, [expect.stringContaining('Reacter')]]);
});

it('deform gives the curve of a live run, in 50 even intervals', () => {
  const settings = { ...TINY, shells: 3, protocol: 'ramp', strain: -0.3, strainRate: 0.04, deformAfter: 300 };
  const live = createSimulation(settings);
  live.advance(1800);
  const found = deform(settings);
  expect(found).toMatchObject({ ...live.result().curve, waited: 300, isLimited: false, warnings: [] });
  expectAllNear(
    found.strain,
    range(50).map((n) => -0.006 * (n + 0.5)),
    1e-12,
  );
});

it('a state starts at once, and a new system first forms its gel', () => {
  const lone = { chainsA: 1, chainsB: 0, chainLength: 4, linkers: 1, box: 16, strainRate: 0.5 };
  const waits = (options) => [
    rheology(lone, { steps: 500, ...options }).waited,
    deform(lone, options).waited,
  ];
  expect([waits({ from }), waits({})]).toEqual([
    [0, 0],
    [100_000, 100_000],
  ]);
});

it('a hold and an oscillation last as long as they are asked to', () => {
  const held = deform({ protocol: 'step', strain: 0.2 }, { from, hold: 2.5 });
  expect([held.time.slice(50), held.strain.slice(50)]).toEqual([
    [1.5, 2.5, 3.25],
    [0.2, 0.2, 0.2],
  ]);
  const { stress, oscillation } = deform(
    { protocol: 'oscillation', strain: 0.1, strainPeriod: 2 },
    { from, cycles: 4 },
  );
  expect([stress.length, oscillation.cycles, oscillation.omega]).toEqual([200, 3, Math.PI]);
  expect(oscillation.loss).toBeGreaterThan(3 * oscillation.lossError);
});

it('says when a stretch stops at its limit, and when a rate cannot be kept', () => {
  const limited = deform({ kinetics: 'off', strain: 2, strainRate: 0.2 }, { from });
  expectNear(limited.target, 2 * Math.log(16 / 10.01), 1e-12);
  expect([limited.isLimited, limited.warnings]).toEqual([
    true,
    [expect.stringContaining('limit, a strain of 0.938')],
  ]);
  expect(deform({ strain: 0.01, strainRate: 1 }, { from }).warnings).toEqual([
    expect.stringContaining('rate was 0.04'),
  ]);
});

it.each([
  [() => rheology({}, { steps: 499 }), /500 or more/],
  [() => deform({ strain: 0 }), /deforms nothing/],
  [() => deform({}, { hold: NaN }), /hold must be/],
  [() => deform({}, { cycles: 3 }), /Only an oscillation/],
  [() => deform({ protocol: 'oscillation' }, { cycles: 0.5 }), /cycles must be/],
  [() => deform({ protocol: 'oscillation' }, { hold: 1 }), /no hold/],
])('refuses bad options before it runs (%#)', (act, cause) => {
  expect(act).toThrow(cause);
});

it('a live simulation can be pulled', () => {
  const live = createSimulation({ shells: 3, deformation: 'shear', strainRate: 0.1 }, from);
  live.pull(0.25);
  live.advance(1000);
  expect([live.straining(), live.snapshot().tilt]).toMatchObject([{ strain: 0.25, isMoving: false }, 4]);
  expect(() => live.pull(NaN)).toThrow('strain');
});

it('a study that is saved in the middle of a shear resumes bit for bit', async () => {
  const shear = { protocol: 'ramp', deformation: 'shear', strain: 0.9, strainRate: 0.1 };
  const settings = createSettings({
    ...TINY,
    ...shear,
    shells: 2,
    vectorsPerShell: 4,
    equilibrate: 1000,
    settle: 300,
    measure: 2500,
  });
  const half = await finished({ ...settings, measure: 1234 });
  const saved = await readStudyState(sourceOf(writeStudyState(await half.state())));
  const [resumed, whole] = [await finished({ ...saved, settings }), await finished(settings)];
  const stateOf = async (study) => (await study.state()).runs.map((run) => runState.parse(run));
  expect(isDeepStrictEqual(await stateOf(resumed), await stateOf(whole))).toBe(true);
  expect((await whole.result()).control.curve.stress.length).toBeGreaterThan(50);
});
