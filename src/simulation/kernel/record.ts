// A particle is one 32-byte record, so that a pair touches two cache lines and no more:
//
//     x y z tag      fixed-point position; two particles with one tag feel no pair force
//     px py pz –     the impulses that pairs have given it in this step
//
// Those are whole numbers, so the order in which pairs act has no effect. Velocities, half a step behind the
// positions, are kept apart in blocks of four slots: vx[4] vy[4] vz[4]. All sizes here are in bytes.

export const RECORD: usize = 32;
export const X: usize = 0;
export const Y: usize = 4;
export const Z: usize = 8;
export const TAG: usize = 12;
export const IMPULSE: usize = 16;
/** The first half of a record, which is all that an anchor keeps. */
export const POSITION: usize = IMPULSE;
/** The velocities of four slots. */
export const BLOCK: usize = 48;

/** Fixed-point units in an impulse of 1. The step is that of a float32 near 6, and the range is ±1,024. */
export const PER_IMPULSE: f32 = 2097152;
/** The passes along chains take this many records at a time. */
export const TILE: u32 = 128;

/** Minimum-image fixed-point vector from one position to another; lane 3 is the difference of tags. */
export function offsetBetween(from: usize, to: usize): v128 {
  return i32x4.sub(v128.load(to), v128.load(from));
}

/** Where a slot's vx is in an array of blocks. Its vy and vz follow, 16 bytes apart. */
export function inBlocks(slot: u32): usize {
  return BLOCK * (slot >> 2) + 4 * (slot & 3);
}
