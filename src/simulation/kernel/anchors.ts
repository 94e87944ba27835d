// Where each particle was when the wide lists were built.
import { allocate, splat, squaredOffsets } from '../../numerics/kernel/vector';
import { packed } from './pair-list';
import { offsetBetween, RECORD, recordAt, slotOf, system } from './system';

const ANCHOR: usize = 16;
let anchors: usize = 0;

export function createAnchors(): void {
  anchors = allocate(ANCHOR * system.padded);
}

export function anchorsAddress(): usize {
  return anchors;
}

export function anchorOf(record: usize): usize {
  return anchors + ANCHOR * slotOf(record);
}

export function dropAnchors(): void {
  for (let slot: u32 = 0; slot < system.padded; slot++)
    v128.store(anchors + ANCHOR * slot, v128.load(recordAt(slot)));
}

/** Writes at `out` the records that are further than `limit` from their anchors. Returns how many. */
export function findStrays(limit: f32, out: usize): u32 {
  const unitX = system.unitX;
  const unitY = system.unitY;
  const unitZ = system.unitZ;
  const limit2 = splat(limit * limit);
  const end = recordAt(system.padded);
  let next = out;
  for (
    let record = system.records, anchor = anchors;
    record < end;
    record += 4 * RECORD, anchor += 4 * ANCHOR
  ) {
    const a = offsetBetween(anchor, record);
    const b = offsetBetween(anchor + ANCHOR, record + RECORD);
    const c = offsetBetween(anchor + 2 * ANCHOR, record + 2 * RECORD);
    const d = offsetBetween(anchor + 3 * ANCHOR, record + 3 * RECORD);
    const r2 = squaredOffsets(a, b, c, d, unitX, unitY, unitZ);
    const strayed = i32x4.bitmask(f32x4.gt(r2, limit2));
    v128.store(next, packed(i32x4.add(i32x4.splat(record), i32x4(0, 32, 64, 96)), strayed));
    next += popcnt(strayed) << 2;
  }
  return <u32>(next - out) / 4;
}
