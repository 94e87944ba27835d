// Where each particle was when the wide lists were built.
import {
  allocate,
  lanes0,
  lanes1,
  lanes2,
  splat,
  squaredLength,
  toLength,
} from '../../numerics/kernel/vector';
import { packed } from './pair-list';
import { RECORD, recordAt, slotOf, system } from './system';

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
    const a = i32x4.sub(v128.load(record), v128.load(anchor));
    const b = i32x4.sub(v128.load(record, RECORD), v128.load(anchor, ANCHOR));
    const c = i32x4.sub(v128.load(record, 2 * RECORD), v128.load(anchor, 2 * ANCHOR));
    const d = i32x4.sub(v128.load(record, 3 * RECORD), v128.load(anchor, 3 * ANCHOR));
    const x = toLength(lanes0(a, b, c, d), unitX);
    const y = toLength(lanes1(a, b, c, d), unitY);
    const z = toLength(lanes2(a, b, c, d), unitZ);
    const strayed = i32x4.bitmask(f32x4.gt(squaredLength(x, y, z), limit2));
    v128.store(next, packed(i32x4.add(i32x4.splat(record), i32x4(0, 32, 64, 96)), strayed));
    next += popcnt(strayed) << 2;
  }
  return <u32>(next - out) / 4;
}
