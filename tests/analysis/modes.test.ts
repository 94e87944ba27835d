import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DensityModes } from '../../src/analysis/density-modes';
import { chooseShells, waveNumber } from '../../src/analysis/shells';
import { applyWeights, resolution, transformWeights } from '../../src/analysis/transform';
import { lagsOf, multipleTau } from '../../src/analysis/lag-buffer';
import { range, sum } from '../../src/numerics/arrays';
import { rectangularCell } from '../../src/model/cell';
import { Random } from '../../src/numerics/random';
import { DEFAULTS } from '../../src/settings/settings';
import { expectAllNear, expectNear, SEEDED } from '../support/checks';
import { directModes } from '../support/direct-modes';

it('the kernel’s density modes equal the direct sum', () => {
  const index = fc.integer({ min: -100, max: 100 });
  const counts = fc.tuple(fc.nat(200), fc.nat(200), fc.nat(200));
  fc.assert(
    fc.property(
      counts,
      fc.array(fc.tuple(index, index, index), { minLength: 1, maxLength: 12 }),
      fc.nat(),
      (sizes, some, seed) => {
        const indices = [...some, some[0].map((n) => -n), some[0].with(1, -some[0][1])];
        const random = new Random(seed);
        const modes = new DensityModes(indices, sizes);
        modes.positions.set(modes.positions.map(() => random.bits()));
        const result = modes.compute();
        sizes.forEach((count, species) => {
          const own = modes.positions.subarray(3 * sum(sizes.slice(0, species))).subarray(0, 3 * count);
          const ours = indices.flatMap((_, n) => [
            result[6 * n + 2 * species],
            result[6 * n + 2 * species + 1],
          ]);
          expectAllNear(
            ours,
            directModes(
              Float64Array.from(own, (x) => x / 2 ** 32),
              indices,
            ),
            0,
            1e-4 * Math.sqrt(count),
          );
        });
      },
    ),
    { ...SEEDED, numRuns: 60 },
  );
});

it.each([
  ['a cube', rectangularCell([50, 50, 50])],
  [
    'a tilted cell',
    [
      [30, 0, 0],
      [9, 40, 0],
      [-12, 5, 25],
    ],
  ],
])('shells in %s are thin, distinct and reach from the lowest q to the largest', (_name, cell) => {
  const shells = chooseShells(cell, DEFAULTS);
  const all = shells.flatMap(({ indices }) => indices);
  expect(new Set(all.flatMap((index) => [index.join(), index.map((n) => 0 - n).join()])).size).toBe(
    2 * all.length,
  );
  for (const { q, indices } of shells)
    for (const index of indices) expectNear(waveNumber(cell, index) / q, 1, 0.05);
  expectNear(
    shells[0].q,
    Math.min(...range(3).map((axis) => waveNumber(cell, [0, 0, 0].with(axis, 1)))),
    1e-12,
  );
  expectNear(shells.at(-1).q, 6, 0.05);
  expect(shells.at(-1).indices.length).toBeGreaterThanOrEqual(DEFAULTS.vectorsPerShell);
});

it('the tapered transform of multiple-tau lags gives a Lorentzian to 3 % over five decades', () => {
  const time = lagsOf(multipleTau(false)).map((lag) => 0.05 * lag);
  const rate = 0.01;
  for (const omega of [0, 1e-4, 1e-3, 0.01, 0.1, 1, 10]) {
    const spectrum = applyWeights(
      transformWeights(time, omega, 'adaptive', 24 / rate),
      time.map((t) => Math.exp(-rate * t)),
    );
    expectNear(spectrum / ((2 * rate) / (rate ** 2 + omega ** 2)), 1, 0.03, `ω = ${omega}`);
  }
});

it.each(['none', 'fixed'])(
  'the stated resolution is the half-width that a constant gets (taper %s)',
  (taper) => {
    const time = range(102).map((n) => 0.05 * n);
    const at = (omega) => sum(transformWeights(time, omega, taper, time.at(-1)));
    expectNear(at(resolution(taper, time.at(-1))) / at(0), 0.5, 1e-3);
  },
);
