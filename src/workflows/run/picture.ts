import { analyseNetwork, type Network } from '../../analysis/network';
import type { Cell } from '../../model/cell';
import { chainOfEachMonomer, NO_LINK, speciesCounts, type Configuration } from '../../model/configuration';
import { PAPER_REPULSION } from '../../model/beads';
import { cellOf, type Shape, type StrainMode } from '../../model/shape';
import type { Settings } from '../../settings/settings';
import type { Vector3 } from '../../numerics/vector3';

/** What the 3D view draws. */
export interface Picture {
  cell: Cell;
  /** The numbers of A, B and X particles, which are stored in that order. */
  counts: Vector3;
  /** Fractional coordinates, from 0 to 65535. */
  positions: Uint16Array;
  /** Diameters of a monomer and of a linker bead. */
  diameters: [number, number];
  /** For each particle, 1 + the rank by size of its cluster, or 0 if it joins no two chains' cluster. */
  clusters?: Uint8Array;
  /** Whether the linkers' beads are joined by springs, which can be long enough to draw. */
  sprung?: boolean;
  /** For each particle, 1 if it is part of a gel. */
  inGel?: Uint8Array;
  /** For each linker, 1 if it joins A to B. */
  joinsUnlike?: Uint8Array;
  /** For each particle, the mean tension of its bonds in kT/σ. */
  tensions?: Float32Array;
  /** The share of the linkers to mark as motors. */
  motorShare?: number;
  /** The beads in a chain of A and of B, if chains are to be coloured from their minus to their plus ends. */
  polarChains?: [number, number];
  /** The cell at no strain, while the box is strained. */
  rest?: Cell;
}

export function coarsePositions(positions: Int32Array): Uint16Array {
  const coarse = new Uint16Array(positions.length);
  for (let n = 0; n < coarse.length; n++) coarse[n] = positions[n] >>> 16;
  return coarse;
}

function clusterOfEachParticle(state: Configuration, { clusterOf, clusterSizes }: Network): Uint8Array {
  const chainOf = chainOfEachMonomer(state);
  const labelOf = (monomer: number): number => {
    if (monomer === NO_LINK) return 0;
    const rank = clusterOf[chainOf[monomer]];
    return clusterSizes[rank] < 2 ? 0 : 1 + Math.min(rank, 1 + ((rank - 1) % 254));
  };
  return new Uint8Array(state.positions.length / 3).map((_, particle) => {
    const bead = particle - chainOf.length;
    return labelOf(bead < 0 ? particle : Math.max(state.links[bead], state.links[bead ^ 1]));
  });
}

function unlikeLinks(state: Configuration): Uint8Array {
  const [firstB] = speciesCounts(state);
  return new Uint8Array(state.linkers).map((_, n) => {
    const [a, b] = [state.links[2 * n], state.links[2 * n + 1]];
    return Number(Math.min(a, b) !== NO_LINK && a < firstB !== b < firstB);
  });
}

/** Beads that exclude nothing are still drawn, at the size that this v gives. */
const LEAST_DRAWN_REPULSION = 0.15;

export function pictureOf(
  state: Configuration,
  { coupled, v, linkerSize }: Settings,
  withClusters: boolean,
): Picture {
  const size = coupled ? Math.cbrt(Math.max(v, LEAST_DRAWN_REPULSION) / PAPER_REPULSION) : 1;
  const picture: Picture = {
    cell: cellOf(state),
    counts: speciesCounts(state),
    positions: coarsePositions(state.positions),
    diameters: [size, size * linkerSize],
    ...(coupled && { sprung: true }),
  };
  if (!withClusters && !coupled) return picture;
  const network = analyseNetwork(state);
  const clusters = clusterOfEachParticle(state, network);
  if (withClusters) return { ...picture, clusters };
  const isGel = network.wraps.includes(true);
  return {
    ...picture,
    inGel: clusters.map((label) => Number(isGel && label === 1)),
    joinsUnlike: unlikeLinks(state),
  };
}

/** A shear is drawn as it is up to this many edges, and beyond that as the engine holds it. */
const MOST_LEAN = 1.5;

/** The engine takes a whole edge off the tilt at every half. This puts it back, so that the box does not flip under the hand. */
export function asStrained(picture: Picture, rest: Shape, mode: StrainMode, strain: number): Picture {
  if (strain === 0) return picture;
  const [a, [tilt, height], c] = picture.cell;
  const lean = (rest.tilt ?? 0) + strain * height;
  const turns =
    mode === 'shear' && Math.abs(strain * height) <= MOST_LEAN * a[0] ? Math.round((lean - tilt) / a[0]) : 0;
  return {
    ...picture,
    rest: cellOf(rest),
    cell: [a, [tilt + turns * a[0], height, 0], c],
    // Overflow carries a particle through the wall.
    positions: turns
      ? picture.positions.map((at, n, all) => (n % 3 ? at : at - turns * all[n + 1]))
      : picture.positions,
  };
}
