import { expect, it } from 'vitest';
import { countLinks } from '../../src/analysis/link-counts';
import { analyseNetwork } from '../../src/analysis/network';
import { orderParameter } from '../../src/analysis/order-parameter';
import { persistenceLength } from '../../src/analysis/persistence';
import { expectAllNear, expectNear } from '../support/checks';
import { linkedConfiguration } from '../support/files';
import { build, rod } from '../support/systems';

it('matches the reference statistics of linked.data', async () => {
  const state = await linkedConfiguration();
  expectNear(persistenceLength(state), 14.910212, 1e-6);
  expectAllNear(
    orderParameter(state, [1, 2, 3, 4, 5]),
    [0.820408, 0.687372, 0.521426, 0.379863, 0.283777],
    1e-6,
  );
  expect(countLinks(state)).toEqual({ free: 12, oneEnd: 106, AA: 46, AB: 90, BB: 58 });
  const { loops, bridges } = analyseNetwork(state);
  expect(loops + bridges).toBe(46 + 90 + 58);
});

/** Chains, with a linker laid between each given pair of monomers. */
function network(box, chains, joins) {
  const points = chains.flat();
  const between = (a, b, share) =>
    a.map((x, axis) => x + share * (b[axis] - x - box * Math.round((b[axis] - x) / box)));
  const linkers = joins.map(([i, j]) => [1 / 3, 2 / 3].map((share) => between(points[i], points[j], share)));
  return analyseNetwork(build({ box, chainsA: chains, linkers, links: joins.flat() }));
}

const NONE = [false, false, false];

it('a cluster that only crosses the boundary does not wrap, nor does one longer than the box', () => {
  const chains = [
    rod([15, 5, 5], [1, 0, 0], 8),
    rod([25, 5, 5], [1, 0, 0], 30),
    rod([0, 12, 0], [0, 0, 1], 5),
  ];
  expect(network(20, chains, [[7, 8]])).toMatchObject({
    wraps: NONE,
    clusterSizes: [2, 1],
    bridges: 1,
    loops: 0,
  });
});

it('two chains joined at both ends round the box wrap it, along that axis only', () => {
  const chains = [rod([5, 0, 5], [0, 1, 0], 8), rod([5, 10, 5], [0, 1, 0], 8)];
  expect(
    network(20, chains, [
      [7, 8],
      [15, 0],
    ]).wraps,
  ).toEqual([false, true, false]);
  expect(network(20, chains, [[15, 0]]).wraps).toEqual(NONE);
});

it('a ring that closes across a boundary without going round does not wrap', () => {
  const chains = [rod([16, 19, 5], [1, 0, 0], 8), rod([16, 22, 5], [1, 0, 0], 8)];
  expect(
    network(20, chains, [
      [0, 8],
      [15, 7],
    ]),
  ).toMatchObject({ wraps: NONE, bridges: 2 });
});

it('a chain linked to its own image wraps, even diagonally; an ordinary loop does not', () => {
  expect(network(20, [rod([0, 5, 0], [0.7, 0, 0.7], 27)], [[26, 0]])).toMatchObject({
    wraps: [true, false, true],
    loops: 1,
  });
  expect(network(20, [rod([0, 5, 0], [1, 0, 0], 10)], [[2, 7]])).toMatchObject({ wraps: NONE, loops: 1 });
});

it('finds a wrap through many chains, in whatever order they join', () => {
  const chains = Array.from({ length: 8 }, (_, n) => rod([5, 5, 5 * n], [0, 0, 1], 3));
  const joins = [4, 0, 6, 2, 5, 1, 7, 3].map((n) =>
    n % 2 ? [3 * n + 2, (3 * n + 3) % 24] : [(3 * n + 3) % 24, 3 * n + 2],
  );
  expect(network(40, chains, joins.slice(0, 7))).toMatchObject({ wraps: NONE, clusterSizes: [8] });
  expect(network(40, chains, joins).wraps).toEqual([false, false, true]);
});
