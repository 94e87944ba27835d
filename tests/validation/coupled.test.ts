// The tables of docs/validation.md on the coupled mixture.
import { expect, it } from 'vitest';
import { countLinks, LINK_STATES } from '../../src/analysis/link-counts';
import { monomerCount, PERIOD } from '../../src/model/configuration';
import { mean, range } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { mixtureOf } from '../../src/settings/mixture';
import { createSettings } from '../../src/settings/validate';
import { randomConfiguration } from '../../src/simulation/start';
import { sliderFor, START } from '../../src/settings/start';
import { leastRepulsion, solveTheory } from '../../src/theory/model';
import { expectNear } from '../support/checks';
import { sample } from '../support/sampling';
import { simulate } from '../support/systems';

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

it.each([
  [2, 2, 2],
  [4, 4, 4],
  [6, 6, 6],
  [8, 8, 8],
  [8, 2, 2],
  [2, 8, 8],
  [2, 8, 2],
  [5, 3, 7],
  [6, 7, 4, { cA: 0.5, cB: 2, lengthA: 20, lengthB: 80 }],
])(
  'predicts every share of links within 0.1 at ε, μ_A, μ_B = %s, %s, %s',
  (epsilon, muA, muB, unlike = {}) => {
    const simulation = simulate({ ...START, epsilon, muA, muB, ...unlike });
    const predicted = solveTheory(simulation.settings).linkFractions;
    // Strong links settle slowly, as the chains gather into bundles.
    simulation.advance(Math.max(epsilon, muA, muB) > 6 ? 300_000 : 100_000);
    const counted = sample(simulation, { steps: 100_000, every: 500 }, () => {
      const state = simulation.engine.configuration();
      return LINK_STATES.map((name) => countLinks(state)[name] / state.linkers);
    });
    const gaps = LINK_STATES.map((name, n) => Math.abs(counted[n].value - predicted[name]));
    const shares = LINK_STATES.map(
      (name, n) => `${predicted[name].toFixed(2)}; ${counted[n].value.toFixed(2)}`,
    );
    row(`${epsilon}, ${muA}, ${muB}`, ...shares, Math.max(...gaps).toFixed(3));
    expect(Math.max(...gaps)).toBeLessThan(0.1);
  },
);

/** The box's thirteen longest waves. */
const WAVES = range(13).map((n) => [1, 3, 9].map((place) => (Math.floor(n / place) % 3) - 1));

/** S(q) of all monomers, which grows as they clump. */
function longWaveStructure(state) {
  const monomers = monomerCount(state);
  const sizes = WAVES.map((wave) => {
    let [re, im] = [0, 0];
    for (let i = 0; i < monomers; i++) {
      const turns =
        wave.reduce((total, index, axis) => total + index * state.positions[3 * i + axis], 0) / PERIOD;
      re += Math.cos(2 * Math.PI * turns);
      im += Math.sin(2 * Math.PI * turns);
    }
    return (re * re + im * im) / monomers;
  });
  return mean(sizes);
}

it('measures how far the chains clump as v falls', () => {
  // Friction changes no average, and with little of it the long waves relax within the run.
  const quick = { ...START, gamma: 0.1, gammaA: 0.1, gammaB: 0.1, lambda: 0.2 };
  const table = [2, 1, 0.5, 0].map((v) => {
    const [unlinked, linked] = [{ kinetics: 'off' }, {}].map((values) => {
      const simulation = simulate({ ...quick, v, ...values });
      simulation.advance(values.kinetics ? 40_000 : 120_000);
      const observe = () => [longWaveStructure(simulation.engine.configuration())];
      return sample(simulation, { steps: 160_000, every: 1000 }, observe)[0].value;
    });
    const vMin = [START.tau, 1].map((tau) =>
      leastRepulsion(solveTheory(createSettings({ ...START, v, tau })).potentials),
    );
    row(v, unlinked.toFixed(0), linked.toFixed(0), ...vMin.map((value) => value.toFixed(2)));
    return { unlinked, linked };
  });
  // With no repulsion and no links, the chains are as if drawn at random.
  const ideal = range(50).map((seed) =>
    longWaveStructure(randomConfiguration(mixtureOf(createSettings(START)), new Random(seed))),
  );
  row('ideal', mean(ideal).toFixed(0));
  expectNear(table.at(-1).unlinked / mean(ideal), 1, 0.3);
  for (const { unlinked, linked } of table) expect(linked).toBeGreaterThan(unlinked);
});

it.each([
  { rho0: 1, cA: 0.25, cB: 0.25, lengthA: 200, lengthB: 5 },
  { rho0: 1, cA: 3, cB: 3, lengthA: 200, lengthB: 200, box: 40 },
  { rho0: 0.25 },
])('survives jumps between the sliders’ ends in a gel of %j', (composition) => {
  const random = new Random(1);
  const simulation = simulate({ ...START, ...composition });
  const change = (values) => simulation.update({ ...simulation.settings, ...values });
  // The worst jump: long, hot, unbreakable linkers that suddenly stiffen and swell.
  change({
    epsilon: 12,
    muA: 12,
    muB: 12,
    kappa: 0.05,
    v: 0,
    lambda: 10,
    gamma: 0.25,
    gammaA: 0.1,
    gammaB: 0.1,
  });
  simulation.advance(20_000);
  change({ kappa: 10, v: 5 });
  simulation.advance(10_000);
  for (let jump = 0; jump < 40; jump++) {
    const keys = ['epsilon', 'muA', 'muB', 'v', 'kappa', 'gamma', 'lambda', 'gammaA', 'gammaB'];
    change(Object.fromEntries(keys.map((key) => [key, sliderFor(key, true).slider[random.index(2)]])));
    simulation.advance(1500);
  }
  change({ ...START, ...composition });
  simulation.advance(5000);
  expectNear(simulation.temperature(), 1, 0.08);
});
