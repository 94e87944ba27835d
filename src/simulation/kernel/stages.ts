// A step takes a share's slots a stage at a time. A pair belongs to the stage of its earlier slot, so once
// a stage's pairs have acted, its particles have had all their impulses and can move.
//
// A pair that joins two shares is instead in the border of each, with that share's particle first.
// Stages and borders are both groups of pairs, and the borders are numbered after the stages.
import { allocate } from '../../numerics/kernel/vector';
import { RECORD, TILE } from './record';
import { cutShares, Share, shares, tileCount } from './shares';
import { system } from './system';

/** About the most slots in a stage. */
const STAGE: u32 = 4096;
/** Up to this many particles stay in the cache anyway, so each share is one stage. */
const FEW: u32 = 65536;

let stagesPerShare: u32 = 0;
/** For each tile, its share in the upper 16 bits and its stage in the lower. */
let places: usize = 0;

export function createStages(): void {
  stagesPerShare = system.padded <= FEW ? 1 : (system.padded - 1) / (STAGE * system.shares) + 1;
  places = allocate(4 * tileCount());
}

/** Cuts the shares afresh, and each into its stages. */
export function cutStages(): void {
  cutShares();
  for (let n: u32 = 0; n < system.shares; n++) {
    const share = shares[n];
    for (let stage = firstStage(share); stage < endStage(share); stage++) {
      for (let slot = stageStart(share, stage); slot < stageStart(share, stage + 1); slot += TILE)
        store<u32>(places + 4 * (slot / TILE), (n << 16) | stage);
    }
  }
}

export function stageCount(): u32 {
  return stagesPerShare * system.shares;
}

export function hasManyStages(): bool {
  return stagesPerShare > 1;
}

export function groupCount(): u32 {
  return stageCount() + system.shares;
}

export function borderOf(share: Share): u32 {
  return stageCount() + share.index;
}

export function firstStage(share: Share): u32 {
  return stagesPerShare * share.index;
}

export function endStage(share: Share): u32 {
  return stagesPerShare * (share.index + 1);
}

/** The first slot of one of a share's stages, or the share's end. */
export function stageStart(share: Share, stage: u32): u32 {
  const tiles = share.endTile - share.firstTile;
  return min(share.start + TILE * ((tiles * (stage - firstStage(share))) / stagesPerShare), share.end);
}

/** `records` and `table` are those of the system and `placeTable`, which a loop should fetch once. */
export function placeOf(record: usize, records: usize, table: usize): u32 {
  return load<u32>(table + 4 * ((record - records) / (TILE * RECORD)));
}

export function placeTable(): usize {
  return places;
}

export function inOneShare(place: u32, other: u32): bool {
  return (place ^ other) >> 16 === 0;
}

export function earlierStage(place: u32, other: u32): u32 {
  return min(place, other) & 0xffff;
}

export function borderAt(place: u32): u32 {
  return stageCount() + (place >> 16);
}
