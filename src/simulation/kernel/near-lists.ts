// The near lists, which the forces use, are pruned from the wide ones every few steps. Each stage keeps
// its own account, so one hot particle does not hurry the whole box. When they are pruned has no effect
// on a run, since the pairs left out feel no force.
import { allocate } from '../../numerics/kernel/vector';
import { interactions } from './interactions';
import { stageCount } from './stages';

const NEAR_SKIN: f32 = 0.42;

/** For each stage, how much closer one of its pairs may yet come before the near lists could miss it. */
let slacks: usize = 0;

export function createNearLists(): void {
  slacks = allocate(4 * stageCount());
}

export function discardNearLists(): void {
  for (let stage: u32 = 0; stage < stageCount(); stage++) store<f32>(slacks + 4 * stage, -1);
}

export function noteApproach(stage: u32, distance: f32): void {
  store<f32>(slacks + 4 * stage, load<f32>(slacks + 4 * stage) - distance);
}

/** Call it just before the stage is needed, by when the step has brought its records into the cache. */
export function refreshNearLists(stage: u32): void {
  if (load<f32>(slacks + 4 * stage) >= 0) return;
  for (let n = 0; n < interactions.length; n++) {
    const pairs = interactions[n];
    pairs.near.pruneFrom(pairs.wide, stage, pairs.potential.cutoff + NEAR_SKIN);
  }
  store<f32>(slacks + 4 * stage, NEAR_SKIN);
}
