import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NO_LINK } from '../../src/model/configuration';
import { linearSpace, logSpace, mean, range, sum } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { mixtureOf } from '../../src/settings/mixture';
import { DEFAULTS } from '../../src/settings/settings';
import { sliderFor, START } from '../../src/settings/start';
import { valueAt } from '../../src/settings/slider-scale';
import { breakingChance } from '../../src/theory/chains/breaking';
import { bondCorrelation, chainModes } from '../../src/theory/chains/modes';
import { chainInputsFor, predictChains } from '../../src/theory/chains/predict';
import { chainPrediction } from '../../src/theory/chains/response';
import { wormLikeStructure } from '../../src/theory/chains/static-structure';
import { solveTheory } from '../../src/theory/model';
import { surfaces } from '../../src/theory/surfaces';
import { expectAllNear, expectNear, integrate, SEEDED } from '../support/checks';
import { fixtureText } from '../support/files';
import { simulate } from '../support/systems';

const { q: WAVES, time: TIMES, cases } = JSON.parse(fixtureText('chain-cases.json'));
const COUPLED = { ...DEFAULTS, ...START };

/** The plain model: Gaussian arms of 2/b², and a linker held only by its centre. */
function plain({
  beads,
  bending,
  bond,
  friction,
  linkerFriction,
  bridging,
  dangling,
  lifetime,
  linkerShares,
}) {
  const polymer = { beads, friction, bridging: [bridging / 2, bridging / 2], dangling };
  const [free, onA, AA] = linkerShares;
  const linkers = { free, onA, onB: 0, AA, AB: 0, BB: 0 };
  return {
    polymers: [polymer, polymer],
    bending,
    bond,
    mass: 1,
    linkerFriction,
    linkerBond: bond,
    arm: 2 / bond ** 2,
    lifetime,
    linkers,
  };
}

function decays(prediction, pair, q, times = TIMES) {
  const response = prediction.at(q);
  return times.map((time) => response.correlation(pair, time) / response.correlation(pair, 0));
}

const [FREE, GEL] = [plain(cases[0].inputs), plain(cases[2].inputs)];
const withPolymers = (inputs, a, b = a) => ({
  ...inputs,
  polymers: [a, b].map((own, n) => ({ ...inputs.polymers[n], ...own })),
});

it.each(cases)('gives the reference case “$name”', ({ inputs, polymer, linker, msd }) => {
  const prediction = chainPrediction(plain(inputs));
  expectAllNear(
    WAVES.map((q) => decays(prediction, 'AA', q)),
    polymer,
    0,
    0.005,
    'polymer',
  );
  expectAllNear(
    WAVES.map((q) => decays(prediction, 'XX', q)),
    linker,
    0,
    0.005,
    'linker',
  );
  TIMES.forEach((time, n) => expectNear(prediction.displacement('A', time) / msd[n], 1, 0.02, `t = ${time}`));
});

it.each([
  [2, 0],
  [3, 500],
  [7, 0.5],
  [40, 20],
  [61, 500],
  [120, 3],
])('the modes of %s beads at k_θ = %s give back the covariance of the bonds', (beads, bending) => {
  const { stiffness, shapes } = chainModes(beads, bending, 0.9);
  const covariance = (i, j) =>
    sum(
      shapes
        .slice(1)
        .map((shape, p) => ((shape[i + 1] - shape[i]) * (shape[j + 1] - shape[j])) / stiffness[p + 1]),
    );
  const bonds = range(beads - 1);
  const expected = bonds.map((i) =>
    bonds.map((j) => (0.81 / 3) * bondCorrelation(bending) ** Math.abs(i - j)),
  );
  expectAllNear(
    bonds.map((i) => bonds.map((j) => covariance(i, j))),
    expected,
    1e-6,
  );
});

describe('limits', () => {
  it.each([0.3, 5])('a chain of one bead is a free Langevin particle, at a friction of %s', (friction) => {
    const prediction = chainPrediction(withPolymers(FREE, { beads: 1, friction }));
    const half = (t) => (friction * t + Math.expm1(-friction * t)) / friction ** 2;
    for (const q of WAVES)
      expectAllNear(
        decays(prediction, 'AA', q),
        TIMES.map((t) => Math.exp(-q * q * half(t))),
        0,
        1e-4,
      );
    for (const t of [1e-4, 0.05, 2, 1e4, 1e8])
      expectNear(prediction.displacement('A', t) / (6 * half(t)), 1, 2e-3);
    // Long waves have a Lorentzian line, whose tail inertia cuts off.
    const [k, rate] = [0.01, 1e-4 / friction];
    for (const omega of [0, 1e-5, 1e-3, 0.3, 10, 100]) {
      const exact = (2 * rate) / (rate ** 2 + omega ** 2) / (1 + (omega / friction) ** 2);
      expectNear(prediction.at(k).spectrum('AA', omega) / exact, 1, 0.03, `ω = ${omega}`);
    }
  });

  it.each([25, 200])('without stiffness and inertia, a chain of %s is Rouse’s', (beads) => {
    const [friction, bond] = [2, 0.975];
    const prediction = chainPrediction({ ...withPolymers(FREE, { beads, friction }), bending: 0, mass: 0 });
    const modes = range(beads - 1).map((n) => ({
      stiffness: (12 / bond ** 2) * Math.sin((Math.PI * (n + 1)) / (2 * beads)) ** 2,
      shape: range(beads).map(
        (i) => Math.sqrt(2 / beads) * Math.cos((Math.PI * (n + 1) * (i + 0.5)) / beads),
      ),
    }));
    const spreads = (t) => {
      const moves = modes.map(({ stiffness }) => (-2 * Math.expm1((-stiffness * t) / friction)) / stiffness);
      const inner = (n, m) =>
        modes.reduce((total, { shape }, p) => total + shape[n] * shape[m] * moves[p], 0);
      return range(beads).flatMap((n) =>
        range(beads).map(
          (m) => (2 * t) / (friction * beads) + (Math.abs(n - m) * bond ** 2) / 3 + inner(n, m),
        ),
      );
    };
    const times = [0, 1, 30, 1000];
    const all = times.map(spreads);
    for (const q of WAVES) {
      const sums = all.map((phis) => sum(phis.map((phi) => Math.exp((-q * q * phi) / 2))));
      expectAllNear(
        decays(prediction, 'AA', q, times),
        sums.map((total) => total / sums[0]),
        0,
        0.003,
      );
    }
  });

  it('the longest waves decay as the paper’s bare ones', () => {
    const prediction = chainPrediction(FREE);
    expectNear(decays(prediction, 'AA', 0.005, [40 / 0.005 ** 2])[0], Math.exp(-1), 1e-3);
  });
});

describe('unlike polymers', () => {
  it('that are barely unlike give the answer for alike ones', () => {
    const [alike, unlike] = [GEL, withPolymers(GEL, {}, { friction: 1 + 1e-9 })].map(chainPrediction);
    for (const pair of ['AA', 'BB', 'XX'])
      expectAllNear(decays(unlike, pair, 1), decays(alike, pair, 1), 0, 1e-5);
  });

  it('that are not joined move as each would alone', () => {
    const [a, b] = [{ bridging: [0.2, 0] }, { beads: 9, friction: 3, bridging: [0, 0.1] }];
    const both = chainPrediction(withPolymers(GEL, a, b));
    expectAllNear(decays(both, 'AA', 1), decays(chainPrediction(withPolymers(GEL, a)), 'AA', 1), 0, 1e-5);
    expectAllNear(decays(both, 'BB', 1), decays(chainPrediction(withPolymers(GEL, b)), 'AA', 1), 0, 1e-5);
  });

  it('swap when their settings do, and a slow partner slows the other', () => {
    const model = (values) => predictChains({ settings: { ...COUPLED, ...values } });
    const [one, other] = [
      model({ lengthA: 10, gammaA: 5, cA: 2, muA: 3 }),
      model({ lengthB: 10, gammaB: 5, cB: 2, muB: 3 }),
    ];
    expectAllNear(decays(one, 'AA', 1), decays(other, 'BB', 1), 0, 1e-5);
    expectAllNear(decays(one, 'XX', 1), decays(other, 'XX', 1), 0, 1e-5);
    expect(decays(model({ gammaB: 10 }), 'AA', 1, [30])[0]).toBeGreaterThan(
      decays(model({}), 'AA', 1, [30])[0],
    );
  });
});

it('takes S(q) from the exact worm-like chain', () => {
  // Freely jointed, and then stiff, against chains drawn at random.
  const sinc = Math.sin(1.3) / 1.3;
  expectNear(
    wormLikeStructure(20, 0, 1.3),
    1 + 2 * sum(range(19).map((n) => (1 - (n + 1) / 20) * sinc ** (n + 1))),
    1e-6,
  );
  const random = new Random(2);
  const squares = range(4000).map(() => {
    let [up, z] = [2 * random.uniform() - 1, 0];
    const heights = range(30).map(() => {
      const cosine = 1 + Math.log(random.uniform()) / 20;
      up =
        up * cosine +
        Math.sqrt((1 - up * up) * (1 - cosine * cosine)) * Math.cos(2 * Math.PI * random.uniform());
      return (z += up);
    });
    return [0.2, 1, 6.5].map(
      (q) =>
        (sum(heights.map((x) => Math.cos(q * x))) ** 2 + sum(heights.map((x) => Math.sin(q * x))) ** 2) / 30,
    );
  });
  [0.2, 1, 6.5].forEach((q, n) =>
    expectNear(wormLikeStructure(30, 20, q) / mean(squares.map((row) => row[n])), 1, 0.06),
  );
});

describe('the surface', () => {
  const prediction = predictChains({ settings: { ...COUPLED, lengthB: 12 } });

  it('is the transform of F', () => {
    const response = prediction.at(2);
    for (const omega of [0, 0.1, 1, 3]) {
      const term = (u) => 4 * u * response.correlation('BB', u * u) * Math.cos(omega * u * u);
      expectNear(response.spectrum('BB', omega) / integrate(term, 0, 30, 20_000), 1, 0.01, `ω = ${omega}`);
    }
  });

  it.each([
    [logSpace(0.01, 10, 23), logSpace(1e-3, 3, 19)],
    [linearSpace(0.02, 2, 11), linearSpace(-3, 3, 13)],
  ])('is the same on its lattice as point by point, and has no cross terms', (k, omega) => {
    const [quick, slow] = [prediction, { ...prediction, fillSurfaces: undefined }].map((each) =>
      surfaces(each, k, omega),
    );
    for (const pair of prediction.pairs)
      expectAllNear(
        quick[pair].map((value, n) => Math.log(value / slow[pair][n])),
        quick[pair].map(() => 0),
        0,
        0.05,
        pair,
      );
    expect(quick.AB.every(Number.isNaN)).toBe(true);
  });
});

it('has an answer, between 0 and 1, wherever the sliders are', () => {
  const keys = [
    'epsilon',
    'muA',
    'muB',
    'rho0',
    'cA',
    'cB',
    'v',
    'kappa',
    'gamma',
    'gammaA',
    'gammaB',
    'lengthA',
    'lengthB',
    'bending',
  ];
  const position = fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 1, noNaN: true }));
  const sliders = fc.record(
    Object.fromEntries(keys.map((key) => [key, position.map((at) => valueAt(sliderFor(key, true), at))])),
  );
  fc.assert(
    fc.property(sliders, (values) => {
      const prediction = predictChains({ settings: { ...COUPLED, ...values } });
      const { AA, BB, XX } = surfaces(prediction, [0.01, 10], [1e-3, 100]);
      const all = prediction.pairs.flatMap((pair) =>
        [0.01, 1, 10].flatMap((q) => decays(prediction, pair, q)),
      );
      return (
        all.every((value) => value >= 0 && value <= 1) && [...AA, ...BB, ...XX].every((value) => value > 0)
      );
    }),
    { ...SEEDED, numRuns: 25 },
  );
});

describe('its inputs', () => {
  const counted = { linkers: { AB: 100, AA: 60, BB: 40, oneEnd: 76, free: 36 }, meanLinkLifetime: 2000 };

  it('come from the run, or from the full theory when coupled', () => {
    const { polymers, lifetime } = chainInputsFor({ settings: DEFAULTS, counted });
    expectAllNear(
      [...polymers[0].bridging, polymers[0].dangling, ...polymers[1].bridging],
      [120, 100, 38, 100, 80].map((ends) => ends / 1520),
      1e-12,
    );
    expect(lifetime).toBe(10);
    expect(chainInputsFor({ settings: COUPLED, counted }).linkers.AB).toBe(
      solveTheory(COUPLED).linkFractions.AB,
    );
  });

  it('are named when they are missing or out of range', () => {
    expect(predictChains({ settings: DEFAULTS }).obstacle).toMatch(/needs the link counts/);
    expect(predictChains({ settings: { ...COUPLED, lengthB: 1001 } }).obstacle).toMatch(/up to 1,000 beads/);
    const warnings = (settings) => predictChains({ settings, counted }).warnings.join();
    expect([warnings(DEFAULTS), warnings(COUPLED)]).toEqual(['', '']);
    expect(warnings({ ...COUPLED, lambda: 5 })).toMatch(/driven/);
    expect(warnings({ ...DEFAULTS, box: 24 })).toMatch(/this dense/);
    expect(warnings({ ...DEFAULTS, kinetics: 'equilibrium' })).toMatch(/loop rule/);
  });

  it('have the rate at which a simulated bridge’s links break', () => {
    const simulation = simulate({ ...START, box: 30, epsilon: 4, muA: 4, muB: 4 });
    const counts = { held: 0, broken: 0 };
    const { book, engine } = simulation;
    const unbind = book.unbind.bind(book);
    book.unbind = (bead, step) => {
      counts.broken += Number(engine.links[bead ^ 1] !== NO_LINK);
      unbind(bead, step);
    };
    for (let attempt = 0; attempt < 1200; attempt++) {
      counts.held += engine.links.filter(
        (monomer, bead, all) => monomer !== NO_LINK && all[bead ^ 1] !== NO_LINK,
      ).length;
      simulation.advance(START.attemptEvery);
    }
    expect(counts.broken).toBeGreaterThan(800);
    // The estimate leaves out the second bead, and other chains within reach.
    expectNear(counts.broken / counts.held / breakingChance(mixtureOf(simulation.settings), 4), 1, 0.15);
  });
});
