import { lanes3, splat } from '../../numerics/kernel/vector';
import { squaredOffsets } from './metric';
import { packed, PairList, pairOffset } from './pair-list';
import { system } from './system';

/**
 * Takes the pairs of `wide`, from byte `start` to `end`, that are closer than `reach` and whose tags differ.
 * Writes them into `near` from byte `size` on, and returns where they end.
 */
export function prunePairs(
  wide: PairList,
  start: usize,
  end: usize,
  reach: f32,
  near: PairList,
  size: usize,
): usize {
  const reach2 = splat(reach * reach);
  const first = near.first;
  const second = near.second;
  const last = wide.first + end;
  for (let i = wide.first + start, j = wide.second + start; i < last; i += 16, j += 16) {
    const a = pairOffset(i, j, 0);
    const b = pairOffset(i, j, 1);
    const c = pairOffset(i, j, 2);
    const d = pairOffset(i, j, 3);
    const r2 = squaredOffsets(a, b, c, d);
    const sameTag = i32x4.eq(lanes3(a, b, c, d), i32x4.splat(0));
    const kept = i32x4.bitmask(v128.andnot(f32x4.lt(r2, reach2), sameTag));
    const firsts = packed(v128.load(i), kept);
    const seconds = packed(v128.load(j), kept);
    v128.store(first + size, firsts);
    v128.store(second + size, seconds);
    size += popcnt(kept) << 2;
  }
  near.pad(size);
  return size;
}

export function appendClosePairs(wide: PairList, start: usize, end: usize, reach: f32, near: PairList): void {
  near.reserve(near.size + end - start + 16);
  near.size = prunePairs(wide, start, end, reach, near, near.size);
}

/** Offsets of two pairs as eight 16-bit fractions of the box, squared and summed in twos. */
function roughSquares(a: v128, b: v128): v128 {
  const offsets = i16x8.narrow_i32x4_s(i32x4.shr_s(a, 16), i32x4.shr_s(b, 16));
  return i32x4.dot_i16x8_s(offsets, offsets);
}

/** What rounding can add to the length of such an offset, with the tags' difference as a fourth component. */
const ROUGHNESS: f32 = 9;

/**
 * As `prunePairs`, and faster, but it reads no tags and keeps some pairs beyond `reach`. It keeps few
 * in a cube, and more the further the box is from one.
 */
export function sievePairs(
  wide: PairList,
  start: usize,
  end: usize,
  reach: f32,
  near: PairList,
  size: usize,
): usize {
  const radius = min<f32>((65536 * reach) / system.leastStretch + ROUGHNESS, 46000);
  const radius2 = i32x4.splat(<i32>(radius * radius));
  const toSecond = near.second - near.first;
  const last = wide.first + end;
  let out = near.first + size;
  for (let i = wide.first + start, j = wide.second + start; i < last; i += 16, j += 16) {
    const ab = roughSquares(pairOffset(i, j, 0), pairOffset(i, j, 1));
    const cd = roughSquares(pairOffset(i, j, 2), pairOffset(i, j, 3));
    const r2 = i32x4.add(v128.shuffle<f32>(ab, cd, 0, 2, 4, 6), v128.shuffle<f32>(ab, cd, 1, 3, 5, 7));
    const kept = i32x4.bitmask(i32x4.gt_s(radius2, r2));
    const firsts = packed(v128.load(i), kept);
    const seconds = packed(v128.load(j), kept);
    v128.store(out, firsts);
    v128.store(out + toSecond, seconds);
    out += popcnt(kept) << 2;
  }
  // The idle pairs that pad the last vector have no length, so they were all kept.
  size = out - near.first - ((start - end) & 15);
  near.pad(size);
  return size;
}
