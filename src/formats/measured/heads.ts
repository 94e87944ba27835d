// What the numbers that head the curves are: q, angles, or something to ask about.
import type { ReadCurve } from './reading';
import { WAVE_UNITS, type WaveUnit } from './units';

export interface Heads {
  /** For each curve. */
  places: Pick<ReadCurve, 'q' | 'angle'>[];
  qQuestion?: string;
  notes: string[];
}

/** In 1/nm. Quasielastic scattering ends well below this. */
const LARGEST_LIKELY_Q = 100;
const MOST_LISTED = 24;

export function listed(values: number[]): string {
  return values.slice(0, MOST_LISTED).join(', ') + (values.length > MOST_LISTED ? '…' : '');
}

const WAVELENGTH_OFFER = 'A wavelength turns scattering angles into q.';

function angleQuestion(angles: number[]): string {
  return `The spectra are headed by scattering angles (${listed(angles)}) and not by q. ${WAVELENGTH_OFFER}`;
}

export function headedByQ(values: number[]): Heads {
  return { places: values.map((q) => ({ q })), notes: [] };
}

export function headedByAngles(angles: number[]): Heads {
  return { places: angles.map((angle) => ({ angle })), qQuestion: angleQuestion(angles), notes: [] };
}

export function headedByUnknown(values: number[], qQuestion: string): Heads {
  const isCount = values.every((value, n) => Number.isInteger(value) && value === values[0] + n);
  const mayBeAngles = !isCount && values.every((value) => Math.abs(value) <= 180);
  return { places: values.map((angle) => (mayBeAngles ? { angle } : {})), qQuestion, notes: [] };
}

/** Numbers with no name are q only if they can be neither counts nor angles. Without a unit they are judged as 1/Å. */
export function headedByNumbers(values: number[], unit: WaveUnit = '1/Å'): Heads {
  const start = 'The spectra are headed by';
  if (values.every(Number.isInteger))
    return headedByUnknown(
      values,
      `${start} whole numbers (${listed(values)}), which look like spectrum numbers and not values of q.`,
    );
  if (values.some((value) => value * (WAVE_UNITS[unit] ?? 0) > LARGEST_LIKELY_Q))
    return headedByUnknown(
      values,
      `${start} ${listed(values)}, too large for q in ${unit}. They may be scattering angles, which a wavelength turns into q.`,
    );
  return { ...headedByQ(values), notes: ['The number that heads each spectrum was taken for q.'] };
}

export function placed(curves: ReadCurve[], { places }: Heads): ReadCurve[] {
  return curves.map((curve, n) => ({ ...curve, q: undefined, angle: undefined, ...places[n] }));
}

export function repeatedQ(curves: ReadCurve[]): number | undefined {
  const qs = curves.map(({ q }) => q);
  return qs.find((q, n) => q !== undefined && qs.indexOf(q) < n);
}

/** Why some of these curves have no q, if that is so. */
export function questionAboutQ(curves: ReadCurve[]): string | undefined {
  if (curves.every(({ q }) => q !== undefined)) return undefined;
  const angles = curves.flatMap(({ angle }) => angle ?? []);
  return angles.length === curves.length
    ? angleQuestion(angles)
    : 'The file does not give q for each spectrum.';
}
