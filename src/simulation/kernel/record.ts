// A particle is one 32-byte record, so that a pair touches two cache lines and no more:
//
//     x y z tag      fixed-point position; two particles with one tag feel no pair force
//     vx vy vz –     velocity, half a step behind the position
//
// Forces are not stored: each pass adds its impulse to the velocity. All sizes here are in bytes.

export const RECORD: usize = 32;
export const X: usize = 0;
export const Y: usize = 4;
export const Z: usize = 8;
export const TAG: usize = 12;
export const VELOCITY: usize = 16;
/** The first half of a record, which is all that an anchor keeps. */
export const POSITION: usize = VELOCITY;

/** Minimum-image fixed-point vector from one position to another; lane 3 is the difference of tags. */
export function offsetBetween(from: usize, to: usize): v128 {
  return i32x4.sub(v128.load(to), v128.load(from));
}

export function copyRecord(from: usize, to: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, VELOCITY), VELOCITY);
}
