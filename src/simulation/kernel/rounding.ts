// From floats to the nearest integers. Both ways give the same, with ties to even.

/** Adding 1.5·2²³ leaves a small float's nearest integer in its low bits, faster than a conversion. */
const ROUNDER = memory.data<f32>([12582912, 12582912, 12582912, 12582912], 16);
/** A little under 2²², up to which that holds. */
export const QUICK_LIMIT: f32 = 4e6;

/** Fetch it before a loop. As a constant, it would be built afresh in each round. */
export function roundingVector(): v128 {
  return v128.load(ROUNDER);
}

export function quickWhole(values: v128, rounder: v128): v128 {
  return i32x4.sub(f32x4.add(values, rounder), rounder);
}

export function whole(values: v128): v128 {
  return i32x4.trunc_sat_f32x4_s(f32x4.nearest(values));
}
