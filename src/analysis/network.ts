import {
  chainCount,
  chainOfEachMonomer,
  monomerCount,
  NO_LINK,
  PERIOD,
  type Configuration,
} from '../model/configuration';

export interface Network {
  /** Chains in each cluster, largest first. */
  clusterSizes: number[];
  /** For each chain, the place of its cluster in `clusterSizes`. */
  clusterOf: Int32Array;
  /** Along which axes some cluster joins its own periodic image. Any of them makes a gel. */
  wraps: [boolean, boolean, boolean];
  /** Linkers with both ends on one chain, and on two. */
  loops: number;
  bridges: number;
}

/** Union–find over chains that also knows where each chain's first monomer lies from its root's. */
class Clusters {
  readonly wraps: [boolean, boolean, boolean] = [false, false, false];
  private readonly parent: Int32Array;
  private readonly size: Int32Array;
  private readonly offset: Float64Array;

  constructor(chains: number) {
    this.parent = new Int32Array(chains).map((_, chain) => chain);
    this.size = new Int32Array(chains).fill(1);
    this.offset = new Float64Array(3 * chains);
  }

  /** Afterwards the chain's offset is from the root. */
  rootOf(chain: number): number {
    const parent = this.parent[chain];
    if (parent === chain) return chain;
    const root = this.rootOf(parent);
    for (let axis = 0; axis < 3; axis++) this.offset[3 * chain + axis] += this.offset[3 * parent + axis];
    return (this.parent[chain] = root);
  }

  /** `path` leads from chain a's first monomer to chain b's, along bonds. */
  join(a: number, b: number, path: readonly number[]): void {
    const rootA = this.rootOf(a);
    const rootB = this.rootOf(b);
    const keepsA = this.size[rootA] >= this.size[rootB];
    const kept = keepsA ? rootA : rootB;
    const absorbed = keepsA ? rootB : rootA;
    for (let axis = 0; axis < 3; axis++) {
      // Fixed-point sums are exact: round a closed path this is zero, or a whole number of periods.
      const between = this.offset[3 * a + axis] + path[axis] - this.offset[3 * b + axis];
      if (rootA !== rootB) this.offset[3 * absorbed + axis] = keepsA ? between : -between;
      else if (Math.abs(between) > PERIOD / 2) this.wraps[axis] = true;
    }
    if (rootA === rootB) return;
    this.parent[absorbed] = kept;
    this.size[kept] += this.size[absorbed];
  }
}

export function analyseNetwork(state: Configuration): Network {
  const { positions, links, chainStarts } = state;
  const chains = chainCount(state);
  const monomers = monomerCount(state);
  const chainOf = chainOfEachMonomer(state);
  const hop = (from: number, to: number, axis: number): number =>
    (positions[3 * to + axis] - positions[3 * from + axis]) | 0;
  const fromChainStart = new Float64Array(3 * monomers);
  for (let i = 1; i < monomers; i++) {
    if (i === chainStarts[chainOf[i]]) continue;
    for (let axis = 0; axis < 3; axis++)
      fromChainStart[3 * i + axis] = fromChainStart[3 * i - 3 + axis] + hop(i - 1, i, axis);
  }
  const clusters = new Clusters(chains);
  let [loops, bridges] = [0, 0];
  for (let n = 0; n < links.length; n += 2) {
    const [a, b, bead] = [links[n], links[n + 1], monomers + n];
    if (a === NO_LINK || b === NO_LINK) continue;
    if (chainOf[a] === chainOf[b]) loops++;
    else bridges++;
    const path = [0, 1, 2].map(
      (axis) =>
        fromChainStart[3 * a + axis] +
        hop(a, bead, axis) +
        hop(bead, bead + 1, axis) +
        hop(bead + 1, b, axis) -
        fromChainStart[3 * b + axis],
    );
    clusters.join(chainOf[a], chainOf[b], path);
  }
  const roots = new Int32Array(chains).map((_, chain) => clusters.rootOf(chain));
  const sizes = new Map<number, number>();
  for (const root of roots) sizes.set(root, (sizes.get(root) ?? 0) + 1);
  const ranked = [...sizes].sort((a, b) => b[1] - a[1]);
  const rankOf = new Map(ranked.map(([root], rank) => [root, rank]));
  return {
    clusterSizes: ranked.map(([, size]) => size),
    clusterOf: roots.map((root) => rankOf.get(root)!),
    wraps: clusters.wraps,
    loops,
    bridges,
  };
}
