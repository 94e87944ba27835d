import { range, sum } from './arrays';

// The Faddeeva function by Weideman's rational expansion (SIAM J. Numer. Anal. 31, 1497, 1994).
const TERMS = 32;
const SCALE = Math.sqrt(TERMS / Math.SQRT2);

const COEFFICIENTS = range(TERMS).map((n) => {
  const samples = range(4 * TERMS - 1).map((index) => {
    const angle = ((index + 1 - 2 * TERMS) * Math.PI) / (2 * TERMS);
    const t = SCALE * Math.tan(angle / 2);
    return Math.exp(-t * t) * (SCALE ** 2 + t * t) * Math.cos((n + 1) * angle);
  });
  return sum(samples) / (4 * TERMS);
});

/** Re w(x + iy), for y ≥ 0. */
function faddeevaReal(x: number, y: number): number {
  // With u = 1/(L − iz) and Z = (L + iz)·u:  w = u·(2u·Σ aₙ Zⁿ + 1/√π).
  const modulus = (SCALE + y) ** 2 + x * x;
  const uRe = (SCALE + y) / modulus;
  const uIm = x / modulus;
  const zRe = (SCALE - y) * uRe - x * uIm;
  const zIm = (SCALE - y) * uIm + x * uRe;
  let re = 0;
  let im = 0;
  for (let n = TERMS - 1; n >= 0; n--) {
    const next = re * zRe - im * zIm + COEFFICIENTS[n];
    im = re * zIm + im * zRe;
    re = next;
  }
  return uRe * (2 * (uRe * re - uIm * im) + 1 / Math.sqrt(Math.PI)) - uIm * 2 * (uRe * im + uIm * re);
}

/** A Lorentzian of half-width `gamma` convolved with a Gaussian of standard deviation `sigma`; of unit area. */
export function voigt(x: number, gamma: number, sigma: number): number {
  if (sigma === 0) return gamma / (Math.PI * (x * x + gamma * gamma));
  return (
    faddeevaReal(x / (sigma * Math.SQRT2), gamma / (sigma * Math.SQRT2)) / (sigma * Math.sqrt(2 * Math.PI))
  );
}
