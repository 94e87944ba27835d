import { afterAll, afterEach, describe, expect, it } from 'vitest';
import { START } from '../../src/settings/start';
import { Simulation } from '../../src/simulation/simulation';
import { usefulThreads } from '../../src/simulation/threads';
import { startHelpers } from '../support/helpers';
import { simulate } from '../support/systems';

const helpers = startHelpers(7);
afterAll(() => Promise.all(helpers.map((helper) => helper.terminate())));

const GEL = { chainsA: 16, chainsB: 17, linkers: 201, box: 30, unbind: 0.2, attemptEvery: 20 };
const SYSTEMS = {
  'the paper’s reactions': GEL,
  'hot motors': { ...START, box: 36, lambda: 10, stepChance: 1, drive: 8, atChainEnd: 'fall' },
  'a shear that wraps': {
    ...GEL,
    protocol: 'ramp',
    deformation: 'shear',
    strain: 0.8,
    strainRate: 0.3,
    deformAfter: 50,
  },
  'a stretch': {
    ...GEL,
    kinetics: 'equilibrium',
    protocol: 'ramp',
    strain: 0.4,
    strainRate: 0.2,
    deformAfter: 0,
  },
  'a melt': { chainsA: 13, chainsB: 0, chainLength: 101, linkers: 0, box: 11.6, bending: 0 },
};

const everything = (simulation) => ({
  state: simulation.state(),
  stress: [...simulation.stress],
  evaluation: simulation.engine.evaluate(),
  wraps: simulation.engine.wraps,
});

const copies = [];
afterEach(() => copies.splice(0).forEach((copy) => copy.useHelpers([])));

function copyOf(simulation) {
  const copy = Simulation.restore(simulation.settings, structuredClone(simulation.state()));
  copy.measuresStress = true;
  copies.push(copy);
  return copy;
}

/** Lets helpers that are still starting catch up. */
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

describe.each(Object.entries(SYSTEMS))('%s', (_, values) => {
  let start;
  it.each([2, 3, 8])('on %i threads is the run of one, bit for bit', async (threads) => {
    start ??= simulate(values);
    const [alone, shared] = [copyOf(start), copyOf(start)];
    shared.useHelpers(helpers.slice(0, threads - 1));
    while (shared.step < 600 || shared.teamwork.crew.helped < 50) {
      await pause();
      shared.advance(150);
    }
    alone.advance(shared.step);
    expect(shared.threads).toBe(threads);
    expect(everything(shared)).toEqual(everything(alone));
  });
});

it('is the same in a system of many stages, and after a change of forces or of threads', async () => {
  const alone = simulate({
    chainsA: 17_000,
    chainsB: 0,
    chainLength: 4,
    linkers: 500,
    box: 110,
    attemptEvery: 10,
  });
  const shared = copyOf(alone);
  alone.measuresStress = true;
  shared.useHelpers(helpers.slice(0, 2));
  while (shared.step < 60 || shared.teamwork.crew.helped < 20) {
    await pause();
    for (const simulation of [alone, shared]) simulation.advance(30);
  }
  for (const simulation of [alone, shared]) simulation.update({ ...alone.settings, bending: 5 });
  shared.useHelpers(helpers.slice(0, 1));
  for (const simulation of [alone, shared]) simulation.advance(30);
  const [ours, theirs] = [shared, alone].map(({ engine }) => Buffer.from(engine.velocities().buffer));
  expect(ours.equals(theirs)).toBe(true);
  expect(shared.stress).toEqual(alone.stress);
});

it('does not wait for a helper that never comes', () => {
  const start = simulate(GEL);
  const [alone, shared] = [copyOf(start), copyOf(start)];
  shared.useHelpers([{ postMessage() {} }]);
  for (const simulation of [alone, shared]) simulation.advance(300);
  expect([shared.threads, shared.teamwork.crew.helped]).toEqual([2, 0]);
  expect(everything(shared)).toEqual(everything(alone));
});

it('goes on alone, with the same run, when a helper dies in the middle of a step', async () => {
  const start = simulate(SYSTEMS['a shear that wraps']);
  const [alone, shared] = [copyOf(start), copyOf(start)];
  const [doomed] = startHelpers(1);
  const death = new Promise((resolve) => doomed.on('error', resolve));
  let order;
  shared.useHelpers([{ postMessage: (given) => (order = given) }]);
  shared.advance(400);
  // With addresses beyond the memory, it traps in the first share that it takes.
  const variables = Object.fromEntries(Object.keys(order.variables).map((name) => [name, -1e8]));
  doomed.postMessage({ ...order, variables });
  while (shared.threads > 1) {
    await pause();
    shared.advance(100);
  }
  expect((await death).message).toMatch(/out of bounds/);
  alone.advance(shared.step);
  expect(everything(shared)).toEqual(everything(alone));
});

it('blows up at the same step, for the same reason', () => {
  const messages = [0, 2].map((count) => {
    const simulation = simulate({ ...GEL, timestep: 0.03 });
    simulation.useHelpers(helpers.slice(0, count));
    try {
      return simulation.advance(5000);
    } catch ({ message }) {
      return message;
    } finally {
      simulation.useHelpers([]);
    }
  });
  expect(messages[0]).toMatch(/time step 0.03 is too long/);
  expect(messages[1]).toBe(messages[0]);
});

it('keeps a small system on one thread', () => {
  expect([3664, 29_000, 290_000].map((particles) => usefulThreads(particles, 32))).toEqual([1, 9, 16]);
  expect(usefulThreads(29_000, 2)).toBe(2);
});
