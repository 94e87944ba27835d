// How far beyond their reach the kernel lists pairs, in σ. A thick skin lasts longer, but holds more idle pairs.
import { particleCount, type Configuration } from '../model/configuration';
import { volumeOf } from '../model/shape';

/** Any more would take in a stiff chain's third neighbours. */
export const THICKEST_SKIN = 1.65;

/** Particles per σ³. Above it, lists are so long that renewing them often costs less than reading them.
 * It is no round number, since a box at the limit could cross it by rounding as it deforms. */
const DENSE = Math.SQRT2 - 1;

export function skinsFor(
  system: Configuration,
): [wide: number, late: number, near: number, isDense: boolean] {
  const isDense = particleCount(system) / volumeOf(system) > DENSE;
  return isDense ? [1.05, 0.25, 0.3, true] : [THICKEST_SKIN, 0.42, 0.42, false];
}
