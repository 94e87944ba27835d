// Apart from the rest of a weighting, since the first screen has no use for the transforms that this needs.
import { blendedWidths } from '../../analysis/blended-widths';
import type { PairSpectrum, Spectra } from '../../analysis/spectra';
import { isContrast, type Weighting } from './weighting';

export function halfWidthsOf(spectra: Spectra, weighting: Weighting): PairSpectrum['halfWidth'][] {
  return isContrast(weighting)
    ? blendedWidths(spectra, weighting.blend)
    : spectra.shells.map(({ pairs }) => pairs[weighting].halfWidth);
}
