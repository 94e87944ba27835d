import { expect, it } from 'vitest';
import { Random } from '../../src/numerics/random';
import { PRESETS } from '../../src/settings/presets';
import { createSettings } from '../../src/settings/validate';
import { curve } from '../../src/theory/curves';
import { linkerDisplacements } from '../../src/theory/linker';
import { predict } from '../../src/theory/predict';
import { rateCurves } from '../../src/theory/three-modes/rates';
import { scanPotentials } from '../../src/theory/scan';
import { REGIONS, stabilityMap } from '../../src/theory/stability-map';
import { summarise } from '../../src/theory/summary';
import { expectAllNear, expectNear } from '../support/checks';

const solve = (values) => summarise(createSettings(values));

it('says why there is no answer once linker ends outnumber sites', () => {
  expect(solve({ rho0: 0.5 }).obstacle).toMatch(/2ρ̄₀ = 1 ends for 1 sites/);
  expect(solve({ rho0: 0.5, model: 'full' }).solution).toBeDefined();
});

it('warns outside strong linking, naming the weak links', () => {
  expect(solve({}).solution.warnings).toEqual([]);
  expect(solve({ muB: 1 }).solution.warnings[0]).toMatch(/but BB linking is weak/);
});

it('finds the edge of the collapsed band', () => {
  // For the symmetric mode, det M = 0 reads (4/3 + v + k²/2L²)(56/3 + v + k²/4) = 2·(16/3)².
  const [{ mask, from, to }] = solve({ v: 1.45 }).solution.bands;
  expect([mask, from]).toEqual(['collapsed', 0]);
  expectNear((4 / 3 + 1.45 + to ** 2 / 2e4) * (56 / 3 + 1.45 + to ** 2 / 4), 2 * (16 / 3) ** 2, 1e-6);
});

it('lets κ act only in the extended model, which ends at k² = 8γκ/λ', () => {
  const peak = (model, kappa) =>
    curve(
      { quantity: 'frequencyCut', pair: 'AA', k: 1, omega: 0, x: [0] },
      predict({ settings: createSettings({ model, kappa }), system: 'linked' }),
    )[0];
  expect(peak('paper', 0.3)).toBe(peak('paper', 3));
  expect(peak('full', 0.3)).toBe(peak('full', 3));
  expect(Math.abs(peak('extended', 0.3) / peak('extended', 3) - 1)).toBeGreaterThan(0.01);
  const [band] = solve({ model: 'extended', kappa: 2 }).solution.bands;
  expect(band.mask).toBe('beyond');
  expectNear(band.from, 4, 1e-8);
});

it('gives the bare and repulsion-only rates of single species', () => {
  const [bare, repulsion, linked] = rateCurves(createSettings({ lengthB: 50 }), [2], 2);
  expectAllNear(bare.rates.flat(), [4 / 100, 4 / 50, 1], 1e-14);
  expect(bare.modes.map(({ makeUp }) => makeUp)).toEqual([
    { A: 1, B: 0, X: 0 },
    { A: 0, B: 1, X: 0 },
    { A: 0, B: 0, X: 1 },
  ]);
  expectNear(repulsion.modes[0].rate, Math.sqrt(1 + 2), 1e-14);
  expect(linked.modes[1].makeUp.A * linked.modes[1].makeUp.B).toBeLessThan(0);
});

it('tells clumping from demixing', () => {
  expect(solve({}).solution.instability).toBe('clump');
  const { settings, solution } = solve(PRESETS.find(({ name }) => name === 'A and B demix').values);
  // A change of A against B costs 1/H − 1/C, with H = 2C when every site holds a like link.
  expect(solution.instability).toBe('demix');
  expectNear(solution.vMin, 1 / (2 * settings.cA), 0.02);
  expect(solution.vMin).toBeGreaterThan(settings.v);
});

it('draws the stability boundary at v = v_min', () => {
  const { boundary, regions, x } = stabilityMap(createSettings(), ['rho0', 'v']);
  const points = boundary.x.map((rho0, n) => [rho0, boundary.y[n]]).filter(([rho0]) => rho0 < 0.45);
  expect(points.length).toBeGreaterThan(100);
  for (const [rho0, v] of points) expectNear(v / solve({ rho0 }).solution.vMin, 1, 0.02);
  expect([0, regions.length - x.length, regions.length - 1].map((n) => REGIONS[regions[n]])).toEqual([
    'clump',
    'stable',
    'noAnswer',
  ]);
});

it('scans the potentials, leaving gaps where there is no answer', () => {
  const [published, crowded] = scanPotentials(createSettings(), 'rho0', [0.25, 0.6]);
  expectNear(published.potentials.XX, 56 / 3, 1e-12);
  expect(crowded.vMin).toBeNaN();
});

it('describes the linker as two simulated beads on a spring behave', () => {
  const settings = createSettings({ kappa: 1.5, gamma: 2, lambda: 3 });
  const { kappa, gamma, lambda } = settings;
  const random = new Random(5);
  const [step, time, samples] = [0.005, 0.6, 20_000];
  const kick = () => (Math.sqrt(lambda * step) / gamma) * random.normal();
  const total = { centre: 0, extension: 0, end: 0 };
  for (let n = 0; n < samples; n++) {
    const start = Math.sqrt(lambda / (2 * kappa * gamma)) * random.normal();
    let [a, b] = [start / 2, -start / 2];
    for (let t = 0; t < time / step; t++)
      [a, b] = [a - (kappa / gamma) * (a - b) * step + kick(), b + (kappa / gamma) * (a - b) * step + kick()];
    total.centre += (3 * ((a + b) / 2) ** 2) / samples;
    total.extension += (3 * (a - b - start) ** 2) / samples;
    total.end += (3 * (a - start / 2) ** 2) / samples;
  }
  // A variance from n samples has a relative error of √(2/n) = 1 %.
  for (const [part, value] of Object.entries(linkerDisplacements(settings, time)))
    expectNear(total[part] / value, 1, 0.04, part);
});
