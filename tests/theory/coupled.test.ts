import fc from 'fast-check';
import { expect, it } from 'vitest';
import { beadsFor } from '../../src/model/beads';
import { boltzmannShape } from '../../src/model/linker-length';
import { PAIR_INDICES } from '../../src/model/species';
import { range, sum } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { DEFAULTS } from '../../src/settings/settings';
import { START } from '../../src/settings/start';
import { coupledVolume } from '../../src/theory/binding';
import { bindingVolume, siteOf } from '../../src/theory/binding-volume';
import { solveTheory } from '../../src/theory/model';
import { solveSaddlePoint } from '../../src/theory/saddle-point';
import { summarise } from '../../src/theory/summary';
import { expectAllNear, expectNear, SEEDED } from '../support/checks';
import { fene, repulsion, softened, spring } from '../support/oracle';

const COUPLED = { ...DEFAULTS, ...START };

it('gives the paper’s beads a binding volume of 3.34 σ³', () => {
  const shape = boltzmannShape((r) => fene(r, DEFAULTS), 1.5);
  expectNear(bindingVolume(siteOf(beadsFor(2, 2), 2), shape), 3.34, 0.01);
});

it.each([
  [2, 1],
  [0.5, 0.2],
  [5, 10],
])('the binding volume at v = %s and κ = %s is that of a Monte Carlo integral', (v, kappa) => {
  const { pairEnergy, swelling, tetherLength } = beadsFor(v, 2);
  const sigma = 1.5 * swelling;
  const random = new Random(1);
  const clearance = ([x, y, z]) =>
    Math.exp(
      -sum(
        range(7).map((n) =>
          softened(
            (r) => repulsion(r, sigma, pairEnergy),
            Math.hypot(x, y, (z % 0.975) + 0.975 * (n - 3)),
            sigma,
          ),
        ),
      ),
    );
  const totals = { bound: 0, free: 0 };
  const samples = 100_000;
  for (let n = 0; n < samples; n++) {
    const r = tetherLength + random.normal() / Math.sqrt(30);
    const first = random.direction().map((x) => r * x);
    const length = (1.3 + 4 / Math.sqrt(kappa)) * random.uniform();
    const weight = length ** 2 * Math.exp(-spring(length, kappa));
    const second = random.direction().map((x, axis) => first[axis] + length * x);
    totals.bound += weight * 4 * Math.PI * r * r * clearance(first) * clearance(second);
    totals.free += weight;
  }
  // The radii were drawn from the tether's own weight, whose integral this is.
  const volume = (Math.sqrt(Math.PI / 15) * totals.bound) / totals.free;
  expectNear(coupledVolume({ ...COUPLED, v, kappa }) / volume, 1, 0.03);
});

/** τF, with the sites conserved by plain iteration. */
function freeEnergy({ epsilon, muA, muB, oneEndWeight: w, alpha, tau }, [cA, cB, rho]) {
  const weights = (phi, psi) => [
    1,
    2 * w * phi,
    2 * w * psi,
    2 * phi * psi * Math.exp(epsilon),
    phi * phi * Math.exp(muA),
    psi * psi * Math.exp(muB),
  ];
  const scale = alpha * tau;
  let [phi, psi] = [cA / scale, cB / scale];
  for (let n = 0; n < 3000; n++) {
    const [, a, b, ab, aa, bb] = weights(phi, psi).map((weight, _, all) => weight / sum(all));
    phi *= Math.sqrt(cA / (scale * phi + rho * (a + ab + 2 * aa)));
    psi *= Math.sqrt(cB / (scale * psi + rho * (b + ab + 2 * bb)));
  }
  const ideal = (c, x) => c * Math.log(c / scale / x) - c + scale * x;
  return {
    value: ideal(cA, phi) + ideal(cB, psi) + rho * Math.log(sum(weights(phi, psi))),
    weights: weights(phi, psi),
  };
}

it.each([{}, { epsilon: 3, muA: 7, muB: 1, oneEndWeight: 30, cA: 0.6, cB: 1.7, rho0: 0.8 }])(
  'has the potentials of its free energy, with singly bound linkers: %j',
  (values) => {
    const { settings, potentials, linkFractions } = solveTheory({ ...COUPLED, ...values });
    expectNear(1 / (settings.alpha * settings.tau), 0.012 * coupledVolume(settings), 1e-12);
    const densities = [settings.cA, settings.cB, settings.rho0];
    const step = 5e-4;
    const shifted = (i, a, j, b) =>
      freeEnergy(
        settings,
        densities.map((x, n) => x + step * (a * (n === i) + b * (n === j))),
      ).value;
    const expected = Object.entries(PAIR_INDICES).map(([pair, [i, j]]) => [
      pair,
      -(shifted(i, 1, j, 1) - shifted(i, 1, j, -1) - shifted(i, -1, j, 1) + shifted(i, -1, j, -1)) /
        (4 * step * step * settings.tau),
    ]);
    expectAllNear(potentials, Object.fromEntries(expected), 1e-4);
    const [free, a, b, AB, AA, BB] = freeEnergy(settings, densities).weights.map(
      (weight, _, all) => weight / sum(all),
    );
    expectAllNear(linkFractions, { free, oneEnd: a + b, AB, AA, BB }, 1e-9);
  },
);

it('conserves sites at any coupled parameters', () => {
  const between = (low, high) => fc.double({ min: low, max: high, noNaN: true });
  const size = between(-6, 6).map(Math.exp);
  const advantage = between(-300, 300);
  const values = fc.record({
    epsilon: advantage,
    muA: advantage,
    muB: advantage,
    rho0: size,
    cA: size,
    cB: size,
    alpha: size,
    oneEndWeight: size,
  });
  fc.assert(
    fc.property(values, (chosen) => {
      const { residual, potentials } = solveSaddlePoint({ ...COUPLED, ...chosen });
      return residual < 1e-9 && Object.values(potentials).every(Number.isFinite);
    }),
    SEEDED,
  );
});

it('answers for values that the particles cannot follow, and has no singly bound linkers when uncoupled', () => {
  for (const values of [{ v: 1e6 }, { kappa: 1e4 }, { kappa: 1e-4 }, { v: 0 }])
    expectNear(sum(Object.values(solveTheory({ ...COUPLED, ...values }).linkFractions)), 1, 1e-12);
  expect(Object.keys(solveTheory({ ...COUPLED, coupled: false }).linkFractions)).toEqual([
    'AB',
    'AA',
    'BB',
    'free',
  ]);
});

it('tells when ε or μ has saturated', () => {
  const saturated = (settings) => summarise(settings).solution.saturated;
  expect(saturated(DEFAULTS)).toEqual({ epsilon: true, mu: true });
  expect(saturated(COUPLED)).toEqual({ epsilon: false, mu: false });
  expect(saturated({ ...COUPLED, epsilon: -5 })).toEqual({ epsilon: true, mu: false });
});
