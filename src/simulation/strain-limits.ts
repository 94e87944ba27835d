// How far a box can be strained.
import { formatNumber } from '../base/decimal';
import { InputError } from '../base/input-error';
import { CUTOFF, tetherReach } from '../model/constants';
import { widthsOf, type Shape, type StrainMode } from '../model/shape';
import type { ForceField } from '../settings/mixture';
import { COMPOSITION_PARAMETERS } from '../settings/simulation-parameters';
import { THICKEST_SKIN } from './skins';

/** In either direction: a factor of 4.5 in length. */
const MAX_STRETCH = 1.5;

/** A stretch also stops where an edge would leave the range that a box may have. */
export function strainLimits({ box: [x, y, z] }: Shape, mode: StrainMode): [least: number, most: number] {
  if (mode === 'shear') return [-Infinity, Infinity];
  const [shortest, longest] = COMPOSITION_PARAMETERS.box.range.map((edge, n) => edge * (n ? 0.999 : 1.001));
  const least = Math.max(-MAX_STRETCH, Math.log(shortest / x), 2 * Math.log(Math.max(y, z) / longest));
  const most = Math.min(MAX_STRETCH, Math.log(longest / x), 2 * Math.log(Math.min(y, z) / shortest));
  return [Math.min(least, 0), Math.max(most, 0)];
}

/** In a tilted box, the nearest image is found rightly only within half its width. */
export function checkShearable({ box }: Shape, { swelling, linkerSize, tetherLength }: ForceField): void {
  const needed =
    2 * (Math.max(CUTOFF * swelling * Math.max(linkerSize, 1), tetherReach(tetherLength)) + THICKEST_SKIN);
  const width = Math.min(...widthsOf({ box, tilt: box[0] / 2 }));
  if (width < needed)
    throw new InputError(
      `This box is too small to shear: tilted, it would be ${formatNumber(width)} wide, and these beads need ${formatNumber(needed)}.`,
    );
}
