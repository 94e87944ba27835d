// What an experiment sees of a mixture: I = Σ_ab b_a b_b √(x_a x_b) S_ab, for scattering lengths b and shares x.
import { sum } from '../numerics/arrays';
import type { Vector3 } from '../numerics/vector3';
import { isCrossPair, PAIR_INDICES, PAIRS, type Pair } from './species';

/** A sum of pairs' correlations. */
export type Blend = readonly (readonly [pair: Pair, weight: number])[];

export function onePair(pair: Pair): Blend {
  return [[pair, 1]];
}

/**
 * `amounts` are the numbers of A, B and linker beads, in any unit. Spectra in the Dynasor convention
 * have none, since they hold the shares already, and ab and ba in one cross term.
 */
export function contrastBlend(lengths: Vector3, amounts?: Vector3): Blend {
  return PAIRS.map((pair) => {
    const [a, b] = PAIR_INDICES[pair];
    const abundance = amounts
      ? ((isCrossPair(pair) ? 2 : 1) * Math.sqrt(amounts[a] * amounts[b])) / sum(amounts)
      : 1;
    return [pair, lengths[a] * lengths[b] * abundance] as const;
  }).filter(([, weight]) => weight !== 0);
}

export function blended(blend: Blend, valueOf: (pair: Pair) => number): number {
  let total = 0;
  for (const [pair, weight] of blend) total += weight * valueOf(pair);
  return total;
}

/** The errors of the pairs are not independent, so this is the most that their sum can have. */
export function blendedError(blend: Blend, errorOf: (pair: Pair) => number): number {
  return sum(blend.map(([pair, weight]) => Math.abs(weight) * errorOf(pair)));
}
