// From the numbers in a file to the points that can be used.
import { range, sum } from '../../numerics/arrays';
import { formatCount } from '../../base/decimal';
import { InputError, quote } from '../../base/input-error';
import { suspectFillNote, withoutFills } from './fills';
import type { ReadCurve, Reading } from './reading';
import { overlappingSweeps } from './sweeps';
import { asFieldCorrelations } from './siegert';

const MAX_CURVES = 1000;
const FEWEST_POINTS = 3;

const pointsIn = (curves: ReadCurve[]): number => sum(curves.map(({ x }) => x.length));

export function checkCurveCount(count: number): void {
  if (count > MAX_CURVES)
    throw new InputError(`${formatCount(count)} spectra are over the limit of ${MAX_CURVES}.`);
}

/** The finite points that pass the test, by rising x. */
function keeping(curve: ReadCurve, axis: string, isUsable: (n: number) => boolean): ReadCurve {
  const { x, intensity, error, label } = curve;
  const kept = range(x.length)
    .filter((n) => Number.isFinite(x[n] + intensity[n]) && isUsable(n))
    .sort((a, b) => x[a] - x[b]);
  const twice = kept.find((n, place) => place > 0 && x[n] === x[kept[place - 1]]);
  if (twice !== undefined)
    throw new InputError(
      `The spectrum ${quote(label)} has two points at the ${axis} ${x[twice]}. Does the table hold several runs?`,
    );
  const pick = (values: number[]): number[] => kept.map((n) => values[n]);
  return { ...curve, x: pick(x), intensity: pick(intensity), error: error && pick(error) };
}

function checkNotEmpty(curves: ReadCurve[]): void {
  if (curves.length === 0)
    throw new InputError(`No spectrum in the file has ${FEWEST_POINTS} or more usable points.`);
}

/** Instruments mark a masked bin by an error of zero or less. */
export function tidySample(reading: Reading, fills: number[] = []): Reading {
  if (reading.columnQuestion) return reading;
  const atFiniteQ = reading.curves.filter(({ q }) => q !== 0);
  const filled = withoutFills(atFiniteQ, fills);
  const usesErrors =
    filled.curves.every(({ error }) => error) &&
    filled.curves.some(({ error }) => error!.some((value) => value > 0));
  const axis = reading.quantity === 'decay' ? 'time' : 'energy';
  const curves = filled.curves
    .map((curve) =>
      usesErrors
        ? keeping(curve, axis, (n) => curve.error![n] > 0)
        : keeping({ ...curve, error: undefined }, axis, () => true),
    )
    .filter(({ x }) => x.length >= FEWEST_POINTS);
  checkNotEmpty(curves);
  const lostPoints = pointsIn(filled.curves) - pointsIn(curves);
  const lostCurves = atFiniteQ.length - curves.length;
  const merged = filled.curves.find(({ x }) => overlappingSweeps(x).length > 1);
  const converted = asFieldCorrelations(curves);
  const notes = [
    atFiniteQ.length < reading.curves.length && 'The spectrum at q = 0, where nothing relaxes, was left out.',
    ...filled.notes,
    suspectFillNote(curves),
    ...converted.notes,
    merged !== undefined &&
      `The spectrum ${quote(merged.label)} was put together from several sweeps. Check that they are of one sample.`,
    lostPoints > 0 &&
      `${formatCount(lostPoints)} points were left out for being empty, not a number or without a positive error.`,
    lostCurves > 0 && `${lostCurves} spectra with fewer than ${FEWEST_POINTS} points were left out.`,
    !usesErrors && 'Errors are missing, so a fit weighs all points alike.',
  ];
  return {
    ...reading,
    curves: converted.curves,
    notes: [...reading.notes, ...notes.filter((note) => note !== false)],
  };
}

/** A bin with no counts is part of the line, so it stays whatever its error. */
export function tidyResolution(reading: Reading): Reading {
  if (reading.columnQuestion) return reading;
  const filled = withoutFills(reading.curves, []);
  const curves = filled.curves
    .map((curve) => keeping({ ...curve, error: undefined }, 'energy', () => true))
    .filter(({ x, intensity }) => x.length >= FEWEST_POINTS && intensity.some((value) => value !== 0));
  checkNotEmpty(curves);
  const lostCurves = reading.curves.length - curves.length;
  const notes = lostCurves > 0 ? [`${lostCurves} empty spectra were left out.`] : [];
  return { ...reading, curves, notes: [...reading.notes, ...filled.notes, ...notes] };
}
