// One time step: a single sweep through the slots, which gives each stage its pair impulses and then moves it.
import { largestLane } from '../../numerics/kernel/vector';
import { addChainStress, bond, measureBonds, stretchBonds, sumGradients, TILE, tileSize } from './chains';
import {
  driftTile,
  integrator,
  isUniform,
  kickTile,
  kickTileBySpecies,
  leanTile,
  LONGEST_MOVE,
} from './integrator';
import { interactions } from './interactions';
import { addKineticStress, keepVelocities } from './kinetic-stress';
import { recordsAhead } from './layout';
import { kickLinks } from './links';
import { noteApproach, refreshNearLists } from './near-lists';
import { noteMovement, refreshLists } from './neighbours';
import { drawNoise } from './noise';
import { kickPairs } from './pair-forces';
import { LennardJones } from './potentials';
import { kickSprings } from './springs';
import { STAGE, stageCount } from './stages';
import { beginStress, measuring } from './stress';
import { system } from './system';

/**
 * Advances up to `steps` steps. Returns how many were sound: fewer means that the next one blew up.
 * With `measuresLast`, it also sums the stress of the state that the last step starts from.
 */
export function advance(steps: i32, measuresLast: bool): i32 {
  for (let step = 0; step < steps; step++) {
    refreshLists();
    if (measuresLast && step === steps - 1) {
      beginStress();
      keepVelocities();
    }
    const longestMove = sweep(integrator.timestep);
    measuring.isOn = false;
    noteMovement(longestMove);
    if (!(longestMove < LONGEST_MOVE) || largestLane(bond.longest2) >= bond.torn2) return step;
  }
  return steps;
}

function sweep(time: f32): f32 {
  let longestMove: f32 = 0;
  kickLatePairs(time);
  measureBonds(0, tileSize(0));
  for (let stage: u32 = 0; stage < stageCount(); stage++) {
    kickStage(stage, time);
    const move = moveStage(stage, time);
    noteApproach(stage, move);
    longestMove = max(longestMove, move);
  }
  // One particle of a pair is in its stage, and the other may be anywhere.
  for (let stage: u32 = 0; stage < stageCount(); stage++) noteApproach(stage, longestMove);
  return longestMove;
}

function moveStage(stage: u32, time: f32): f32 {
  let longestMove: f32 = 0;
  const end = min((stage + 1) * STAGE, system.padded);
  for (let start = stage * STAGE; start < end; start += TILE) {
    const count = tileSize(start);
    const ahead = recordsAhead(start, count);
    stretchBonds(count);
    sumGradients(count, time);
    drawNoise(count);
    if (isUniform()) kickTile(start, count, ahead);
    else kickTileBySpecies(start, count);
    if (measuring.isOn) {
      addChainStress(count, time);
      addKineticStress(start, count);
    }
    if (system.shear !== 0) leanTile(count);
    // The next tile's bonds reach back into this one, so they are measured before it moves.
    if (start + TILE < system.padded) measureBonds(start + TILE, tileSize(start + TILE));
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

export function kickStage(stage: u32, time: f32): void {
  refreshNearLists(stage);
  for (let n = 0; n < interactions.length; n++) {
    const near = interactions[n].near;
    kickPairs<LennardJones>(near.list, near.start(stage), near.end(stage), interactions[n].potential, time);
  }
  kickLinks(stage, time);
  kickSprings(stage, time);
}
