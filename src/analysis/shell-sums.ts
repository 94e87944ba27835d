// Sums over one shell's vectors. A vector's modes are A, B and X, each a real and an imaginary part.
import { MODE_SIZE } from './density-modes';

/** Adds the six pairs' sums to `block` from `at`. It reads `now[start … end)`, and `past` further on by `offset`. */
export type ShellSum = (
  block: Float64Array,
  at: number,
  now: Float64Array,
  past: Float64Array,
  offset: number,
  start: number,
  end: number,
) => void;

/** Re ρ_a(now) ρ_b*(past), symmetrised in a and b. */
export const addProducts: ShellSum = (block, at, now, past, offset, start, end) => {
  let aa = 0,
    bb = 0,
    xx = 0,
    ab = 0,
    ax = 0,
    bx = 0;
  for (let i = start; i < end; i += MODE_SIZE) {
    for (let n = i; n < i + 2; n++) {
      const a = now[n],
        b = now[n + 2],
        x = now[n + 4];
      const pastA = past[offset + n],
        pastB = past[offset + n + 2],
        pastX = past[offset + n + 4];
      aa += a * pastA;
      bb += b * pastB;
      xx += x * pastX;
      ab += a * pastB + b * pastA;
      ax += a * pastX + x * pastA;
      bx += b * pastX + x * pastB;
    }
  }
  addSix(block, at, aa, bb, xx, ab / 2, ax / 2, bx / 2);
};

/** ½ Re Δρ_a Δρ_b*. */
export const addDifferences: ShellSum = (block, at, now, past, offset, start, end) => {
  let aa = 0,
    bb = 0,
    xx = 0,
    ab = 0,
    ax = 0,
    bx = 0;
  for (let i = start; i < end; i += MODE_SIZE) {
    const j = offset + i;
    const aRe = now[i] - past[j],
      aIm = now[i + 1] - past[j + 1];
    const bRe = now[i + 2] - past[j + 2],
      bIm = now[i + 3] - past[j + 3];
    const xRe = now[i + 4] - past[j + 4],
      xIm = now[i + 5] - past[j + 5];
    aa += aRe * aRe + aIm * aIm;
    bb += bRe * bRe + bIm * bIm;
    xx += xRe * xRe + xIm * xIm;
    ab += aRe * bRe + aIm * bIm;
    ax += aRe * xRe + aIm * xIm;
    bx += bRe * xRe + bIm * xIm;
  }
  addSix(block, at, aa / 2, bb / 2, xx / 2, ab / 2, ax / 2, bx / 2);
};

function addSix(
  block: Float64Array,
  at: number,
  aa: number,
  bb: number,
  xx: number,
  ab: number,
  ax: number,
  bx: number,
): void {
  block[at] += aa;
  block[at + 1] += bb;
  block[at + 2] += xx;
  block[at + 3] += ab;
  block[at + 4] += ax;
  block[at + 5] += bx;
}
