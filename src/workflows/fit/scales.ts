// Units of length and time that bring measured data to where the theory's parameters are of ordinary size.
import type { Measurement } from '../../formats/measured/measurement';
import type { Scales } from '../../formats/measured/units';
import { clamp } from '../../numerics/arrays';
import { FIT_PARAMETERS } from '../../settings/fit-parameters';
import { describePeak } from './measured-resolution';
import { unitsOf } from './measured-target';

/** A middling k or rate within these needs no change. */
const ORDINARY = { k: [0.1, 4], rate: [0.01, 100] };

/** The power of ten that brings a value nearest to 1, unless it is ordinary as it is. */
function decadesFor(value: number, [low, high]: number[]): number {
  return value > 0 && (value < low || value > high) ? -Math.round(Math.log10(value)) : 0;
}

/** From the middle curve's q, and its width or the time at which it has fallen half way. */
export function scalesFor(measurement: Measurement): Scales {
  const units = unitsOf(measurement, { lengthScale: 1, timeScale: 1 });
  const { q = NaN, x, intensity } = measurement.curves[measurement.curves.length >> 1];
  const floor = intensity.reduce((a, b) => Math.min(a, b));
  const rate =
    measurement.quantity === 'decay'
      ? 1 / (units.x.size * x[intensity.findIndex((value) => value <= (intensity[0] + floor) / 2)])
      : (units.x.size * describePeak({ x, y: intensity }, floor).width) / 2;
  const scale = (key: keyof Scales, decades: number): number =>
    clamp(Number(`1e${decades}`), ...FIT_PARAMETERS[key].range);
  return {
    lengthScale: scale('lengthScale', units.q.name ? decadesFor(q * units.q.size, ORDINARY.k) : 0),
    timeScale: scale('timeScale', units.x.name && rate < Infinity ? decadesFor(rate, ORDINARY.rate) : 0),
  };
}
