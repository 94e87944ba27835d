// The near lists, which the forces use, are pruned from the wide ones every few steps. Each group keeps
// its own account, so one hot particle does not hurry the whole box. When they are pruned has no effect
// on a run, since the pairs left out feel no force.
import { allocate } from '../../numerics/kernel/vector';
import { interactions, mixedPairs } from './interactions';
import { skins } from './skins';
import { groupCount } from './stages';
import { system } from './system';

/** For each group, how much closer one of its pairs may yet come before the near lists could miss it. */
let slacks: usize = 0;

export function createNearLists(): void {
  slacks = allocate(4 * groupCount());
  for (let n = 0; n < interactions.length; n++) interactions[n].near.create();
}

export function discardNearLists(): void {
  for (let group: u32 = 0; group < groupCount(); group++) store<f32>(slacks + 4 * group, -1);
}

export function noteApproach(group: u32, distance: f32): void {
  store<f32>(slacks + 4 * group, load<f32>(slacks + 4 * group) - distance);
}

export function noteApproachEverywhere(distance: f32): void {
  for (let group: u32 = 0; group < groupCount(); group++) noteApproach(group, distance);
}

/** Call it just before the group is needed, by when the step has brought its records into the cache. */
export function refreshNearLists(group: u32): void {
  if (load<f32>(slacks + 4 * group) >= 0) return;
  for (let n = 0; n < interactions.length; n++) {
    const pairs = interactions[n];
    // Only a bead and a monomer can share a tag.
    const isRough = system.isNearlyCubic && pairs !== mixedPairs;
    pairs.near.pruneFrom(pairs.wide, group, pairs.potential.cutoff + skins.near, isRough);
  }
  store<f32>(slacks + 4 * group, skins.near);
}
