import { NO_LINK, toFixedPoint } from '../../src/model/configuration';
import { createSettings } from '../../src/settings/validate';
import { Simulation } from '../../src/simulation/simulation';

export const SMALL = { chainsA: 8, chainsB: 8, linkers: 66, box: 30 };

export function simulate(values, start = {}) {
  return new Simulation(createSettings(values), start);
}

/** Chains are lists of points. A linker is its two points, and `links` gives each bead's monomer. */
export function build({ box, chainsA = [], chainsB = [], linkers = [], links = [] }) {
  const edges = Array.isArray(box) ? box : [box, box, box];
  const chainStarts = [0];
  for (const chain of [...chainsA, ...chainsB]) chainStarts.push(chainStarts.at(-1) + chain.length);
  return {
    chainStarts: Int32Array.from(chainStarts),
    chainsA: chainsA.length,
    linkers: linkers.length,
    box: edges,
    positions: Int32Array.from([chainsA, chainsB, linkers].flat(3), (x, n) => toFixedPoint(x, edges[n % 3])),
    links: Int32Array.from({ length: 2 * linkers.length }, (_, bead) => links[bead] ?? NO_LINK),
  };
}

export function rod(from, direction, beads) {
  return Array.from({ length: beads }, (_, n) => from.map((x, axis) => x + n * direction[axis]));
}

/** A gel that forms, and can be deformed, in a few thousand steps. */
export const TINY = { chainsA: 4, chainsB: 4, chainLength: 20, linkers: 20, box: 16 };
