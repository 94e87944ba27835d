import { lanes3, splat } from '../../numerics/kernel/vector';
import { squaredOffsets } from './metric';
import { packed, PairList, pairOffset } from './pair-list';

/** Appends to `near` the pairs of `wide`, from byte `start` to `end`, that are closer than `reach` and whose tags differ. */
export function prunePairs(wide: PairList, start: usize, end: usize, reach: f32, near: PairList): void {
  near.reserve(near.size + end - start + 16);
  const reach2 = splat(reach * reach);
  const first = near.first;
  const second = near.second;
  const last = wide.first + end;
  let size = near.size;
  for (let i = wide.first + start, j = wide.second + start; i < last; i += 16, j += 16) {
    const a = pairOffset(i, j, 0);
    const b = pairOffset(i, j, 1);
    const c = pairOffset(i, j, 2);
    const d = pairOffset(i, j, 3);
    const r2 = squaredOffsets(a, b, c, d);
    const sameTag = i32x4.eq(lanes3(a, b, c, d), i32x4.splat(0));
    const kept = i32x4.bitmask(v128.andnot(f32x4.lt(r2, reach2), sameTag));
    v128.store(first + size, packed(v128.load(i), kept));
    v128.store(second + size, packed(v128.load(j), kept));
    size += popcnt(kept) << 2;
  }
  near.close(size);
}
