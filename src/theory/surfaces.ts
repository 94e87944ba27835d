import { PAIRS, perPair, type PerPair } from '../model/species';
import type { Prediction } from './response';

function fillPointByPoint(
  prediction: Prediction,
  k: readonly number[],
  omega: readonly number[],
  planes: PerPair<Float64Array>,
): void {
  for (const pair of PAIRS) planes[pair].fill(NaN);
  k.forEach((value, column) => {
    const response = prediction.at(value);
    if (!response) return;
    for (const pair of prediction.pairs)
      omega.forEach((w, row) => (planes[pair][row * k.length + column] = response.spectrum(pair, w)));
  });
}

/**
 * All six S(k,ω), with k running fastest; NaN where the theory has no answer. They are views of
 * `out`, one after the other, which callers in a hurry reuse: fresh memory costs more than the arithmetic.
 */
export function surfaces(
  prediction: Prediction,
  k: readonly number[],
  omega: readonly number[],
  out: Float64Array = new Float64Array(PAIRS.length * k.length * omega.length),
): PerPair<Float64Array> {
  const size = k.length * omega.length;
  const planes = perPair((_, n) => out.subarray(n * size, (n + 1) * size));
  if (prediction.fillSurfaces) prediction.fillSurfaces(k, omega, out);
  else fillPointByPoint(prediction, k, omega, planes);
  return planes;
}
