import { Grid } from './grid';
import { PairList } from './pair-list';
import { LennardJones } from './potentials';
import { MOST_THREADS } from './scratch';
import { StagedPairs } from './staged-pairs';
import { particleOf, system } from './system';

/** The monomers, or the linker beads. */
export class Kind {
  /** All of them, at their anchors. */
  anchored: Grid = new Grid();
  /** Those that have strayed from their anchors, where they are now. */
  strays: Grid = new Grid();
  /** How far both grids must be able to be searched. */
  reach: f32 = 0;
}

export const monomers = new Kind();
export const beads = new Kind();

export function kindOf(record: usize): Kind {
  return particleOf(record) < system.monomers ? monomers : beads;
}

/** The pairs between two kinds of particle. */
export class Interaction {
  potential: LennardJones = new LennardJones();
  /** `wide` and `late` together always hold every pair within this distance; at least the cutoff. */
  reach: f32 = 0;
  /** What each share's search found, before it is sorted into `wide`. */
  found: StaticArray<PairList> = new StaticArray<PairList>(MOST_THREADS);
  wide: StagedPairs = new StagedPairs();
  /** The pairs of `wide` that may soon be within the cutoff. */
  near: StagedPairs = new StagedPairs();
  /** The few pairs that were too far apart for `wide`, and have come close since. */
  late: PairList = new PairList();

  constructor(
    public first: Kind,
    public second: Kind,
  ) {}
}

export const monomerPairs = new Interaction(monomers, monomers);
export const mixedPairs = new Interaction(beads, monomers);
/** By the number of linker beads in a pair. */
export const interactions: StaticArray<Interaction> = [
  monomerPairs,
  mixedPairs,
  new Interaction(beads, beads),
];
