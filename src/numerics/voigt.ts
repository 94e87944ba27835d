import { range, sum } from './arrays';

// The Faddeeva function by Weideman's rational expansion (SIAM J. Numer. Anal. 31, 1497, 1994).
const TERMS = 32;
/** Beyond this |z| a short continued fraction is as good. */
const FAR = 50;
const SCALE = Math.sqrt(TERMS / Math.SQRT2);

const COEFFICIENTS = Float64Array.from(range(TERMS), (n) => {
  const samples = range(4 * TERMS - 1).map((index) => {
    const angle = ((index + 1 - 2 * TERMS) * Math.PI) / (2 * TERMS);
    const t = SCALE * Math.tan(angle / 2);
    return Math.exp(-t * t) * (SCALE ** 2 + t * t) * Math.cos((n + 1) * angle);
  });
  return sum(samples) / (4 * TERMS);
});

/** Re w(x + iy), for y ≥ 0. */
function faddeevaReal(x: number, y: number): number {
  if (x * x + y * y > FAR * FAR) {
    // Two steps of its continued fraction: w = i(z² − 1)/(√π z (z² − 3/2)).
    const [squareRe, squareIm] = [x * x - y * y - 1.5, 2 * x * y];
    const [belowRe, belowIm] = [x * squareRe - y * squareIm, x * squareIm + y * squareRe];
    return (
      ((squareRe + 0.5) * belowIm - squareIm * belowRe) / (Math.sqrt(Math.PI) * (belowRe ** 2 + belowIm ** 2))
    );
  }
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
