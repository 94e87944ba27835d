import type { Spectra } from '../../analysis/spectra';
import { formatNumber } from '../../base/decimal';
import type { RunUnits } from '../../formats/trajectory/units';
import type { Estimate } from '../../workflows/run/observables/means';
import { amount } from './units';

export function conventionOf({ convention }: Spectra): string {
  return convention === 'species'
    ? 'Species convention: per √(N_a N_b), tapered.'
    : 'Dynasor convention: per particle, no taper.';
}

export function resolutionOf({ shells, duration }: Spectra, units?: RunUnits): string {
  const finest = Math.min(...shells.map((shell) => shell.resolution));
  return `Averaged over t = ${amount(duration, 'time', units)}; lowest q ${amount(shells[0].q, 'waveNumber', units)}; resolves half-widths down to ${amount(finest, 'frequency', units, 2)}.`;
}

/** A value to the precision that its error warrants. */
export function withError({ value, error }: Estimate): string {
  if (!(error > 0) || !Number.isFinite(value)) return formatNumber(value, 4);
  const digits = Math.floor(Math.log10(Math.abs(value) || error)) - Math.floor(Math.log10(error)) + 2;
  return `${formatNumber(value, Math.min(Math.max(digits, 1), 8))} ± ${formatNumber(error, 2)}`;
}
