// The one spectrum that a view shows of a run: a pair's, or all of them at a contrast.
import { blendedSpectrum } from '../../analysis/blended-spectrum';
import type { PairSpectrum, ShellSpectra, Spectra } from '../../analysis/spectra';
import type { Blend } from '../../model/contrast';
import { isCrossPair, type Pair } from '../../model/species';
import type { Vector3 } from '../../numerics/vector3';
import type { Settings } from '../../settings/settings';
import type { Facts } from '../plots/facts';
import type { ScaleKind } from '../plots/figure';
import { normaliser, spectrumScale, subscripted } from '../theory/labels';

export interface Contrast {
  /** The scattering lengths of A, B and the linkers. */
  lengths: Vector3;
  /** What they come to in the run's own convention. */
  blend: Blend;
}

export type Weighting = Pair | Contrast;

const BOUNDS = 'Error bars are upper bounds';

export function isContrast(weighting: Weighting): weighting is Contrast {
  return typeof weighting !== 'string';
}

/** Whether it can be negative. A contrast cannot, since it is one density's correlation with itself. */
export function isSigned(weighting: Weighting): boolean {
  return !isContrast(weighting) && isCrossPair(weighting);
}

export function scaleOf(weighting: Weighting, axes: Settings['axes'] = 'log'): ScaleKind {
  return spectrumScale(isContrast(weighting) ? 'AA' : weighting, axes);
}

export function symbolOf(symbol: 'S' | 'F', weighting: Weighting): string {
  return isContrast(weighting) ? 'I' : subscripted(symbol, weighting);
}

/** What its curves are divided by. */
export function amplitudeName(weighting: Weighting): string {
  return isContrast(weighting) ? 'I(q)' : normaliser(weighting, 'q');
}

export function spectrumOf(shell: ShellSpectra, weighting: Weighting): Omit<PairSpectrum, 'halfWidth'> {
  return isContrast(weighting) ? blendedSpectrum(shell, weighting.blend) : shell.pairs[weighting];
}

export function weightingFacts(weighting: Weighting, { convention }: Spectra): Facts {
  return { pair: isContrast(weighting) ? 'contrast' : weighting, convention };
}

/** How to read a figure's marks, if it has error bars. */
export function keyWithErrors(weighting: Weighting, ...others: (string | false)[]): string | undefined {
  return [...others, isContrast(weighting) && BOUNDS].filter(Boolean).join('. ') || undefined;
}
