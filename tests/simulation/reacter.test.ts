import { expect, it } from 'vitest';
import { build, rod, simulate } from '../support/systems';

const chain = rod([2, 10, 10], [1, 0, 0], 14);
/** A linker whose first bead touches monomer `at`. */
const touching = (at, gap = 1.5) => rod([2 + at, 10 + gap, 10], [0, 1, 0], 2);

/** The links after attempts at the given steps, with nothing moving and every chance at 1. */
function linksAfter(system, steps = [100], rates = {}) {
  const simulation = simulate(
    { bindFirst: 1, bindSecond: 1, unbind: 0, ...rates },
    { from: build({ box: 30, chainsA: [chain], ...system }) },
  );
  for (const step of steps) {
    simulation.reacter.attempt(step, simulation.settings);
    simulation.engine.commitLinks();
  }
  return Array.from(simulation.engine.links);
}

it('binds within 1.6, and not within two beads of a chain’s end', () => {
  expect([0, 1, 2, 11, 12, 13].map((at) => linksAfter({ linkers: [touching(at)] })[0])).toEqual([
    -1, -1, 2, 11, -1, -1,
  ]);
  expect(linksAfter({ linkers: [touching(5, 1.61)] })).toEqual([-1, -1]);
});

it('binds only the mutually nearest pair', () => {
  const below = rod([7, 8.6, 10], [0, -1, 0], 2);
  expect(linksAfter({ linkers: [touching(5), below] })).toEqual([-1, -1, 5, -1]);
});

it('does not bind beside another link', () => {
  const bound = rod([7, 9, 10], [0, -1, 0], 2);
  expect(
    [6, 7].map((at) => linksAfter({ linkers: [touching(at), bound], links: [-1, -1, 5, -1] })[0]),
  ).toEqual([-1, 7]);
});

it('closes a loop only five or more monomers away, with the second chance', () => {
  const loop = (other, rates) => linksAfter({ linkers: [touching(8)], links: [-1, other] }, [100], rates)[0];
  expect([loop(4), loop(3), loop(3, { bindSecond: 0 }), loop(3, { bindFirst: 0 })]).toEqual([-1, 8, -1, 8]);
});

it('breaks only links of length 1.1 or more', () => {
  expect(
    [1.05, 1.15].map(
      (gap) => linksAfter({ linkers: [touching(5, gap)], links: [5, -1] }, [100], { unbind: 1 })[0],
    ),
  ).toEqual([5, -1]);
});

it('locks a site up to and including 100 steps later', () => {
  expect(
    [200, 201].map((step) => linksAfter({ linkers: [touching(5)] }, [100, step], { unbind: 1 })[0]),
  ).toEqual([5, -1]);
});
