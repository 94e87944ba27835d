import fc from 'fast-check';
import { eigs, inv } from 'mathjs';
import { expect, it } from 'vitest';
import { PAIRS, perPair } from '../../src/model/species';
import { DEFAULTS } from '../../src/settings/settings';
import { leastRepulsion, solveTheory } from '../../src/theory/model';
import { theoryAtPoints } from '../../src/theory/points';
import { predict } from '../../src/theory/predict';
import { halfWidth } from '../../src/theory/response';
import { solveSaddlePoint } from '../../src/theory/saddle-point';
import { surfaces } from '../../src/theory/surfaces';
import { modesAt } from '../../src/theory/three-modes/modes';
import { isMask, responseAt } from '../../src/theory/three-modes/response';
import { expectAllNear, expectNear, integrate, largest, SEEDED } from '../support/checks';
import { anyFrequency, anySettings, anyWaveNumber, solvableSettings } from './arbitraries';

const toMatrix = ({ AA, BB, XX, AB, AX, BX }) => [
  [AA, AB, AX],
  [AB, BB, BX],
  [AX, BX, XX],
];
const spectra = (response, omega) => perPair((pair) => response.spectrum(pair, omega));
const swapped = ({ AA, BB, XX, AB, AX, BX }) => ({ AA: BB, BB: AA, XX, AB, AX: BX, BX: AX });

/** M(k,ω), straight from its definition. */
function inverseSpectrum(theory, k, omega) {
  const s = theory.settings;
  const D = s.lambda / (4 * s.gamma ** 2);
  const polymer = (gamma, length) => (gamma ** 2 * omega ** 2 + k ** 4 / length ** 2) / (2 * gamma * k ** 2);
  const bare = [
    polymer(s.gammaA, s.lengthA),
    polymer(s.gammaB, s.lengthB),
    (D ** 2 * k ** 4 + omega ** 2) / (D * k ** 2),
  ];
  return toMatrix(theory.potentialsAt(k)).map((row, i) =>
    row.map((w, j) => w + (i === j ? bare[i] + s.v : 0)),
  );
}

/** Checks a property wherever there is a spectrum. Capped potentials are too ill-conditioned for a direct inverse. */
function expectWhereStable(check, numRuns = 200) {
  fc.assert(
    fc.property(solvableSettings(), anyWaveNumber, anyFrequency, (settings, k, omega) => {
      const theory = solveTheory(settings);
      const response = responseAt(theory, k);
      fc.pre(!isMask(response) && largest(Object.values(theory.potentials)) < 1e4);
      check({ theory, response, k, omega });
    }),
    { ...SEEDED, numRuns },
  );
}

it('S is the symmetric inverse of M, and positive definite, where stable', () => {
  expectWhereStable(({ theory, response, k, omega }) => {
    const S = toMatrix(spectra(response, omega));
    expectAllNear(S, inv(inverseSpectrum(theory, k, omega)), 1e-8);
    const correlations = S.map((row, i) => row.map((value, j) => value / Math.sqrt(S[i][i] * S[j][j])));
    expect(Math.min(...eigs(correlations).values)).toBeGreaterThan(0);
  });
});

it('masks exactly where M(k,0) is not positive definite', () => {
  fc.assert(
    fc.property(solvableSettings('paper', 'full'), anyWaveNumber, (settings, k) => {
      const theory = solveTheory(settings);
      expect(modesAt(theory, k) === 'collapsed').toBe(
        Math.min(...eigs(inverseSpectrum(theory, k, 0)).values) <= 0,
      );
    }),
    SEEDED,
  );
});

it('∫S dω/2π is S(k)', () => {
  expectWhereStable(({ theory, response, k }) => {
    const modes = modesAt(theory, k);
    const [from, to] = [Math.log(modes[0].rate) - 22, Math.log(modes[2].rate) + 22];
    const integrals = PAIRS.map(
      (pair) => integrate((u) => response.spectrum(pair, Math.exp(u)) * Math.exp(u), from, to, 600) / Math.PI,
    );
    expectAllNear(
      integrals,
      PAIRS.map((pair) => response.correlation(pair, 0)),
      1e-8,
    );
  }, 60);
});

it('S has halved at the half-width', () => {
  expectWhereStable(({ response }) =>
    expectNear(response.spectrum('XX', halfWidth(response, 'XX')) / response.spectrum('XX', 0), 0.5, 1e-9),
  );
});

it('swapping A and B swaps the results', () => {
  expectWhereStable(({ theory, response, k, omega }) => {
    const s = theory.settings;
    const mirror = solveTheory({
      ...s,
      cA: s.cB,
      cB: s.cA,
      muA: s.muB,
      muB: s.muA,
      gammaA: s.gammaB,
      gammaB: s.gammaA,
      lengthA: s.lengthB,
      lengthB: s.lengthA,
    });
    expectAllNear(swapped(mirror.potentials), theory.potentials, 1e-9, 1e-12);
    expectAllNear(swapped(spectra(responseAt(mirror, k), omega)), spectra(response, omega), 1e-8);
  });
});

it('surfaces hold the values of single points', () => {
  expectWhereStable(({ theory, response, k, omega }) => {
    const grid = surfaces(predict({ settings: theory.settings, system: 'linked' }), [k / 2, k], [1, omega]);
    expectAllNear(
      PAIRS.map((pair) => grid[pair][3]),
      Object.values(spectra(response, omega)),
      1e-12,
    );
  }, 30);
});

it('the full model has no potential without linking', () => {
  fc.assert(
    fc.property(anySettings('full'), (settings) => {
      const { potentials, fractions } = solveSaddlePoint({ ...settings, epsilon: -60, muA: -60, muB: -60 });
      expect(largest(Object.values(potentials))).toBeLessThan(1e-12);
      expectNear(fractions.free, 1, 1e-15);
    }),
    SEEDED,
  );
});

const extreme = fc.constantFrom(-800, 800, undefined);
const withExtremes = (settings) =>
  fc
    .tuple(settings, extreme, extreme, extreme)
    .map(([s, epsilon = s.epsilon, muA = s.muA, muB = s.muB]) => ({ ...s, epsilon, muA, muB }));
/** Where linker ends exactly match the sites, G is flat along a valley. */
const matched = fc
  .tuple(anySettings('full'), fc.constantFrom(0.5, 1, 2))
  .map(([s, ratio]) => ({ ...s, cB: s.cA, rho0: ratio * s.cA }));

it.each([
  ['anywhere', anySettings('full')],
  ['where ends match sites', matched],
])('Newton converges, and sites are conserved, %s', (_name, arbitrary) => {
  fc.assert(
    fc.property(withExtremes(arbitrary), (s) => {
      const { fractions, freeSites, iterations } = solveSaddlePoint(s);
      expect(iterations).toBeLessThan(100);
      expectNear(freeSites[0] + s.rho0 * (2 * fractions.AA + fractions.AB), s.cA, 1e-11 * s.cA);
      expectNear(freeSites[1] + s.rho0 * (2 * fractions.BB + fractions.AB), s.cB, 1e-11 * s.cB);
      expectNear(fractions.AA + fractions.AB + fractions.BB + fractions.free, 1, 1e-14);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

it('gives no NaN at ε or μ = ±800', () => {
  fc.assert(
    fc.property(
      withExtremes(fc.oneof(solvableSettings(), matched)),
      anyWaveNumber,
      anyFrequency,
      (settings, k, omega) => {
        expect(JSON.stringify(theoryAtPoints(settings, [[k, omega]]))).not.toContain('null');
      },
    ),
    { ...SEEDED, numRuns: 1000 },
  );
});

it('keeps v_min smooth as the last free sites vanish', () => {
  const [early, late] = [25, 800].map((epsilon) =>
    solveTheory({ ...DEFAULTS, model: 'full', rho0: 1, epsilon, muA: epsilon, muB: epsilon }),
  );
  expectNear(leastRepulsion(late.potentials), leastRepulsion(early.potentials), 1e-3);
  expect([early.warnings.length, late.warnings.length]).toEqual([0, 1]);
});
