// Where each particle was when the wide lists were built.
import { allocate, splat } from '../../numerics/kernel/vector';
import { squaredOffsets } from './metric';
import { packed } from './pair-list';
import { offsetBetween, POSITION, RECORD } from './record';
import { Share } from './shares';
import { recordAt, slotOf, system } from './system';

let anchors: usize = 0;

export function createAnchors(): void {
  anchors = allocate(POSITION * system.padded);
}

export function anchorsAddress(): usize {
  return anchors;
}

export function anchorOf(record: usize): usize {
  return anchors + POSITION * slotOf(record);
}

export function dropAnchors(share: Share): void {
  for (let slot = share.start; slot < share.end; slot++)
    v128.store(anchors + POSITION * slot, v128.load(recordAt(slot)));
}

/** Writes at `out` a share's records that are further than `limit` from their anchors. Returns how many. */
export function findStrays(share: Share, limit: f32, out: usize): u32 {
  const limit2 = splat(limit * limit);
  const end = recordAt(share.end);
  let next = out;
  for (
    let record = recordAt(share.start), anchor = anchorOf(record);
    record < end;
    record += 4 * RECORD, anchor += 4 * POSITION
  ) {
    const a = offsetBetween(anchor, record);
    const b = offsetBetween(anchor + POSITION, record + RECORD);
    const c = offsetBetween(anchor + 2 * POSITION, record + 2 * RECORD);
    const d = offsetBetween(anchor + 3 * POSITION, record + 3 * RECORD);
    const r2 = squaredOffsets(a, b, c, d);
    const strayed = i32x4.bitmask(f32x4.gt(r2, limit2));
    v128.store(
      next,
      packed(
        i32x4.add(i32x4.splat(record), i32x4(0, <i32>RECORD, <i32>(2 * RECORD), <i32>(3 * RECORD))),
        strayed,
      ),
    );
    next += popcnt(strayed) << 2;
  }
  return <u32>(next - out) / 4;
}
