import type { Vector3 } from '../numerics/vector3';
import type { Shape } from './shape';

/**
 * Positions are fixed-point fractions of the box: one period is 2³². Integer overflow then does the
 * periodic wrap, and the difference of two coordinates is already the minimum image.
 */
export const PERIOD = 2 ** 32;

export function toFixedPoint(coordinate: number, edge: number): number {
  return Math.round((coordinate / edge) * PERIOD) | 0;
}

/** The coordinate in [0, edge). */
export function fromFixedPoint(coordinate: number, edge: number): number {
  return ((coordinate >>> 0) / PERIOD) * edge;
}

/** Particles are stored as the A chains, then the B chains, then the linkers' beads two by two. */
export interface Topology {
  /** First particle of each chain, followed by the number of monomers. */
  chainStarts: Int32Array;
  chainsA: number;
  linkers: number;
}

/** `tethered`: the links are tethers. `coupled`: the linkers are springs as well. */
export type SoftBonds = 'tethered' | 'coupled';

/** A state of the bead-spring model. */
export interface Configuration extends Topology, Shape {
  /** x, y, z of each particle, in fixed point: `(value >>> 0) / 2 ** 32` is the fraction of the box's edge. */
  positions: Int32Array;
  velocities?: Float32Array;
  /** For each linker bead, the monomer it is linked to, or `NO_LINK`. */
  links: Int32Array;
  /** The particles' ids in the file they came from. Without it they count from 1. */
  ids?: Float64Array;
  /** Without it, a simulation that is not coupled takes every bond for a FENE bond. */
  bonds?: SoftBonds;
}

export const NO_LINK = -1;

export function chainCount({ chainStarts }: Topology): number {
  return chainStarts.length - 1;
}

export function monomerCount({ chainStarts }: Topology): number {
  return chainStarts[chainStarts.length - 1];
}

export function particleCount(topology: Topology): number {
  return monomerCount(topology) + 2 * topology.linkers;
}

/** The numbers of A monomers, B monomers and linker beads. */
export function speciesCounts(topology: Topology): Vector3 {
  const countA = topology.chainStarts[topology.chainsA];
  return [countA, monomerCount(topology) - countA, 2 * topology.linkers];
}

export function chainOfEachMonomer(topology: Topology): Int32Array {
  const chainOf = new Int32Array(monomerCount(topology));
  for (let chain = 0; chain < chainCount(topology); chain++) {
    chainOf.fill(chain, topology.chainStarts[chain], topology.chainStarts[chain + 1]);
  }
  return chainOf;
}

/** One component of the shortest vector from particle `from` to particle `to`. */
export function separation(
  { positions, box, tilt }: Pick<Configuration, 'positions' | keyof Shape>,
  from: number,
  to: number,
  axis: number,
): number {
  const lean = tilt && axis === 0 ? ((positions[3 * to + 1] - positions[3 * from + 1]) | 0) * tilt : 0;
  return (((positions[3 * to + axis] - positions[3 * from + axis]) | 0) * box[axis] + lean) / PERIOD;
}

export function distance(
  state: Pick<Configuration, 'positions' | keyof Shape>,
  i: number,
  j: number,
): number {
  return Math.sqrt(
    separation(state, i, j, 0) ** 2 + separation(state, i, j, 1) ** 2 + separation(state, i, j, 2) ** 2,
  );
}

export type BondKind = 'chain' | 'linker' | 'link';

export function forEachBond(
  state: Topology & Pick<Configuration, 'links'>,
  visit: (i: number, j: number, kind: BondKind) => void,
): void {
  const { chainStarts, links } = state;
  for (let chain = 0; chain < chainCount(state); chain++) {
    for (let i = chainStarts[chain] + 1; i < chainStarts[chain + 1]; i++) visit(i - 1, i, 'chain');
  }
  const firstBead = monomerCount(state);
  for (let bead = 0; bead < links.length; bead++) {
    if (bead % 2 === 1) visit(firstBead + bead - 1, firstBead + bead, 'linker');
    if (links[bead] !== NO_LINK) visit(links[bead], firstBead + bead, 'link');
  }
}
