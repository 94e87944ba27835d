import { analyseNetwork } from '../../analysis/network';
import { rectangularCell, type Cell } from '../../model/cell';
import { chainOfEachMonomer, NO_LINK, speciesCounts, type Configuration } from '../../model/configuration';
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
}

export function coarsePositions(positions: Int32Array): Uint16Array {
  const coarse = new Uint16Array(positions.length);
  for (let n = 0; n < coarse.length; n++) coarse[n] = positions[n] >>> 16;
  return coarse;
}

function clusterOfEachParticle(state: Configuration): Uint8Array {
  const { clusterOf, clusterSizes } = analyseNetwork(state);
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

export function pictureOf(state: Configuration, linkerSize: number, withClusters: boolean): Picture {
  return {
    cell: rectangularCell(state.box),
    counts: speciesCounts(state),
    positions: coarsePositions(state.positions),
    diameters: [1, linkerSize],
    clusters: withClusters ? clusterOfEachParticle(state) : undefined,
  };
}
