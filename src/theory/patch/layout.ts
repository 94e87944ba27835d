// What a film of the density holds. A square, periodic patch with the side ℓ has
//
//     δρ(r,t) = (1/ℓ) Σ_k ρ_k(t) exp(ik·r)        ⟨ρ_k(t) ρ_k*(0)⟩ = F(k,t)
import type { Blend } from '../../model/contrast';
import type { Pair } from '../../model/species';
import { range } from '../../numerics/arrays';

/** The shortest wave fits this many times across the patch. */
export const MOST_WAVES = 14;
/** A film is a loop of this many frames, and has the theory's F up to half of it. */
export const FRAMES = 512;
/** The frames for which a ripple is followed. */
export const RIPPLE_FRAMES = 128;

/** k in units of 2π/ℓ. Only one of k and −k is listed, since the density is real. */
export const WAVES: readonly { x: number; y: number }[] = range(MOST_WAVES + 1)
  .flatMap((x) => range(2 * MOST_WAVES + 1).map((n) => ({ x, y: n - MOST_WAVES })))
  .filter(({ x, y }) => (x > 0 || y > 0) && Math.hypot(x, y) <= MOST_WAVES);

/** Where the real part of ρ_k(t) is in a layer's `amplitudes`. The imaginary part follows it. */
export function placeOf(wave: number, frame: number): number {
  return 2 * (wave * FRAMES + (frame % FRAMES));
}

/** Round numbers, which are kept while they suit so that a change of k or of a rate can be seen. */
export interface Scales {
  /** The side, before it is adjusted to hold a whole number of ripples. */
  length: number;
  /** The time that `RIPPLE_FRAMES` span. */
  duration: number;
}

export interface FilmRequest {
  pair: Pair;
  /** Takes the pair's place. */
  blend?: Blend;
  /** The ripple's wave number. */
  k: number;
  /** Those of the last film. */
  kept?: Scales;
  seed: number;
}

/** One density. */
export interface Layer {
  amplitudes: Float32Array;
  /** The root mean square of δρ. */
  spread: number;
  /** F(k,t) between this density and the first, over the geometric mean of their S(k), at each of the ripple's frames. */
  decay: number[];
  /** S(k) at the ripple's k. */
  structure: number;
}

export interface Film {
  request: FilmRequest;
  scales: Scales;
  /** ℓ */
  side: number;
  /** The ripple's place in `WAVES`. Absent if the theory has no answer at its k. */
  ripple?: number;
  /** How many of `WAVES` are left out because the theory has no answer for them. */
  missing: number;
  /** One, or two for a cross pair. */
  layers: Layer[];
}
