import { expect, it } from 'vitest';
import { countLinks } from '../../src/analysis/link-counts';
import { linkerLengths } from '../../src/analysis/linker-lengths';
import { analyseNetwork } from '../../src/analysis/network';
import { beadsFor } from '../../src/model/beads';
import { separation, speciesCounts } from '../../src/model/configuration';
import { meanLength, springShape } from '../../src/model/linker-length';
import { mean, range, sum } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { compositionOf } from '../../src/settings/mixture';
import { DEFAULTS } from '../../src/settings/settings';
import { sliderFor, START } from '../../src/settings/start';
import { createSettings } from '../../src/settings/validate';
import { checkComposition } from '../../src/simulation/limits';
import { Simulation } from '../../src/simulation/simulation';
import { solveTheory } from '../../src/theory/model';
import { expectNear, integrate } from '../support/checks';
import { fene, repulsion, softened, spring, tether } from '../support/oracle';
import { expectWithinError, sample } from '../support/sampling';
import { build, rod, simulate } from '../support/systems';

const SMALL = { ...START, box: 30 };
const overSpace = (weight, end = 5) => integrate((r) => 4 * Math.PI * r * r * weight(r), 1e-3, end, 2000);

it('builds the mixture that the theory’s densities and lengths describe', () => {
  const simulation = simulate({ ...START, cA: 0.5, cB: 2, rho0: 0.1, lengthA: 10, lengthB: 60 });
  expect(speciesCounts(simulation.engine.topology)).toEqual([750, 3000, 300]);
  expect(Array.from(simulation.engine.topology.chainStarts.subarray(74, 77))).toEqual([740, 750, 810]);
  expect(compositionOf(createSettings(START))).toMatchObject({ chainsA: 38, chainsB: 38, linkers: 375 });
});

it('excludes a volume in proportion to v, which at 2 is that of the paper’s beads', () => {
  const paper = overSpace((r) => 1 - Math.exp(-repulsion(r, 1)), 2);
  for (const v of [0, 0.01, 0.4, 1.5, 2, 3, 8]) {
    const { pairEnergy, swelling } = beadsFor(v, 2);
    const energy = (r) => softened((x) => repulsion(x, swelling, pairEnergy), r, swelling);
    expectNear(overSpace((r) => 1 - Math.exp(-energy(r)), 2) / paper, v / 2, 1e-3 * v, `v = ${v}`);
  }
  expect(beadsFor(2, 2)).toEqual({ pairEnergy: 1, swelling: 1, tetherLength: 1.6 });
});

it('gives each species its own temperature and diffusion', () => {
  const frictions = { gammaA: 0.5, gammaB: 3, gamma: 1.5 };
  const ideal = { v: 0, kinetics: 'off', lengthA: 1, lengthB: 1, box: 150, cA: 0.03, cB: 0.03, rho0: 0.03 };
  const simulation = simulate({ ...START, ...frictions, ...ideal, lambda: 9 });
  const { engine } = simulation;
  const [monomers] = speciesCounts(engine.topology);
  const time = 5;
  simulation.advance(2000);
  const rounds = range(6).map(() => {
    const before = engine.positions();
    simulation.advance(time / 0.005);
    const both = { positions: Int32Array.from([...before, ...engine.positions()]), box: engine.shape.box };
    return {
      speeds: engine.squaredSpeeds(),
      moved: (i, axis) => separation(both, i, engine.particles + i, axis),
    };
  });
  const species = [
    { first: 0, beads: 1, friction: 0.5, kT: 1 },
    { first: monomers, beads: 1, friction: 3, kT: 1 },
    { first: 2 * monomers, beads: 2, friction: 1.5, kT: 9 / (2 * 1.5) },
  ];
  for (const { first, beads, friction, kT } of species) {
    const squares = rounds.flatMap(({ moved }) =>
      range(3 * monomers).map(
        (n) => mean(range(beads).map((bead) => moved(first + beads * Math.floor(n / 3) + bead, n % 3))) ** 2,
      ),
    );
    const tolerance = 3.5 * Math.sqrt(2 / squares.length);
    const diffusion = mean(squares) / (2 * (time + Math.expm1(-friction * time) / friction));
    // For a linker that is the theory's λ/4γ².
    expectNear(diffusion / (kT / (beads * friction)), 1, tolerance, 'diffusion');
    const speeds = rounds.flatMap((round) =>
      Array.from(round.speeds.subarray(first, first + beads * monomers)),
    );
    expectNear(mean(speeds) / 3 / kT, 1, tolerance, 'temperature');
  }
});

it.each([
  [0.3, 2],
  [10, 0.5],
])('a free linker’s length has its Boltzmann distribution at κ = %s and kT = %s', (kappa, kT) => {
  const simulation = simulate({
    ...START,
    kappa,
    lambda: 2 * kT,
    v: 0,
    kinetics: 'off',
    cA: 0.1,
    cB: 0.1,
    rho0: 1,
  });
  simulation.advance(3000);
  const lengths = range(8).flatMap(() => {
    simulation.advance(1200);
    return linkerLengths(simulation.engine.configuration());
  });
  const weight = (r) => Math.exp(-spring(r, kappa) / kT);
  const total = overSpace(weight, 25);
  const sorted = lengths.toSorted((a, b) => a - b);
  for (const share of [0.05, 0.25, 0.5, 0.75, 0.95]) {
    const quantile = sorted[Math.round(share * sorted.length)];
    expectNear(
      overSpace(weight, quantile) / total,
      share,
      3.5 * Math.sqrt((share * (1 - share)) / sorted.length),
    );
  }
  expectNear(meanLength(springShape(kappa, kT)) / (overSpace((r) => r * weight(r), 25) / total), 1, 1e-3);
});

it.each([
  [2, [2]],
  [1, [1, 1, 2]],
])('keeps detailed balance with a shortest loop of %s', (shortestLoop, spans) => {
  // One linker and a flexible, ideal chain of three. A loop's weight is a convolution, and so a product of transforms.
  const transform = (weight) => (k) => overSpace((r) => (weight(r) * Math.sin(k * r)) / (k * r), 6);
  const normalised = (weight) => {
    const total = overSpace(weight, 6);
    return (k) => transform(weight)(k) / total;
  };
  const link = transform((r) => Math.exp(-tether(r)));
  const own = normalised((r) => Math.exp(-spring(r, 3)));
  const bond = normalised((r) => Math.exp(20 - fene(r, DEFAULTS)));
  const loop = (span) =>
    integrate((k) => (k * k * link(k) ** 2 * own(k) * bond(k) ** span) / (2 * Math.PI ** 2), 1e-3, 12, 120);
  const [oneEndWeight, muA] = [8, 4.5];
  const exact = [10 ** 3, 2 * 3 * oneEndWeight * link(1e-3), 2 * Math.exp(muA) * sum(spans.map(loop))];

  const from = build({
    box: 10,
    chainsA: [rod([0, 0, 0], [0.97, 0, 0], 3)],
    linkers: [rod([3, 3, 3], [0, 1.1, 0], 2)],
  });
  const rules = { oneEndWeight, muA, shortestLoop, attemptEvery: 20 };
  const simulation = simulate(
    { ...START, ...rules, v: 0, bending: 0, kappa: 3, gamma: 0.5, gammaA: 0.5, lambda: 1 },
    { from },
  );
  const measured = sample(simulation, { steps: 4e6, every: 400 }, () => {
    const { free, oneEnd, AA } = countLinks(simulation.engine.configuration());
    return [free, oneEnd, AA];
  });
  exact.forEach((weight, n) => expectWithinError(measured[n], weight / sum(exact), 0.02));
});

it('lets go of short loops when the rule comes in, and then makes a gel', () => {
  const simulation = simulate({
    chainsA: 8,
    chainsB: 8,
    linkers: 66,
    box: 30,
    kinetics: 'equilibrium',
    epsilon: 8,
    muA: 8,
    muB: 8,
  });
  const shortLoops = () => {
    const { links } = simulation.engine;
    return range(66).filter(
      (n) => links[2 * n] >= 0 && simulation.book.contourDistance(links[2 * n], links[2 * n + 1], 5) < 5,
    ).length;
  };
  simulation.advance(20_000);
  expect(shortLoops()).toBeGreaterThan(30);
  simulation.update({ ...simulation.settings, shortestLoop: 5 });
  simulation.advance(30_000);
  expect(shortLoops()).toBe(0);
  expect(analyseNetwork(simulation.engine.configuration()).bridges).toBeGreaterThan(30);
});

it('has the links that the theory predicts, melts when ε and μ fall, and sets again', () => {
  const settings = createSettings({ ...SMALL, epsilon: 6, muA: 7, muB: 3, attemptEvery: 20 });
  const simulation = new Simulation(settings);
  const isGel = () => analyseNetwork(simulation.engine.configuration()).wraps.includes(true);
  const predicted = Object.entries(solveTheory(settings).linkFractions);
  simulation.advance(40_000);
  const counted = sample(simulation, { steps: 60_000, every: 500 }, () => {
    const counts = countLinks(simulation.engine.configuration());
    return predicted.map(([state]) => counts[state] / 81);
  });
  predicted.forEach(([state, share], n) => expectNear(counted[n].value, share, 0.1, state));
  expect(isGel()).toBe(true);
  simulation.update({ ...settings, epsilon: 0, muA: 0, muB: 0 });
  simulation.advance(2000);
  expect(isGel()).toBe(false);
  simulation.update({ ...settings, epsilon: 9 });
  simulation.advance(20_000);
  expect(isGel()).toBe(true);
});

const ends = (key) => sliderFor(key, true).slider;

it('survives jumps between the ends of every slider that acts at once', () => {
  const random = new Random(5);
  const simulation = simulate({ ...SMALL, rho0: 1, box: 25 });
  for (let jump = 0; jump < 30; jump++) {
    const keys = ['epsilon', 'muA', 'muB', 'v', 'kappa', 'gamma', 'lambda', 'gammaA', 'gammaB'];
    const corner = keys.map((key) => [key, ends(key)[random.index(2)]]);
    simulation.update({ ...simulation.settings, ...Object.fromEntries(corner) });
    simulation.advance(jump % 3 ? 1000 : 0);
  }
  simulation.update({ ...simulation.settings, ...START });
  simulation.advance(4000);
  expectNear(simulation.temperature(), 1, 0.12);
});

it('accepts every corner of the sliders’ travel', () => {
  const keys = ['rho0', 'cA', 'cB', 'lengthA', 'lengthB', 'v', 'kappa', 'gamma', 'lambda'];
  for (const corner of range(2 ** keys.length)) {
    const values = Object.fromEntries(keys.map((key, n) => [key, ends(key)[(corner >> n) & 1]]));
    expect(
      () => checkComposition({ ...DEFAULTS, ...START, ...values }),
      JSON.stringify(values),
    ).not.toThrow();
  }
});

it.each([
  [{ lambda: 100 }, /kT = λ\/2γ = 50: the limit is 20/],
  [{ v: 30 }, /v = 30: the limit is 8/],
  [{ kappa: 1000 }, /κ = 1000/],
  [{ gammaB: 500 }, /friction γ = 500/],
  [{ lengthB: 5000 }, /not one B chain of 5000 beads.*at least 75/],
  [{ rho0: 1e-5 }, /not one linker/],
  [{ cA: 100 }, /do not fit the box/],
])('says why it cannot follow %j', (values, reason) => {
  expect(() => simulate({ ...START, ...values })).toThrow(reason);
});

it('resumes a driven, unlike mixture bit for bit', () => {
  const simulation = simulate({ ...SMALL, lambda: 8, gammaB: 2, v: 0.7, kappa: 0.2, lengthB: 15 });
  simulation.advance(1234);
  const resumed = Simulation.restore(simulation.settings, structuredClone(simulation.state()));
  for (const each of [simulation, resumed]) each.advance(1000);
  expect(resumed.snapshot()).toEqual(simulation.snapshot());
});
