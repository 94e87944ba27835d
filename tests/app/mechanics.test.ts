import { isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';
import { meanCycle, smoothed, stagesOf } from '../../src/app/mechanics/curve-stages';
import { relaxationFigure } from '../../src/app/mechanics/rheology-figures';
import { strainMessage } from '../../src/app/mechanics/strain-message';
import { combine } from '../../src/model/cell';
import { mean, range } from '../../src/numerics/arrays';
import { createSettings } from '../../src/settings/validate';
import { RunHost, TENSIONS_OUTLAST } from '../../src/workers/run-host';
import { expectAllNear, expectNear } from '../support/checks';

const TINY = { chainsA: 4, chainsB: 4, chainLength: 20, linkers: 20, box: 16, shells: 3, strainRate: 0.1 };

function hostOf(values) {
  const host = new RunHost();
  host.start(createSettings({ ...TINY, ...values }), {});
  return host;
}

it('averages tensions only while they are wanted, finds free chains slack, and changes no run', async () => {
  const [plain, watched] = [0, 1].map(() => hostOf({ linkers: 2, chainsA: 2, chainsB: 2, kinetics: 'off' }));
  watched.picture(false, true);
  expect(watched.status().hasTensions).toBe(false);
  for (const host of [plain, watched]) await host.runTo(9000);
  expect(isDeepStrictEqual(plain.state(), watched.state())).toBe(true);
  const { tensions } = watched.picture(false, true);
  expect([plain.status().hasTensions, watched.status().hasTensions]).toEqual([false, true]);
  // Without the 2kT/r that is taken off, the mean would be 2.
  expectNear(mean(tensions), 0, 0.4);
  expect(Math.max(...tensions)).toBeLessThan(3);
  await watched.runFor(TENSIONS_OUTLAST + 1);
  await watched.runFor(1);
  expect(watched.status().hasTensions).toBe(false);
});

it('finds the bonds of a pulled gel tense, and shows its curve until it is started again', async () => {
  const host = hostOf({ kinetics: 'equilibrium', epsilon: 12, muA: 12, muB: 12, linkers: 40 });
  host.picture(false, true);
  await host.runTo(8000);
  const highest = () => Math.max(...host.picture(false, true).tensions);
  const before = highest();
  host.pull(0.9);
  await host.runFor(3000);
  expect(highest()).toBeGreaterThan(2 * before);
  expect(host.details(['curve'])[0].curve.stress).toHaveLength(3);
  host.repeatProtocol();
  expect(host.details(['curve'])[0].curve).toBeUndefined();
});

it('draws a shear past half an edge without a flip, and with its chains whole', async () => {
  const host = hostOf({ deformation: 'shear', kinetics: 'off' });
  host.pull(0.9);
  await host.runTo(2000);
  const { cell, rest, positions } = host.picture(false);
  expectAllNear([cell[1][0], rest[1][0]], [0.9 * 16, 0], 1e-9);
  const bonds = range(160).filter((i) => i % 20);
  const lengths = bonds.map((i) =>
    Math.hypot(
      ...combine(
        cell,
        range(3).map((n) => (((positions[3 * i + n] - positions[3 * i + n - 3]) << 16) >> 16) / 65536),
      ),
    ),
  );
  expectAllNear(
    lengths,
    bonds.map(() => 0.97),
    0.15,
  );
});

it('splits a curve where the box stops and turns, and smooths no line out of shape', () => {
  // The fourth interval was held for most of its time.
  const strains = [0.1, 0.3, 0.5, 0.61, 0.62, 0.62, 0.52, 0.32, 0.12, -0.08];
  const points = strains.map((strain, time) => ({ time, strain, stress: 3 * time }));
  expect(stagesOf(points).map((stage) => `${stage.motion} ${stage.points.length}`)).toEqual([
    'out 3',
    'held 3',
    'back 3',
    'out 1',
  ]);
  expect(smoothed(points)).toEqual(points);
  expect(smoothed([0, 0, 5, 0, 0].map((stress) => ({ stress })))[2].stress).toBe(1);
});

it('averages an oscillation’s cycles after the first, phase by phase', () => {
  const points = [99, 99, 1, 10, 3, 20, 5].map((stress, n) => ({ time: n + 0.5, strain: n % 2, stress }));
  expect(meanCycle(points, 2, 2).map(({ strain, stress }) => [strain, stress])).toEqual([
    [0, 3],
    [1, 15],
  ]);
});

it('draws G(t) only where it is resolved, and marks a lifetime only if links have broken', () => {
  const runs = [{ look: {}, value: { time: [0, 1, 2, 3], G: [9, -5, 3, 1], GError: [1, 1, 1, 1] } }];
  expect(relaxationFigure(runs, 7).lines[0].y).toEqual([NaN, 3, NaN]);
  expect([7, NaN].map((lifetime) => relaxationFigure(runs, lifetime).bands[1]?.from)).toEqual([7, undefined]);
});

it.each([
  [{}, {}, /at rest/],
  [{}, { gelStep: undefined }, /no gel/],
  [{}, { lately: { isGel: false } }, /no gel/],
  [{ startsAt: 5000 }, {}, /step 5,000/],
  [{ target: 1.5, isMoving: true }, {}, /1.5 is the limit/],
  [{ target: 0.8, isLimited: true }, {}, /0.8 is the limit/],
  [{ strain: 1, target: 1 }, {}, /held.*longer the links last/],
])('says what matters when the box is %j and the run %j', (box, run, message) => {
  const straining = { strain: 0, target: 0, isMoving: false, limits: [-1.5, 1.5], isLimited: false, ...box };
  expect(strainMessage({ straining, gelStep: 500, ...run })).toMatch(message);
});
