// Free Langevin particles, through the simulator, the sampler, the correlator and the transform.
import { beforeAll, expect, it } from 'vitest';
import { throughWindow } from '../../src/analysis/spectra';
import { sampledHalfWidth } from '../../src/analysis/transform';
import { mean, range, standardDeviation } from '../../src/numerics/arrays';
import { createSettings } from '../../src/settings/validate';
import { Run } from '../../src/workflows/run/run';
import { expectNear, integrate } from '../support/checks';

const SYSTEM = {
  chainsA: 150,
  chainsB: 90,
  chainLength: 1,
  linkers: 0,
  box: 14,
  pairEnergy: 0,
  kinetics: 'off',
  qMax: 2.5,
  shells: 5,
};
const msd = (t) => 6 * (t - 1 + Math.exp(-t));
const exactF = (q) => (t) => Math.exp((-q * q * msd(t)) / 6);

let runs;
beforeAll(() => {
  runs = range(10).map((seed) => {
    const run = new Run(createSettings({ ...SYSTEM, seed }));
    run.advance(250_000);
    return {
      spectra: run.averages.result('spectra'),
      motion: run.averages.result('motion'),
      shells: run.averages.subject.shells,
    };
  });
}, 120_000);

/** The exact F of a shell is the mean over its vectors. */
function shellF(shell) {
  const lengths = runs[0].shells[shell].indices.map(
    (index) => (2 * Math.PI * Math.hypot(...index)) / SYSTEM.box,
  );
  return (t) => mean(lengths.map((q) => exactF(q)(t)));
}

/** (measured − exact)/error for every seed, shell and pair. */
function scores(curve, exactOf) {
  return runs.flatMap(({ spectra }) =>
    spectra.shells.flatMap((shell, n) => {
      const exact = exactOf(spectra, shell, n);
      return ['AA', 'BB', 'AB'].flatMap((pair) =>
        shell.pairs[pair][curve].value.map(
          (value, i) => (value - (pair === 'AB' ? 0 : exact[i])) / shell.pairs[pair][curve].error[i],
        ),
      );
    }),
  );
}

it.each([
  ['F', (spectra, _shell, n) => spectra.time.map(shellF(n))],
  ['S', (spectra, shell, n) => throughWindow(spectra, shell.window)(spectra.time.map(shellF(n))).spectrum],
])('%s is exact within its error bars, and they are of the right size', (curve, exactOf) => {
  const z = scores(curve, exactOf);
  // With about eleven blocks the scores follow Student's t, of spread 1.12, with 93 % within 2.
  expectNear(mean(z), 0, 0.2);
  expectNear(standardDeviation(z), 1.12, 0.2);
  expect(z.filter((score) => Math.abs(score) < 2).length / z.length).toBeGreaterThan(0.88);
});

it('error bars equal the scatter between seeds', () => {
  const ratios = runs[0].spectra.shells.flatMap((_, shell) =>
    [0, 4, 12, 20, 30].map((n) => {
      const series = runs.map(({ spectra }) => spectra.shells[shell].pairs.AA.F);
      return (
        standardDeviation(series.map(({ value }) => value[n])) / mean(series.map(({ error }) => error[n]))
      );
    }),
  );
  expectNear(mean(ratios), 1, 0.2);
});

it('the taper leaves the peak and the width of the unwindowed spectrum', () => {
  runs[0].spectra.shells.forEach((_, n) => {
    const measured = runs.map(({ spectra }) => spectra.shells[n].pairs.AA);
    const omega = range(200).map((i) => 0.02 * i);
    const exact = omega.map((w) => 2 * integrate((t) => shellF(n)(t) * Math.cos(w * t), 0, 60, 1200));
    for (const [values, expected] of [
      [measured.map(({ S }) => S.value[0]), exact[0]],
      [measured.map(({ halfWidth }) => halfWidth.value), sampledHalfWidth(omega, exact)],
    ]) {
      expectNear(
        mean(values),
        expected,
        0.03 * expected + (3 * standardDeviation(values)) / Math.sqrt(values.length),
      );
    }
    expect(measured.every(({ halfWidth }) => halfWidth.resolved)).toBe(true);
  });
});

it('single particles have the exact displacement and self part', () => {
  const { time, q } = runs[0].motion;
  for (const n of range(45).slice(1)) {
    expectNear(
      mean(runs.map(({ motion }) => motion.species.A.msd[n])) / msd(time[n]),
      1,
      0.01,
      `t = ${time[n]}`,
    );
    q.forEach((value, shell) =>
      expectNear(
        mean(runs.map(({ motion }) => motion.species.B.selfF[shell][n])),
        exactF(value)(time[n]),
        0.004,
      ),
    );
  }
});

it('marks a width as unresolved where F has not decayed in the window', () => {
  const run = new Run(createSettings({ ...SYSTEM, box: 100, convention: 'dynasor' }));
  run.advance(20_000);
  const { shells } = run.averages.result('spectra');
  expect([shells[0], shells.at(-1)].map(({ pairs }) => pairs.AA.halfWidth.resolved)).toEqual([false, true]);
  expectNear(shells[0].pairs.AA.halfWidth.value / shells[0].resolution, 1, 0.05);
});

it('has spectra with error bars at every moment of a young run', () => {
  const run = new Run(createSettings({ ...SYSTEM, shells: 2, sampleEvery: 1 }));
  for (let step = 100; step < 20_000; step = Math.ceil(1.1 * step)) {
    run.advance(step - run.step);
    const { time, shells } = run.averages.result('spectra');
    expect(time.at(-1)).toBeGreaterThan((0.005 * step) / 5);
    expect(shells[0].pairs.AA.S.error.every(Number.isFinite)).toBe(true);
  }
});
