import { isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';
import { modulusWeights } from '../../src/analysis/moduli';
import { toRheology } from '../../src/analysis/rheology';
import { directedShells } from '../../src/analysis/shells';
import { StressCorrelation } from '../../src/analysis/stress-correlation';
import { applyWeights } from '../../src/analysis/transform';
import { pack, PACKED_RUN } from '../../src/formats/packed';
import { combine, dualCell } from '../../src/model/cell';
import { cellOf, strained, stretchAxis } from '../../src/model/shape';
import { logSpace, mean, range } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { createSettings } from '../../src/settings/validate';
import { motionCaveats } from '../../src/workflows/mechanics/caveats';
import { measureCurve } from '../../src/workflows/mechanics/deform';
import { Run } from '../../src/workflows/run/run';
import { runResult, runState } from '../../src/workflows/run/schemas';
import { expectAllNear, expectNear } from '../support/checks';
import { sourceOf } from '../support/files';

const moduliOf = (time, modulus, omega) =>
  Object.values(modulusWeights(time, omega)).map((weights) => applyWeights(weights, modulus));

it('transforms a piecewise-linear G exactly, and so a Maxwell mode', () => {
  for (const omega of [1e-3, 0.3, 2, 500]) {
    const x = 2 * omega;
    // G falls in a straight line from 3 at t = 0 to a plateau of 1 at t = 2.
    expectAllNear(
      moduliOf([0, 0.1, 2, 9], [3, 2.9, 1, 1], omega),
      [3 - (2 * Math.sin(x)) / x, (2 * (1 - Math.cos(x))) / x],
      1e-12,
    );
    const time = [0, ...logSpace(1e-7, 80, 20_000)];
    const maxwell = [(3 * x * x) / (1 + x * x), (3 * x) / (1 + x * x)];
    expectAllNear(
      moduliOf(
        time,
        time.map((t) => 3 * Math.exp(-t / 2)),
        omega,
      ),
      maxwell,
      1e-6,
    );
  }
});

/** An isotropic stress whose shear entries have the correlation Σ G·exp(−t/τ), in a unit volume, with samples 0.1 apart. */
function rheologyOf(modes, samples) {
  const [correlation, random] = [new StressCorrelation(), new Random(3)];
  const states = modes.map(() => range(6).map(() => random.normal()));
  const stress = new Float64Array(6);
  for (let sample = 0; sample < samples; sample++) {
    stress.fill(0).fill(-7, 0, 3);
    modes.forEach(([modulus, time], m) => {
      const kept = Math.exp(-0.1 / time);
      for (let n = 0; n < 6; n++) {
        states[m][n] = kept * states[m][n] + Math.sqrt(1 - kept * kept) * random.normal();
        stress[n] += Math.sqrt((n < 3 ? 2 : 1) * modulus) * states[m][n];
      }
    });
    correlation.add(sample, stress);
  }
  return toRheology(correlation, samples, 0.1, 1);
}

it('finds G(t), the moduli, the viscosity and the pressure of a noisy Maxwell liquid, within their errors', () => {
  const found = rheologyOf([[2, 5]], 100_000);
  const scores = found.time.map((time, n) => (found.G[n] - 2 * Math.exp(-time / 5)) / found.GError[n]);
  expectNear(Math.sqrt(mean(scores.map((score) => score ** 2))), 1, 0.5);
  expectNear(found.viscosity, 10, 3 * found.viscosityError);
  expectNear(found.pressure, 7, 3 * found.pressureError);
  const n = found.omega.findIndex((omega) => omega > 0.2);
  const x = 5 * found.omega[n];
  expectNear(found.storage[n], (2 * x * x) / (1 + x * x), 3 * found.storageError[n]);
  expectNear(found.loss[n], (2 * x) / (1 + x * x), 3 * found.lossError[n]);
  expect(Math.max(found.viscosityError / 10, found.storageError[n], found.lossError[n])).toBeLessThan(0.1);
});

it('gives only a lower bound on the viscosity where G has a plateau', () => {
  const { viscosity, viscosityAtLeast } = rheologyOf(
    [
      [2, 0.5],
      [0.2, 1e5],
    ],
    30_000,
  );
  expect([viscosity, viscosityAtLeast > 5]).toEqual([NaN, true]);
});

it.each([
  ['stretch', 0.6],
  ['shear', 0.8],
])('chooses wave vectors along and across a %s', (mode, strain) => {
  const [cell, axis] = [cellOf(strained({ box: [50, 50, 50] }, mode, strain)), stretchAxis(mode, strain)];
  const cosines = (shells) =>
    shells
      .flatMap(({ indices }) => indices.map((index) => combine(dualCell(cell), index)))
      .map((q) => Math.abs(q[0] * axis[0] + q[1] * axis[1]) / Math.hypot(...q));
  const { along, across } = directedShells(cell, axis, 6);
  expect(Math.min(along.length, across.length)).toBeGreaterThan(6);
  expect(Math.min(...cosines(along))).toBeGreaterThan(0.93);
  expect(Math.max(...cosines(across))).toBeLessThan(0.35);
  // Of all directions, a simple shear draws out this one most.
  if (mode === 'shear')
    expectNear(
      Math.hypot(axis[0], strain * axis[0] + axis[1]),
      strain / 2 + Math.hypot(1, strain / 2),
      1e-12,
    );
});

const GEL = {
  chainsA: 4,
  chainsB: 4,
  chainLength: 20,
  linkers: 20,
  box: 16,
  shells: 3,
  measureStress: true,
  deformAfter: 700,
};

it.each([
  [
    'a shear that wraps',
    { deformation: 'shear', protocol: 'ramp', strain: 1.2, strainRate: 0.1, kinetics: 'equilibrium' },
  ],
  ['a step', { protocol: 'step', strain: 0.2 }],
  ['an oscillation', { protocol: 'oscillation', strain: 0.1, strainPeriod: 4 }],
])('a checkpoint resumes %s bit for bit, before, during and after it', async (_name, values) => {
  const settings = createSettings({ ...GEL, ...values });
  const whole = new Run(settings);
  whole.advance(4500);
  let run = new Run(settings);
  for (const steps of [333, 367, 77, 1111, 1500, 1112]) {
    run.advance(steps);
    run = new Run(settings, { saved: runState.parse(await PACKED_RUN.open(sourceOf(pack(run.state())))) });
  }
  expect(isDeepStrictEqual(...[run, whole].map((each) => runState.parse(each.state())))).toBe(true);
  expect(runResult.parse(JSON.parse(JSON.stringify(run.result()))).curve).toEqual(whole.result().curve);
  expect(whole.result().curve.stress.length).toBeGreaterThan(50);
});

it('by hand, measures G(t) at rest, nothing while moving, and spectra both ways while held', () => {
  const run = new Run(createSettings({ ...GEL, strainRate: 0.04 }));
  const measured = () => ['rheology', 'spectra', 'directed', 'curve'].filter((name) => run.result()[name]);
  run.advance(2000);
  expect(measured()).toEqual(['rheology', 'spectra']);
  run.pull(0.4);
  run.advance(1000);
  expect([measured(), run.straining()]).toMatchObject([
    ['curve'],
    { strain: 0.2, target: 0.4, isMoving: true },
  ]);
  run.advance(3000);
  expect([measured(), run.result().means.from]).toEqual([['spectra', 'directed', 'curve'], 4000]);
  expectAllNear(
    run.simulation.engine.shape.box,
    [16 * Math.exp(0.4), 16 * Math.exp(-0.2), 16 * Math.exp(-0.2)],
    1e-12,
  );
  run.update({ ...run.settings, deformation: 'shear' });
  run.pull(0.1);
  run.advance(3000);
  expect([run.simulation.engine.shape, run.result().curve.mode]).toEqual([
    { box: [16, 16, 16], tilt: 1.6 },
    'shear',
  ]);
  run.pull(0);
  run.advance(2500);
  expect(measured()).toEqual(['rheology', 'spectra', 'curve']);
});

it('begins an oscillation’s moduli afresh with new forces, and its curve with a new time step', () => {
  const run = new Run(
    createSettings({ ...GEL, protocol: 'oscillation', strain: 0.05, strainPeriod: 2, deformAfter: 0 }),
  );
  run.advance(2000);
  expect(run.result().curve.oscillation.cycles).toBe(4);
  run.update({ ...run.settings, bending: 5 });
  run.advance(1200);
  expect(run.result().curve.oscillation.cycles).toBe(2);
  run.update({ ...run.settings, timestep: 0.0025 });
  run.advance(2400);
  const { time, oscillation } = run.result().curve;
  expect([oscillation.omega, oscillation.cycles, time[0]]).toEqual([expect.closeTo(Math.PI, 9), 2, 0.02]);
});

it('keeps a curve when a long shear tears early, and says when a study is too short for its ramp', () => {
  const settings = createSettings({
    ...GEL,
    chainLength: 60,
    linkers: 80,
    deformAfter: 10_000,
    protocol: 'ramp',
    deformation: 'shear',
    strain: 100,
    strainRate: 0.1,
    unbind: 0,
  });
  const { failure, strain } = measureCurve(settings).result;
  expect([failure, strain[0], strain.length > 10]).toEqual([
    expect.stringMatching(/pulled apart/),
    0.025,
    true,
  ]);
  expect(motionCaveats({ ...settings, measure: 2000 })).toEqual([
    expect.stringMatching(/200,000 steps.*strain of 1,/),
  ]);
  expect(motionCaveats(settings)).toEqual([]);
});
