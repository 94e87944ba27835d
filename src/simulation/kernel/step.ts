// One time step. Each share takes the impulses across its border. Then, once all have, it makes a single
// sweep through its slots, which gives each stage its pair impulses and then moves it.
import { addChainStress, bond, measureBonds, stretchBonds, sumGradients, tileSize } from './chains';
import { keepEdges, tileRecords } from './edges';
import {
  driftTile,
  integrator,
  isSound,
  isUniform,
  kickTile,
  kickTileBySpecies,
  leanTile,
} from './integrator';
import { interactions } from './interactions';
import { addKineticStress } from './kinetic-stress';
import { recordsAhead } from './layout';
import { kickLinks } from './links';
import { noteApproach, noteApproachEverywhere, refreshNearLists } from './near-lists';
import { noteMovement, refreshLists } from './neighbours';
import { drawNoise, renewKey } from './noise';
import { kickPairs } from './pair-forces';
import { LennardJones } from './potentials';
import { PER_IMPULSE, TILE } from './record';
import { repelGroup } from './repulsion';
import { inParallel, Share, shares } from './shares';
import { kickSprings } from './springs';
import { borderOf, endStage, firstStage, hasManyStages, stageStart } from './stages';
import { beginStress, endStress, measuring } from './stress';
import { system } from './system';

/** A pair's force times this is its impulse over one step, in fixed-point units. */
function pairTime(): f32 {
  return integrator.timestep * PER_IMPULSE;
}

/**
 * Advances up to `steps` steps. Returns how many were sound: fewer means that the next one blew up.
 * With `measuresLast`, it also sums the stress of the state that the last step starts from.
 */
export function advance(steps: i32, measuresLast: bool): i32 {
  for (let step = 0; step < steps; step++) {
    refreshLists();
    if (measuresLast && step === steps - 1) beginStress();
    renewKey();
    kickLatePairs(pairTime());
    if (system.shares > 1) inParallel(kickBorder);
    inParallel(sweep);
    if (measuring.isOn) endStress();
    if (!accountForMoves()) return step;
  }
  return steps;
}

/** Tells the lists how far particles may have come. Returns whether the step was sound. */
function accountForMoves(): bool {
  let longestMove: f32 = 0;
  let hasTorn = false;
  for (let n: u32 = 0; n < system.shares; n++) {
    const share = shares[n];
    longestMove = max(longestMove, share.longestMove);
    hasTorn = hasTorn || share.hasTorn;
    share.hasTorn = false;
  }
  // One particle of a pair is in the group's own slots, and the other may be anywhere. Shares of a single stage
  // take the same bound for both, so that they prune in the same step and none waits for another to.
  noteApproachEverywhere(hasManyStages() ? longestMove : 2 * longestMove);
  noteMovement(longestMove);
  return isSound(longestMove) && !hasTorn;
}

function kickBorder(share: Share): void {
  bond.forgetTears();
  kickAllPairs(borderOf(share), pairTime());
  keepEdges(share);
  share.hasTorn = bond.hasTorn();
}

function sweep(share: Share): void {
  let longestMove: f32 = 0;
  bond.forgetTears();
  measureTile(share, share.start);
  for (let stage = firstStage(share); stage < endStage(share); stage++) {
    kickAllPairs(stage, pairTime());
    const move = moveStage(share, stage, integrator.timestep);
    if (hasManyStages()) noteApproach(stage, move);
    longestMove = max(longestMove, move);
  }
  if (hasManyStages()) noteApproach(borderOf(share), longestMove);
  share.longestMove = longestMove;
  share.hasTorn = share.hasTorn || bond.hasTorn();
}

function measureTile(share: Share, start: u32): void {
  measureBonds(tileRecords(share, start), start, tileSize(start));
}

function moveStage(share: Share, stage: u32, time: f32): f32 {
  let longestMove: f32 = 0;
  const end = stageStart(share, stage + 1);
  for (let start = stageStart(share, stage); start < end; start += TILE) {
    const count = tileSize(start);
    stretchBonds(count);
    sumGradients(count, time);
    if (measuring.isOn) {
      addChainStress(count, time);
      addKineticStress(start, count);
    }
    drawNoise(start, count);
    const ahead = recordsAhead(share, start, count);
    if (isUniform()) kickTile(start, count, ahead);
    else kickTileBySpecies(start, count);
    if (system.shear !== 0) leanTile(count);
    // The next tile's bonds reach back into this one, so they are measured before it moves.
    if (start + TILE < share.end) measureTile(share, start + TILE);
    longestMove = max(longestMove, driftTile(start, count, ahead + 16 * count));
  }
  return longestMove;
}

export function kickLatePairs(time: f32): void {
  for (let n = 0; n < interactions.length; n++) {
    const pairs = interactions[n];
    kickPairs<LennardJones>(pairs.late, 0, pairs.late.size, pairs.potential, time);
  }
}

export function kickAllPairs(group: u32, time: f32): void {
  refreshNearLists(group);
  for (let n = 0; n < interactions.length; n++)
    repelGroup(interactions[n].near, group, interactions[n].potential, time);
  kickLinks(group, time);
  kickSprings(group, time);
}
