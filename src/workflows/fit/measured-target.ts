import { InputError } from '../../base/input-error';
import { openQuestions, type MeasuredCurve, type Measurement } from '../../formats/measured/measurement';
import { toFrequency, toTime, toWaveNumber, type Scales } from '../../formats/measured/units';
import { indexOfNearest } from '../../numerics/arrays';
import type { FitSettings } from '../../settings/fit-parameters';
import { resolutionOf } from '../../theory/resolution';
import { inTime, throughResolution, withDetailedBalance, type Instrument } from './instrument';
import { throughMeasured } from './measured-resolution';
import type { Target, Unit } from './target';

export interface Measured {
  measurement: Measurement;
  /** The instrument's own line: one for all q, or one for each. */
  resolution?: Measurement;
}

function unitOf<Name extends string>(
  name: Name | undefined,
  convert: (value: number, unit: Name, scales: Scales) => number,
  scales: Scales,
): Unit {
  return name ? { name: name === 'reduced' ? '' : name, size: convert(1, name, scales) } : { size: 1 };
}

export function unitsOf(
  { quantity, energyUnit, timeUnit, qUnit }: Measurement,
  scales: Scales,
): Target['units'] {
  return {
    q: unitOf(qUnit, toWaveNumber, scales),
    x: quantity === 'decay' ? unitOf(timeUnit, toTime, scales) : unitOf(energyUnit, toFrequency, scales),
  };
}

/** Values of q that differ by less than this share are one detector group's. */
const SAME_Q = 0.05;

function resolutionFor(
  n: number,
  { measurement, resolution }: Required<Measured>,
  scales: Scales,
): MeasuredCurve {
  const { curves } = resolution;
  const { q, label } = measurement.curves[n];
  if (curves.length === 1) return curves[0];
  if (q !== undefined && curves.every((curve) => curve.q !== undefined)) {
    const [own, theirs] = [measurement, resolution].map((each) => unitsOf(each, scales).q);
    const qs = curves.map((curve) => curve.q! * (own.name && theirs.name ? theirs.size / own.size : 1));
    const nearest = indexOfNearest(qs, q);
    if (Math.abs(qs[nearest] / q - 1) < SAME_Q) return curves[nearest];
    throw new InputError(
      `The resolution has no spectrum near q = ${q}. Give one for each q, or one for all.`,
    );
  }
  if (curves.length === measurement.curves.length) return curves[n];
  const namesake = curves.find((curve) => curve.label === label);
  if (namesake) return namesake;
  throw new InputError(
    `The resolution has ${curves.length} spectra and the sample ${measurement.curves.length}. Give one for each, or one for all.`,
  );
}

function instrumentsFor(measured: Measured, settings: FitSettings): Instrument[] {
  const { measurement, resolution } = measured;
  const { x: unit } = unitsOf(measurement, settings);
  const { sampleTemperature, timeScale } = settings;
  if (measurement.quantity === 'decay') {
    if (resolution)
      throw new InputError('A resolution applies to spectra. Divide F(q,t) by the instrument’s own first.');
    return measurement.curves.map(() => inTime);
  }
  if (resolution?.quantity === 'decay')
    throw new InputError('The resolution must be a spectrum, not a decay in time.');
  if (sampleTemperature && unit.name === undefined)
    throw new InputError('The detailed-balance factor needs the file’s unit of energy.');
  const theirs = resolution && unitsOf(resolution, settings).x;
  const { size } = unit.name && theirs?.name ? theirs : unit;
  return measurement.curves.map((_, n) => {
    const line = resolution && resolutionFor(n, { measurement, resolution }, settings);
    const instrument = line
      ? throughMeasured({ x: line.x.map((energy) => energy * size), y: line.intensity })
      : throughResolution(resolutionOf(settings.resolutionShape, settings.resolution * unit.size));
    return sampleTemperature ? withDetailedBalance(instrument, sampleTemperature, timeScale) : instrument;
  });
}

/** Line shapes need neither q nor units, so an open question about those is an obstacle only to a theory. */
export function targetFromMeasurement(measured: Measured, settings: FitSettings): Target {
  const { measurement, resolution } = measured;
  const questions = openQuestions(measurement);
  if (questions.columns) throw new InputError(questions.columns);
  const units = unitsOf(measurement, settings);
  const instruments = instrumentsFor(measured, settings);
  const kind = measurement.quantity === 'decay' ? 'decay' : 'spectrum';
  const hasResolution = kind === 'decay' || resolution !== undefined || settings.resolution > 0;
  const caveats = [
    !hasResolution && 'No instrument resolution was applied, so its width counts as the sample’s.',
    resolution && settings.resolution > 0 && 'The measured resolution was used, and not the given width.',
    resolution &&
      resolution.energyUnit !== measurement.energyUnit &&
      !(units.x.name && unitsOf(resolution, settings).x.name) &&
      'The resolution’s unit of energy was taken to be the sample’s.',
  ];
  return {
    kind,
    curves: measurement.curves.map(({ q = NaN, x, intensity, error }, n) => ({
      q: q * units.q.size,
      x: x.map((value) => value * units.x.size),
      value: intensity,
      error,
      instrument: instruments[n],
    })),
    units,
    hasResolution,
    obstacle: Object.values(questions).join(' ') || undefined,
    caveats: caveats.filter((caveat) => typeof caveat === 'string'),
  };
}

export function resolutionNotes(resolution: Measurement | undefined): string[] {
  return resolution?.notes.map((note) => `Resolution: ${note}`) ?? [];
}
