import type { Spectra } from '../../analysis/spectra';
import { formatCount, formatFixed, formatNumber, roundTo } from '../../base/decimal';
import type { RunUnits } from '../../formats/trajectory/units';
import { clamp } from '../../numerics/arrays';
import type { Estimate } from '../../workflows/run/observables/means';
import { CONVENTION_WORDS } from '../plots/conventions';
import { having, isOneState, type ShownRun } from './runs';
import { amount } from './units';
import { isContrast, type Weighting } from './weighting';

export function conventionOf({ convention }: Spectra, weighting?: Weighting): string {
  if (weighting && isContrast(weighting))
    return 'Coherent scattering per bead at this contrast. Any error bars are upper bounds.';
  return `${CONVENTION_WORDS[convention]}.`;
}

export function resolutionOf({ shells, duration }: Spectra, units?: RunUnits): string {
  const finest = Math.min(...shells.map((shell) => shell.resolution));
  return `Averaged over t = ${amount(duration, 'time', units)}; lowest q ${amount(shells[0].q, 'waveNumber', units)}; resolves half-widths down to ${amount(finest, 'frequency', units, 2)}.`;
}

export function averagedOver(runs: ShownRun[]): string {
  if (isOneState(runs)) return 'In this one state';
  const [first] = having(runs, 'means');
  return first
    ? `Averages over steps ${formatCount(first.value.from)} to ${formatCount(first.value.to)}`
    : 'Averaging has not begun';
}

export function timesAsLarge(ratio: number): string {
  return ratio >= 1 ? `${formatNumber(ratio, 2)} times` : `1/${formatNumber(1 / ratio, 2)} of`;
}

/** The most decimals with which a value and its error are written out. */
const MOST_DECIMALS = 7;

/** The error to two digits, and the value to the same place. */
export function withError({ value, error }: Estimate): string {
  if (!(error > 0) || !Number.isFinite(value) || !Number.isFinite(error)) return formatNumber(value, 4);
  const decimals = 1 - Math.floor(Math.log10(roundTo(error, 2)));
  if (decimals >= 0 && decimals <= MOST_DECIMALS)
    return `${formatFixed(value, decimals)} ± ${formatFixed(error, decimals)}`;
  const digits = Math.floor(Math.log10(Math.abs(value) || error)) + 1 + decimals;
  return `${formatNumber(value, clamp(digits, 1, 8))} ± ${formatNumber(error, 2)}`;
}
