// Each tile draws from generators of its own, seeded from its place and from a key that is new in each step.
// So its noise is the same whichever thread moves it.
import { NOISE_SCRATCH, own } from './scratch';

/** Four independent sfc32 generators, one in each lane of four words. They give the keys. */
export const NOISE_STATE = memory.data(64, 16);
const KEY = memory.data(64, 16);
/** Bytes of noise for a particle: three odd 16-bit integers, whose mean is exactly zero. */
export const NOISE_BYTES: usize = 6;
export const NOISE_SPREAD: f64 = Math.sqrt((32768.0 * 32768 - 1) / 3);
export const NOISE = NOISE_SCRATCH;

// These sit in memory, since a loop would build a vector constant afresh in each round.
const ONE = memory.data<u32>([1, 1, 1, 1], 16);
const ODD = memory.data<u16>([1, 1, 1, 1, 1, 1, 1, 1], 16);
/** The generators of the tile in hand. */
const TILE_STATE = NOISE_SCRATCH + 784;

/** Advances four generators, and writes `bytes` of their output, each word with the bits of `mask` set. */
function generate(state: usize, out: usize, bytes: usize, mask: v128): void {
  const one = v128.load(ONE);
  let a = v128.load(state);
  let b = v128.load(state, 16);
  let c = v128.load(state, 32);
  let counter = v128.load(state, 48);
  for (const end = out + bytes; out < end; out += 16) {
    const bits = i32x4.add(i32x4.add(a, counter), b);
    a = v128.xor(b, i32x4.shr_u(b, 9));
    b = i32x4.add(c, i32x4.shl(c, 3));
    c = i32x4.add(v128.or(i32x4.shl(c, 21), i32x4.shr_u(c, 11)), bits);
    counter = i32x4.add(counter, one);
    v128.store(out, v128.or(bits, mask));
  }
  v128.store(state, a);
  v128.store(state, b, 16);
  v128.store(state, c, 32);
  v128.store(state, counter, 48);
}

export function renewKey(): void {
  generate(NOISE_STATE, KEY, 64, i32x4.splat(0));
}

/** MurmurHash3's finaliser: each bit of a word turns about half of the result's. */
function scrambled(words: v128): v128 {
  const once = i32x4.mul(v128.xor(words, i32x4.shr_u(words, 16)), i32x4.splat(0x85ebca6b));
  const twice = i32x4.mul(v128.xor(once, i32x4.shr_u(once, 13)), i32x4.splat(0xc2b2ae35));
  return v128.xor(twice, i32x4.shr_u(twice, 16));
}

/** Fills NOISE for the `count` particles from slot `start`. */
export function drawNoise(start: u32, count: u32): void {
  for (let at: usize = 0; at < 64; at += 16)
    v128.store(own + at, scrambled(i32x4.add(v128.load(at, KEY), i32x4.splat(start))), TILE_STATE);
  generate(own + TILE_STATE, own + NOISE, NOISE_BYTES * count, v128.load(ODD));
}
