import { PAIRS, perPair, type Pair, type PerPair } from '../numerics/species';
import type { Theory } from './model';
import { hasModes, modesAt, weightOf, type System } from './relaxation';

/** S(k,ω) for each of `pairs`, with k running fastest; the others are empty. Masked columns are NaN. */
export function surfaces(
  theory: Theory,
  system: System,
  k: readonly number[],
  omega: readonly number[],
  pairs: readonly Pair[] = PAIRS,
): PerPair<Float64Array> {
  const columns = k.length;
  const rates2 = new Float64Array(3 * columns).fill(NaN);
  const weights = pairs.map(() => new Float64Array(3 * columns));
  k.forEach((value, column) => {
    const modes = modesAt(theory, value, system);
    if (!hasModes(modes)) return;
    modes.forEach((mode, n) => {
      rates2[3 * column + n] = mode.rate ** 2;
      pairs.forEach((pair, p) => (weights[p][3 * column + n] = weightOf(mode, pair)));
    });
  });
  const result = perPair((pair) => new Float64Array(pairs.includes(pair) ? columns * omega.length : 0));
  const lorentzians = new Float64Array(3 * columns);
  for (let row = 0; row < omega.length; row++) {
    const omega2 = omega[row] ** 2;
    for (let n = 0; n < lorentzians.length; n++) lorentzians[n] = 1 / (omega2 + rates2[n]);
    for (let p = 0; p < pairs.length; p++) sumModes(weights[p], lorentzians, result[pairs[p]], row * columns);
  }
  return result;
}

function sumModes(weights: Float64Array, lorentzians: Float64Array, out: Float64Array, at: number): void {
  for (let n = 0; n < weights.length; n += 3) {
    out[at++] =
      weights[n] * lorentzians[n] + weights[n + 1] * lorentzians[n + 1] + weights[n + 2] * lorentzians[n + 2];
  }
}
