import { TILE } from './chains';

/** Four independent sfc32 generators, one in each lane of four words. */
export const NOISE_STATE = memory.data(64, 16);
/** Bytes of noise for a particle: three odd 16-bit integers, whose mean is exactly zero. */
export const NOISE_BYTES: usize = 6;
export const NOISE_SPREAD: f64 = Math.sqrt((32768.0 * 32768 - 1) / 3);
export const NOISE = memory.data(NOISE_BYTES * TILE + 32, 16);

// These sit in memory, since a loop would build a vector constant afresh in each round.
const ONE = memory.data<u32>([1, 1, 1, 1], 16);
const ODD = memory.data<u16>([1, 1, 1, 1, 1, 1, 1, 1], 16);

/** Fills NOISE for `count` particles. */
export function drawNoise(count: u32): void {
  const one = v128.load(ONE);
  const odd = v128.load(ODD);
  let a = v128.load(NOISE_STATE);
  let b = v128.load(NOISE_STATE, 16);
  let c = v128.load(NOISE_STATE, 32);
  let counter = v128.load(NOISE_STATE, 48);
  for (let at: usize = 0; at < NOISE_BYTES * count; at += 16) {
    const bits = i32x4.add(i32x4.add(a, counter), b);
    a = v128.xor(b, i32x4.shr_u(b, 9));
    b = i32x4.add(c, i32x4.shl(c, 3));
    c = i32x4.add(v128.or(i32x4.shl(c, 21), i32x4.shr_u(c, 11)), bits);
    counter = i32x4.add(counter, one);
    v128.store(at, v128.or(bits, odd), NOISE);
  }
  v128.store(NOISE_STATE, a);
  v128.store(NOISE_STATE, b, 16);
  v128.store(NOISE_STATE, c, 32);
  v128.store(NOISE_STATE, counter, 48);
}
