import { distance, monomerCount, type Configuration } from '../model/configuration';
import { range } from '../numerics/arrays';

export function linkerLengths(state: Configuration): number[] {
  const firstBead = monomerCount(state);
  return range(state.linkers).map((n) => distance(state, firstBead + 2 * n, firstBead + 2 * n + 1));
}

/** Lengths are binned evenly in ln r. */
const [SHORTEST, BIN, BINS] = [0.4, 0.07, 68];

export const LENGTH_BINS = range(BINS).map((n) => SHORTEST * Math.exp(BIN * (n + 0.5)));

/** The share of the linkers per unit of ln r, in each of `LENGTH_BINS`. */
export function lengthDensity(lengths: readonly number[]): number[] {
  const density = LENGTH_BINS.map(() => 0);
  for (const length of lengths) {
    const bin = Math.floor(Math.log(length / SHORTEST) / BIN);
    if (bin >= 0 && bin < BINS) density[bin] += 1 / (BIN * lengths.length);
  }
  return density;
}
