// Most pairs of a near list are out of range. In a dense system it pays to pick out the others first.
import { kickGroup, kickPairs } from './pair-forces';
import { PairList } from './pair-list';
import { sievePairs } from './pair-pruning';
import { LennardJones } from './potentials';
import { own, SCRATCH_BYTES } from './scratch';
import { skins } from './skins';
import { StagedPairs } from './staged-pairs';
import { stageCount } from './stages';
import { system } from './system';

/** Bytes of a near list taken at once, so that its records are still in the cache for their impulses. */
const BATCH: usize = 2048;
/** Each thread has its own part. */
const touching = new PairList();

export function createRepulsion(): void {
  touching.reserve(system.shares * SCRATCH_BYTES);
}

export function repelGroup(near: StagedPairs, group: u32, potential: LennardJones, time: f32): void {
  const end = near.end(group);
  if (!skins.isDense) return kickGroup<LennardJones>(near, group, potential, time);
  for (let at = near.start(group); at < end; at += BATCH) {
    const last = sievePairs(near.list, at, min(at + BATCH, end), potential.cutoff, touching, own);
    kickPairs<LennardJones>(touching, own, last, potential, time, group >= stageCount());
  }
}
