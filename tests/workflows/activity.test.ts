import { beforeAll, expect, it } from 'vitest';
import { controlOf } from '../../src/settings/activity';
import { createSettings } from '../../src/settings/validate';
import { warningsFor } from '../../src/theory/chains/request';
import { activeStress } from '../../src/workflows/mechanics/active-stress';
import { rheologyCaveats } from '../../src/workflows/mechanics/caveats';
import { Centring } from '../../src/workflows/run/centring';
import { Run } from '../../src/workflows/run/run';
import { readStudyResult, writeStudyResult } from '../../src/workflows/study/result-file';
import { readStudyState, writeStudyState } from '../../src/workflows/study/state-file';
import { expectNear } from '../support/checks';
import { sourceOf } from '../support/files';
import { finished, SHORT_STUDY } from '../support/local-study';
import { TINY } from '../support/systems';

const LINKED = {
  ...SHORT_STUDY,
  ...TINY,
  kinetics: 'equilibrium',
  epsilon: 9,
  muA: 9,
  muB: 9,
  shortestLoop: 5,
};
const MOTORS = createSettings({
  ...LINKED,
  linkers: 40,
  attemptEvery: 20,
  stepChance: 1,
  drive: 8,
  motorShare: 0.8,
  measure: 40_000,
});
const HOT = { coupled: true, lambda: 6, gamma: 1.5 };

let result;
beforeAll(async () => {
  result = await (await finished(MOTORS)).result();
});

it('sets motors against a twin that has links and slides, but goes nowhere', () => {
  const [active, twin] = [result.linked, result.control].map(({ activity }) => activity.motors);
  expect(active.speed.value).toBeGreaterThan(4 * active.speed.error);
  expect(active.nearPlusEnd.value).toBeGreaterThan(1.5 * twin.nearPlusEnd.value);
  expect(twin.forward.value).toBeGreaterThan(0.2);
  expectNear(twin.speed.value, 0, 4 * twin.speed.error);
  expect(activeStress(result.linked.activity, result.control.activity).verdict).toBe('contractile');
});

it('resumes a study with motors bit for bit, and reads its results back', async () => {
  const half = await (await finished({ ...MOTORS, measure: 5300 })).state();
  const saved = await readStudyState(sourceOf(writeStudyState(half)));
  const { linked, control } = await (await finished({ ...saved, settings: MOTORS })).result();
  expect({ linked, control }).toEqual({ linked: result.linked, control: result.control });
  const read = await readStudyResult(sourceOf(writeStudyResult(result)));
  expect(read.settings).toEqual(MOTORS);
  expect(read.linked.report.walked).toBe(linked.report.walked);
  expect(read.linked.activity.motors.speed.value).toBeCloseTo(linked.activity.motors.speed.value, 5);
});

it('restores a run whose motors fall off, at any step, bit for bit', () => {
  const steady = new Run({ ...MOTORS, atChainEnd: 'fall', discard: 0 });
  let broken = new Run(steady.settings);
  for (const steps of [1, 37, 162, 1301, 499, 2000]) {
    steady.advance(steps);
    broken.advance(steps);
    broken = new Run(steady.settings, { saved: structuredClone(broken.state()) });
  }
  expect(steady.simulation.book.walked).toBeGreaterThan(100);
  expect(broken.simulation.snapshot()).toEqual(steady.simulation.snapshot());
  expect(broken.result()).toEqual(steady.result());
});

it('measures the pressure that the stress’s own sampler does', () => {
  const run = new Run({ ...MOTORS, measureStress: true, discard: 5000 });
  run.advance(65_000);
  const { activity, rheology } = run.result();
  expect(activity.pressure.error).toBeLessThan(0.2 * Math.abs(rheology.pressure));
  expectNear(activity.pressure.value, rheology.pressure, 3 * activity.pressure.error);
});

it.each([
  ['sliding links', { ...LINKED, stepChance: 1 }, { kinetics: 'off' }],
  ['motors', MOTORS, { drive: 0 }],
  ['motors, by choice', { ...MOTORS, control: 'unlinked' }, { kinetics: 'off' }],
  ['hot linkers', HOT, { kinetics: 'off' }],
  ['hot linkers, by choice', { ...HOT, control: 'passive' }, { lambda: 3 }],
  ['hot motors', { ...HOT, stepChance: 1, drive: 2 }, { lambda: 3, drive: 0 }],
  ['a passive mixture', { control: 'passive' }, { kinetics: 'off' }],
])('the control of %s', (_, values, changes) => {
  const settings = createSettings(values);
  expect(controlOf(settings)).toEqual({ ...settings, ...changes });
});

it('says what no longer holds with motors or hot linkers, and not of their twins', () => {
  expect(rheologyCaveats(MOTORS).join()).toMatch(/With motors there is no equilibrium/);
  expect(rheologyCaveats(createSettings(HOT)).join()).toMatch(/With hot linkers/);
  expect(rheologyCaveats(controlOf(MOTORS))).toEqual([]);
  expect(warningsFor(MOTORS).join()).toMatch(/does not apply to a mixture with motors/);
});

it('slides a clump that the walls cut into the middle of the picture, little by little', () => {
  const clump = { positions: Uint16Array.from([65_000, 100, 9000, 536, 300, 11_000]) };
  const centring = new Centring();
  centring.follow(clump, 30);
  expectNear(centring.shifted(clump).positions[2], 9000, 300);
  centring.follow(clump, 30_000);
  expect([...centring.shifted(clump).positions]).toEqual([32_232, 32_668, 31_768, 33_304, 32_868, 33_768]);
});
