import { expect, it } from 'vitest';
import { countLinks } from '../../src/analysis/link-counts';
import { sum } from '../../src/numerics/arrays';
import { DEFAULTS } from '../../src/settings/settings';
import { loneBindingVolume } from '../../src/workflows/compare/mapping';
import { expectNear, integrate } from '../support/checks';
import { repulsion, tether } from '../support/oracle';
import { expectWithinError, sample } from '../support/sampling';
import { simulate, SMALL } from '../support/systems';

const overSpace = (weight) => integrate((r) => 4 * Math.PI * r * r * weight(r), 0.01, 5, 4000);

it('one linker and three monomers bind with their exact Boltzmann probabilities', () => {
  // With no repulsion, each tether integrates out to its binding volume v. Two monomers are A and one is B.
  const weights = { oneEndWeight: 12, epsilon: 7, muA: 6.2 };
  const share = overSpace((r) => Math.exp(-tether(r))) / 10 ** 3;
  const exact = {
    free: 1,
    oneEnd: 2 * 3 * weights.oneEndWeight * share,
    AA: 2 * Math.exp(weights.muA) * share ** 2,
    AB: 4 * Math.exp(weights.epsilon) * share ** 2,
  };
  const system = {
    chainsA: 2,
    chainsB: 1,
    chainLength: 1,
    linkers: 1,
    box: 10,
    pairEnergy: 0,
    damping: 3,
    kinetics: 'equilibrium',
    attemptEvery: 20,
  };
  const simulation = simulate({ ...system, ...weights });
  const measured = sample(simulation, { steps: 4.8e7, every: 400 }, () => {
    const counts = countLinks(simulation.engine.configuration());
    return Object.keys(exact).map((state) => counts[state]);
  });
  Object.entries(exact).forEach(([state, weight], n) =>
    expectWithinError(measured[n], weight / sum(Object.values(exact)), 0.006, state),
  );
});

it('a bead that has several monomers in reach still binds by mass action', () => {
  // 150 ideal monomers put about seven in reach, so a wrong proposal ratio would show at once.
  const system = {
    chainsA: 150,
    chainsB: 0,
    chainLength: 1,
    linkers: 1,
    box: 10,
    pairEnergy: 0,
    kinetics: 'equilibrium',
    attemptEvery: 10,
  };
  const simulation = simulate({ ...system, oneEndWeight: 0.2, muA: -2 });
  const share = overSpace((r) => Math.exp(-tether(r))) / 10 ** 3;
  const exact = [1, 2 * 150 * 0.2 * share, 150 * 149 * Math.exp(-2) * share ** 2];
  const measured = sample(simulation, { steps: 1e6, every: 50 }, () => {
    const { free, oneEnd, AA } = countLinks(simulation.engine.configuration());
    return [free, oneEnd, AA];
  });
  exact.forEach((weight, n) => expectWithinError(measured[n], weight / sum(exact), 0.006));
});

it('the binding volume includes the pair repulsion', () => {
  expectNear(
    loneBindingVolume(DEFAULTS),
    overSpace((r) => Math.exp(-tether(r) - repulsion(r, 1.5))),
    1e-3,
  );
});

it('keeps T within 1 %, and gives the same averages at two attempt rates', () => {
  const [often, seldom] = [10, 100].map((attemptEvery) => {
    const simulation = simulate({
      ...SMALL,
      kinetics: 'equilibrium',
      epsilon: 2.5,
      muA: 2.5,
      muB: 2,
      attemptEvery,
    });
    simulation.advance(30_000);
    return sample(simulation, { steps: 300_000, every: 250 }, () => [
      simulation.temperature(),
      ...Object.values(countLinks(simulation.engine.configuration())),
    ]);
  });
  for (const run of [often, seldom]) expectNear(run[0].value, 1, 0.01);
  // The temperature is known to 0.005, and each count to one of the 66 linkers.
  often.forEach(({ value, error }, n) =>
    expectWithinError({ value, error: Math.hypot(error, seldom[n].error) }, seldom[n].value, n ? 1 : 0.005),
  );
  const [, free, oneEnd, AA] = often;
  expect(Math.min(free.value, oneEnd.value, AA.value)).toBeGreaterThan(2);
});

it('lets ε and μ act on a running system', () => {
  const simulation = simulate({ ...SMALL, kinetics: 'equilibrium', epsilon: -10, muA: 4, muB: 4 });
  simulation.advance(30_000);
  const before = countLinks(simulation.engine.configuration());
  simulation.update({ ...simulation.settings, epsilon: 6, muA: -10, muB: -10 });
  simulation.advance(30_000);
  const after = countLinks(simulation.engine.configuration());
  expect([before.AB, after.AA + after.BB]).toEqual([0, 0]);
  expect(Math.min(before.AA + before.BB, after.AB)).toBeGreaterThan(10);
});

it('hands on a state whose links have become FENE bonds, and is not disturbed by it', () => {
  const simulation = simulate({ ...SMALL, kinetics: 'equilibrium' });
  simulation.advance(10_000);
  const before = structuredClone(simulation.state());
  const bonded = simulate(SMALL, { from: simulation.bondedSnapshot() });
  expect(simulation.state()).toEqual(before);
  expect(bonded.engine.links).toEqual(simulation.engine.links);
  expect(countLinks(bonded.engine.configuration()).free).toBeLessThan(40);
  bonded.advance(2000);
  expectNear(bonded.temperature(), 1, 0.15);
});
