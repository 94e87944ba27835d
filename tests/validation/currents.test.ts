// The table of docs/validation.md on currents.
import { expect, it } from 'vitest';
import { POLARISATIONS } from '../../src/analysis/currents';
import { mean, range, standardDeviation } from '../../src/numerics/arrays';
import { createSettings } from '../../src/settings/validate';
import { Run } from '../../src/workflows/run/run';
import { expectNear, largest } from '../support/checks';
import { continuityOf, freeCurrent } from '../support/currents';
import { TINY } from '../support/systems';

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const SEEDS = range(12);

function measured(values, steps) {
  const run = new Run(createSettings({ measureCurrents: true, shells: 4, ...values }));
  run.advance(steps);
  return run;
}

it('free particles have their closed forms, and error bars that match the scatter over seeds', () => {
  const system = { chainsA: 64, chainsB: 0, chainLength: 1, linkers: 0, box: 14, damping: 1, pairEnergy: 0 };
  const runs = SEEDS.map((seed) => measured({ ...system, kinetics: 'off', qMax: 3, seed }, 1e6).averages);
  const results = runs.map((averages) => averages.result('currents'));
  for (const part of POLARISATIONS) {
    const points = runs[0].subject.shells.flatMap((shell, n) =>
      results[0].time.map((t, lag) => {
        const curves = results.map(({ shells }) => shells[n][part].AA.correlation);
        const values = curves.map(({ value }) => value[lag]);
        return {
          miss: mean(values) - freeCurrent(shell, system, part, t),
          scatter: standardDeviation(values) / mean(curves.map(({ error }) => error[lag])),
        };
      }),
    );
    const miss = Math.sqrt(mean(points.map((point) => point.miss ** 2)));
    const scatter = mean(points.map((point) => point.scatter));
    row(`Free particles, ${part}`, `rms ${miss.toFixed(4)}`, `scatter over error ${scatter.toFixed(2)}`);
    expect(miss).toBeLessThan(0.01);
    expectNear(scatter, 1, 0.2);
  }
});

it('a gel in equilibrium starts at kT/m', () => {
  const results = SEEDS.map((seed) =>
    measured({ ...TINY, kinetics: 'equilibrium', discard: 5000, seed }, 400_000).averages.result('currents'),
  );
  for (const part of POLARISATIONS) {
    const starts = results.map(({ shells }) =>
      mean(shells.map((shell) => shell[part].total.correlation.value[0])),
    );
    const error = standardDeviation(starts) / Math.sqrt(starts.length);
    row(`A gel at t = 0, ${part}`, `${mean(starts).toFixed(3)} ± ${error.toFixed(3)}`);
    expectNear(mean(starts), 1, 3 * error);
  }
});

it('a gel’s longitudinal spectrum is ω²S/q², bonds included', () => {
  const run = measured(
    { ...TINY, kinetics: 'equilibrium', measureCurrents: false, shells: 2, qMax: 4, vectorsPerShell: 8 },
    20_000,
  );
  const shells = continuityOf(run, { every: 2, frames: 20_000, window: 1000 }, [10, 50]).filter(
    ({ q }) => q > 2,
  );
  const misses = shells.flatMap(({ ratios }) => ratios.map((ratio) => ratio - 1));
  row(
    'Continuity',
    shells.map(({ q }) => q.toFixed(1)),
    `mean ${mean(misses).toFixed(4)}`,
    `largest ${largest(misses).toFixed(4)}`,
  );
  expect(misses.length).toBeGreaterThan(100);
  expect(largest(misses)).toBeLessThan(0.05);
});
