// The ILL's INX: for each spectrum a line of eight counts, a title, two lines of parameters, and the points.
import { range, sum } from '../../numerics/arrays';
import { parseDecimal, roundTo } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { valueOf } from './cells';
import { headedByUnknown, listed, placed } from './heads';
import type { Answers } from './measurement';
import type { ReadCurve, Reading } from './reading';
import { axisOf } from './statements';
import { checkCurveCount } from './tidy';

/** A neutron's energy in meV times the square of its wavelength in Å. */
const ENERGY_AT_ONE_ANGSTROM = 81.8042;

interface Counts {
  /** The lines after this one that belong to the spectrum. */
  lines: number;
  titleLines: number;
  points: number;
}

/** The first count is the sum of the others, which give the lines of each part. */
function countsIn(line = ''): Counts | undefined {
  const cells = line.trim().split(/\s+/, 9);
  if (cells.length !== 8 || !cells.every((cell) => /^\d{1,9}$/.test(cell))) return undefined;
  const [lines, ...parts] = cells.map(Number);
  return lines === sum(parts) && parts[1] > 0 && parts[6] > 0
    ? { lines, titleLines: parts[0], points: parts[6] }
    : undefined;
}

/** In Fortran's fixed widths a minus sign may be all that parts two numbers, and stars stand for one that is too wide. */
function cellsOf(line: string): string[] {
  return line
    .replace(/(?<=[\d.])-(?=\d*\.)/g, ' -')
    .replace(/\*+/g, ' nan ')
    .trim()
    .split(/\s+/);
}

function readPoints(lines: string[], first: number, count: number, label: string): ReadCurve {
  const rows = range(count).map((n) => {
    const all = cellsOf(lines[first + n]);
    // IN16 starts each row with the number of its channel.
    const cells = all.length === 4 && Number.isInteger(Number(all[0])) ? all.slice(1) : all;
    if (cells.length !== 3)
      throw new InputError(`Line ${first + n + 1}: expected an energy, an intensity and its error.`);
    return cells.map((cell) => valueOf(cell, first + n + 1));
  });
  const [x, intensity, error] = range(3).map((column) => rows.map((row) => row[column]));
  return { label, x, intensity, error };
}

export function readInx(lines: string[], answers: Answers): Reading | undefined {
  let at = lines.findIndex((line) => line.trim());
  if (!countsIn(lines[at])) return undefined;
  const last = lines.findLastIndex((line) => line.trim());
  const curves: ReadCurve[] = [];
  const parameters: number[][] = [];
  for (; at <= last; at++) {
    if (!lines[at].trim()) continue;
    const counts = countsIn(lines[at]);
    if (!counts)
      throw new InputError(`Line ${at + 1}: expected the eight counts that start a spectrum of an INX file.`);
    if (at + counts.lines > last)
      throw new InputError(
        `Line ${at + 1} of this INX file promises ${counts.lines} more lines, but ${last - at} follow. Is it cut short?`,
      );
    const parameterLine = at + counts.titleLines + 1;
    const [head, ...others] = cellsOf(lines[parameterLine]);
    parameters.push([valueOf(head, parameterLine + 1), ...others.map(parseDecimal)]);
    curves.push(
      readPoints(
        lines,
        at + 1 + counts.lines - counts.points,
        counts.points,
        `spectrum ${curves.length + 1}`,
      ),
    );
    checkCurveCount(curves.length);
    at += counts.lines;
  }
  // The field is meant for the angle, but programs that bin to constant q put q there.
  const values = parameters.map(([value]) => value);
  const wavelength = roundTo(Math.sqrt(ENERGY_AT_ONE_ANGSTROM / parameters[0][1]), 4);
  const hint = Number.isFinite(wavelength) ? `, and the file’s incident energy means ${wavelength} Å` : '';
  const heads = headedByUnknown(
    values,
    `An INX file does not say whether its spectra’s values, ${listed(values)}, are q or scattering angles. A wavelength turns angles into q${hint}.`,
  );
  return {
    format: 'inx',
    ...axisOf(undefined, '', [], answers),
    curves: placed(curves, heads),
    qQuestion: heads.qQuestion,
    notes: [],
  };
}
