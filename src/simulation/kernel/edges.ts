// The bonds of a share's first and last tiles reach into other shares, whose particles may move first.
// So those two tiles are measured from copies, taken before anything moves.
import { allocate } from '../../numerics/kernel/vector';
import { tileSize } from './chains';
import { RECORD, TILE } from './record';
import { Share } from './shares';
import { recordAt, system } from './system';

/** Records on either side of a tile. */
const MARGIN: u32 = 4;
const EDGE: usize = (TILE + 2 * MARGIN) * RECORD;

let edges: usize = 0;

export function createEdges(): void {
  edges = allocate(2 * EDGE * system.shares);
}

/** Where to read the position of a tile's first particle, and those around it. */
export function tileRecords(share: Share, start: u32): usize {
  const isLast = start + TILE >= share.end;
  if (system.shares === 1 || !(isLast || start === share.start)) return recordAt(start);
  return edges + EDGE * (2 * share.index + <u32>isLast) + MARGIN * RECORD;
}

function copyTile(share: Share, start: u32): void {
  const from = recordAt(start - MARGIN);
  const to = tileRecords(share, start) - MARGIN * RECORD;
  const bytes = (tileSize(start) + 2 * MARGIN) * RECORD;
  for (let at: usize = 0; at < bytes; at += RECORD) v128.store(to + at, v128.load(from + at));
}

export function keepEdges(share: Share): void {
  copyTile(share, share.start);
  copyTile(share, TILE * ((share.end - 1) / TILE));
}
