// What plots, comparisons and fits know of a theory: S(ω) and F(t) at each k, however it finds them.
import type { Pair } from '../model/species';

/** An instrument's line, of unit area: a Gaussian convolved with a Lorentzian. Either width may be 0. */
export interface Resolution {
  /** The Gaussian's standard deviation. */
  sigma: number;
  /** The Lorentzian's half-width. */
  gamma: number;
}

/** A theory at one k. It is asked only about the pairs that its prediction lists. */
export interface TheoryResponse {
  /** S(k,ω) = ∫ F(k,t) exp(iωt) dt */
  spectrum(pair: Pair, omega: number): number;
  /** F(k,t); at t = 0 it is the static structure factor S(k). */
  correlation(pair: Pair, time: number): number;
  /** Where it is known, it shortens the search for a half-width. */
  readonly slowestRate?: number;
  /** S(k,ω) convolved with the resolution, where that has a closed form. */
  broadened?(pair: Pair, omega: number, resolution: Resolution): number;
}

/** A theory at one set of parameters. */
export interface Prediction {
  /** Those that it describes. A cross pair comes with its two diagonal ones. */
  pairs: readonly Pair[];
  /** Undefined where it has no answer. */
  at(k: number): TheoryResponse | undefined;
  /** Why it has no answer at any k. */
  obstacle?: string;
  /** Ways in which the parameters are outside its range. */
  warnings: string[];
  /** A faster way to all that `surfaces` writes to `out`. */
  fillSurfaces?(k: readonly number[], omega: readonly number[], out: Float64Array): void;
}

/** Undefined where the theory has no answer at this k, or does not describe the pair. */
export function responseFor(prediction: Prediction, pair: Pair, k: number): TheoryResponse | undefined {
  return prediction.pairs.includes(pair) ? prediction.at(k) : undefined;
}

/** Stands in for the slowest rate of a response that does not give one. */
const VERY_SLOW = 1e-15;

/** The lowest ω at which S(k,ω) has fallen to half of S(k,0); NaN if it has no such peak. */
export function halfWidth(response: TheoryResponse, pair: Pair): number {
  return halfWidthOf((omega) => response.spectrum(pair, omega), response.slowestRate);
}

export function halfWidthOf(spectrum: (omega: number) => number, slowestRate?: number): number {
  const peak = spectrum(0);
  if (peak === 0 || !Number.isFinite(peak)) return NaN;
  const isAboveHalf = (omega: number): boolean => spectrum(omega) / peak > 0.5;
  let low = (slowestRate || VERY_SLOW) / 1024;
  while (isAboveHalf(2 * low)) if ((low *= 2) === Infinity) return NaN;
  let high = 2 * low;
  for (let i = 0; i < 40; i++) {
    const middle = (low + high) / 2;
    if (isAboveHalf(middle)) low = middle;
    else high = middle;
  }
  return low;
}
