// The potentials of arXiv:2511.13241, typed as printed and evaluated at 64 digits.
import fc from 'fast-check';
import { all, create } from 'mathjs';
import { expect, it } from 'vitest';
import { DEFAULTS } from '../../src/settings/settings';
import { endsPerLinker } from '../../src/theory/linker';
import { interSpeciesPotentials, intraSpeciesPotentials } from '../../src/theory/strong-linking';
import { expectAllNear, SEEDED } from '../support/checks';
import { anyWaveNumber, solvableSettings } from './arbitraries';

const math = create(all, { number: 'BigNumber', precision: 64 });

const INTER_DENOMINATOR = '(a^2 t^2 + E (A-r) (B-r))^2';
const INTER = {
  AA: `r (-a^4 r t^4 + 2 a^2 t^2 r E (A-r) (r-B) + E^2 (A-r)^3 (B-r)^2) / (A t (A-r)^2 ${INTER_DENOMINATOR})`,
  BB: `r (-a^4 r t^4 + 2 a^2 t^2 r E (A-r) (r-B) + E^2 (A-r)^2 (B-r)^3) / (B t (B-r)^2 ${INTER_DENOMINATOR})`,
  XX: `(2 a^2 t^2 r E (A-r) (r-B) (A^2 - 3 r (A+B) + A B + B^2 + 3 r^2) - a^4 t^4 (r^2 (A+B) - 4 A B r + A B (A+B))
        + E^2 (A-r)^3 (B-r)^3 (A + B - 2 r)) / (t (A-r)^2 (B-r)^2 ${INTER_DENOMINATOR})`,
  AX: `(a^4 r t^4 + a^2 t^2 E (r-A) (A (B - 2 r) + r (4 r - 3 B)) + E^2 (r-A)^3 (B-r)^2) / (t (A-r)^2 ${INTER_DENOMINATOR})`,
  BX: `(a^4 r t^4 + a^2 t^2 E (r-B) (A (B - 3 r) - 2 r (B - 2 r)) + E^2 (A-r)^2 (r-B)^3) / (t (B-r)^2 ${INTER_DENOMINATOR})`,
  AB: `-(a^2 t r E) / ${INTER_DENOMINATOR}`,
};

// The paper leaves Γ(k) undefined. U is a sum that it repeats.
const G = '(l k^2 - 8 g K)';
const U = '(-8 g K r + 4 g C K + l k^2 r)';
const INTRA_DENOMINATOR = `(4 a g K t + M ${U})^2`;
const INTRA = {
  polymer: `-(r / t) ((4 g K M^2 ${G}) / ${INTRA_DENOMINATOR} + (r ${G}^2) / (C ${U}^2))`,
  linker: `(${G}^2 (-64 a^2 g^3 C K^3 t^2 + 8 a g K M r t ${G} ${U} + M^2 ${U}^3)) / (4 g K t ${U}^2 ${INTRA_DENOMINATOR})`,
};
const PRINTED_MIXED = `-(${G} / (2 t)) ((M^2 r ${G}) / ${INTRA_DENOMINATOR} - (2 r ${G}^2) / ${U}^2
  + (M (-${G}) (8 a g K t + M (-8 g K r + 8 g C K + l k^2 r))) / ${INTRA_DENOMINATOR})`;

function evaluate(formula, s, k = 0) {
  const plain = {
    a: s.alpha,
    t: s.tau,
    r: s.rho0,
    A: s.cA,
    B: s.cB,
    C: s.cA,
    g: s.gamma,
    K: s.kappa,
    l: s.lambda,
    k,
  };
  const scope = Object.fromEntries(
    Object.entries(plain).map(([name, value]) => [name, math.bignumber(value)]),
  );
  // Factors stand side by side in print.
  const explicit = formula.replace(/(?<=[\w)])\s+(?=[\w(])/g, ' * ').replace(/\s+/g, ' ');
  return Number(
    math.evaluate(explicit, { ...scope, E: math.bignumber(s.epsilon).exp(), M: math.bignumber(s.muA).exp() }),
  );
}

function evaluateAll(formulas, settings, k) {
  return Object.fromEntries(
    Object.entries(formulas).map(([name, formula]) => [name, evaluate(formula, settings, k)]),
  );
}

it('equals the six printed inter-species potentials', () => {
  fc.assert(
    fc.property(solvableSettings('paper'), (settings) =>
      expectAllNear(interSpeciesPotentials(settings), evaluateAll(INTER, settings), 1e-11),
    ),
    { ...SEEDED, numRuns: 60 },
  );
});

it('equals the printed w_C(k) and w_ρ(k)', () => {
  fc.assert(
    fc.property(solvableSettings('extended'), anyWaveNumber, (settings, k) => {
      fc.pre(endsPerLinker(settings, k) > 0);
      expectAllNear(
        intraSpeciesPotentials(settings, 'A', endsPerLinker(settings, k)),
        evaluateAll(INTRA, settings, k),
        1e-10,
      );
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

it('departs from the printed v_Cρ, which is not the derivative of F', () => {
  expect(evaluate(PRINTED_MIXED, DEFAULTS)).toBeCloseTo(14, 9);
  expect(intraSpeciesPotentials(DEFAULTS, 'A', 2).mixed).toBeCloseTo(-4, 9);
});
