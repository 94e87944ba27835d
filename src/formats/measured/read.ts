import { range, sum } from '../../numerics/arrays';
import { formatCount } from '../../base/decimal';
import { InputError, quote } from '../../base/input-error';
import type { FileFormat } from '../file-format';
import type { Source } from '../stream/source';
import { namingFile, readText } from '../stream/text';
import { readDave, readMantid } from './blocks';
import { toGrid } from './cells';
import type { Answers, MeasuredCurve, Measurement } from './measurement';
import { readTable } from './table';

const MAX_BYTES = 20e6;
const MAX_CURVES = 1000;
const FEWEST_POINTS = 3;

const pointsIn = (curves: MeasuredCurve[]): number => sum(curves.map(({ energy }) => energy.length));

/** The usable points, by rising energy. Instruments mark a masked bin by an error of zero or less. */
function tidied(curve: MeasuredCurve, usesErrors: boolean): MeasuredCurve {
  const { energy, intensity, label } = curve;
  const error = usesErrors ? curve.error : undefined;
  const kept = range(energy.length)
    .filter((n) => Number.isFinite(energy[n] + intensity[n]) && (!error || error[n] > 0))
    .sort((a, b) => energy[a] - energy[b]);
  const twice = kept.find((n, place) => place > 0 && energy[n] === energy[kept[place - 1]]);
  if (twice !== undefined)
    throw new InputError(
      `The spectrum ${quote(label)} has two points at the energy ${energy[twice]}. Does the table hold several runs?`,
    );
  return {
    ...curve,
    energy: kept.map((n) => energy[n]),
    intensity: kept.map((n) => intensity[n]),
    error: error && kept.map((n) => error[n]),
  };
}

export function parseMeasurement(text: string, answers: Answers = {}): Measurement {
  const grid = toGrid(text);
  const read = readDave(grid.rows) ?? readMantid(grid.rows) ?? readTable(grid, answers.columns);
  if (read.curves.length > MAX_CURVES)
    throw new InputError(
      `${formatCount(read.curves.length)} spectra are over the limit of ${MAX_CURVES}. Is q constant along each?`,
    );
  const usesErrors =
    read.curves.every(({ error }) => error) &&
    read.curves.some(({ error }) => error!.some((value) => value > 0));
  const atFiniteQ = read.curves.filter(({ q }) => q !== 0);
  const curves = atFiniteQ
    .map((curve) => tidied(curve, usesErrors))
    .filter(({ energy }) => energy.length >= FEWEST_POINTS);
  if (curves.length === 0 && !read.columnQuestion)
    throw new InputError(`No spectrum in the file has ${FEWEST_POINTS} or more usable points.`);
  if (answers.q && answers.q.length !== curves.length)
    throw new InputError(
      `The file has ${curves.length} spectra, but ${answers.q.length} values of q were given.`,
    );
  const answered = curves.map((curve, n) => ({ ...curve, q: answers.q?.[n] ?? curve.q }));
  const odd = answered.find(({ q }) => q !== undefined && !(q > 0));
  if (odd)
    throw new InputError(`q must be positive, but it is ${odd.q} for the spectrum ${quote(odd.label)}.`);
  const [lostPoints, lostCurves] = [pointsIn(atFiniteQ) - pointsIn(curves), atFiniteQ.length - curves.length];
  const notes = [
    ...read.notes,
    grid.decimalComma && 'Commas were read as decimal marks.',
    atFiniteQ.length < read.curves.length && 'The spectrum at q = 0, where nothing relaxes, was left out.',
    lostPoints > 0 &&
      `${formatCount(lostPoints)} points were left out for being empty, not a number or without a positive error.`,
    lostCurves > 0 && `${lostCurves} spectra with fewer than ${FEWEST_POINTS} points were left out.`,
    curves.length > 0 &&
      !usesErrors &&
      'There are no errors for every spectrum, so a fit weighs all points alike.',
  ];
  return {
    ...read,
    curves: answered,
    energyUnit: answers.energyUnit ?? read.energyUnit,
    qUnit: answers.qUnit ?? read.qUnit,
    qQuestion: answers.q ? undefined : read.qQuestion,
    notes: notes.filter((note) => note !== false),
  };
}

/** Reads a table, a DAVE grouped file or Mantid's SaveAscii. What it cannot tell, it leaves open for `answers`. */
export function readMeasurement(source: Source, answers: Answers = {}): Promise<Measurement> {
  return namingFile(source, async () => parseMeasurement(await readText(source, MAX_BYTES), answers));
}

/** Text that is nothing else may be a table. */
export const SPECTRA_TABLE: FileFormat<'spectra'> = {
  id: 'table',
  name: 'a table of spectra',
  recognises: ({ text }) => text.trim() !== '',
  holds: 'spectra',
  open: readMeasurement,
};
