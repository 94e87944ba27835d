// S(ω) = 2∫₀^T w(t) F(t) cos ωt dt, as weights on the sampled F. Theory goes through the same weights.
import { clamp, range } from '../numerics/arrays';

/**
 * `none` is Dynasor's: Filon's rule up to T. `fixed` is a Parzen taper of length T. `adaptive` also
 * shortens it to eight periods at high ω, which keeps the noise of long lags out of the tail.
 */
export type Taper = 'none' | 'fixed' | 'adaptive';

/** ωT of the shortened taper. A multiple of 4π, at which a constant leaks nothing through Parzen's. */
const ADAPTIVE_PHASE = 16 * Math.PI;

// Five-point Gauss–Legendre rule on [0, 1].
const NODES = [0.046910077030668, 0.2307653449471585, 0.5, 0.7692346550528415, 0.953089922969332];
const NODE_WEIGHTS = [
  0.1184634425280945, 0.2393143352496832, 0.2844444444444444, 0.2393143352496832, 0.1184634425280945,
];

function parzen(x: number): number {
  return x < 0.5 ? 1 - 6 * x * x * (1 - x) : 2 * (1 - x) ** 3;
}

/** The half-width that the window alone gives to a line of no width. */
export function resolution(taper: Taper, window: number): number {
  return (taper === 'none' ? 1.8955 : 4.0076) / window;
}

/** Weights for the first lags, as many as the window reaches. */
export function transformWeights(
  time: readonly number[],
  omega: number,
  taper: Taper,
  window: number,
): Float64Array {
  const length = taper === 'adaptive' ? Math.min(window, ADAPTIVE_PHASE / Math.abs(omega)) : window;
  // Filon's rule interpolates by a parabola on each two intervals; the tapers use a sliding cubic.
  const order = Math.min(taper === 'none' ? 3 : 4, time.length);
  const weights = new Float64Array(time.length);
  let used = 0;
  for (let i = 0; i + 1 < time.length && time[i] < length; i++) {
    const first = clamp(taper === 'none' ? i - (i % 2) : i - 1, 0, time.length - order);
    const span = Math.min(time[i + 1], length) - time[i];
    const pieces = Math.ceil((Math.abs(omega) * span) / 2 + 1e-9);
    for (let node = 0; node < 5 * pieces; node++) {
      const t = time[i] + (span * (Math.floor(node / 5) + NODES[node % 5])) / pieces;
      const share =
        ((2 * span * NODE_WEIGHTS[node % 5]) / pieces) *
        Math.cos(omega * t) *
        (taper === 'none' ? 1 : parzen(t / length));
      for (let j = first; j < first + order; j++) {
        let basis = share;
        for (let m = first; m < first + order; m++) if (m !== j) basis *= (t - time[m]) / (time[j] - time[m]);
        weights[j] += basis;
      }
    }
    used = first + order;
  }
  return weights.subarray(0, used);
}

export function applyWeights(weights: Float64Array, values: ArrayLike<number>): number {
  let total = 0;
  for (let n = 0; n < weights.length; n++) total += weights[n] * values[n];
  return total;
}

/** ω_n = nπ/T, for n up to the number of lags: Dynasor's grid. */
export function evenFrequencies(time: readonly number[]): number[] {
  return range(time.length).map((n) => (n * Math.PI) / time.at(-1)!);
}

/** 2^(n/3), written out because browsers round powers differently. */
const THIRDS = [1, 1.2599210498948732, 1.5874010519681996];

/** Zero, then three to an octave through the paper's ω = 0.5, from below the resolution to 1/Δt. */
export function logFrequencies(time: readonly number[]): number[] {
  const [first, last] = [0.5 / time.at(-1)!, 1 / time[1]].map((omega) =>
    Math.floor(3 * Math.log2(omega / 0.5)),
  );
  return [
    0,
    ...range(last - first + 1).map(
      (n) => THIRDS[(((first + n) % 3) + 3) % 3] * 2 ** (Math.floor((first + n) / 3) - 1),
    ),
  ];
}

/** The ω at which a sampled spectrum first falls to half of its value at ω = 0. */
export function sampledHalfWidth(omega: readonly number[], spectrum: ArrayLike<number>): number {
  const half = spectrum[0] / 2;
  for (let n = 1; n < omega.length && half > 0; n++) {
    if (spectrum[n] <= half)
      return (
        omega[n - 1] +
        ((omega[n] - omega[n - 1]) * (spectrum[n - 1] - half)) / (spectrum[n - 1] - spectrum[n])
      );
  }
  return NaN;
}
