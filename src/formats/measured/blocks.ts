// Formats in which spectra follow each other: DAVE's grouped files and Mantid's SaveAscii.
import { range } from '../../numerics/arrays';
import { InputError } from '../../base/input-error';
import { isData, startsWithNumber, valueOf, type Row } from './cells';
import type { MeasuredCurve, Measurement } from './measurement';
import { energyUnitIn, waveUnitIn } from './units';

const textOf = (row: Row | undefined): string => row?.cells.join(' ') ?? '';

/** The rows of numbers, and any that start like one but go wrong. */
function numberRows(rows: Row[]): Row[] {
  const first = rows.findIndex(isData);
  return first < 0 ? [] : rows.slice(first).filter((row) => isData(row) || startsWithNumber(row));
}

/** Two counts, the energies, the q values, then for each q rows of intensity and error. */
export function readDave(rows: Row[]): Measurement | undefined {
  const numbers = numberRows(rows);
  if (
    numbers.length < 4 ||
    numbers.slice(0, 4).some(({ cells }) => cells.length > 1) ||
    !numbers.slice(0, 2).every(({ cells }) => /^\d+$/.test(cells[0]))
  )
    return undefined;
  const [energies, groups] = numbers.map(({ cells }) => Number(cells[0]));
  const dataStart = 2 + energies + groups;
  const expected = dataStart + energies * groups;
  if (numbers.length !== expected) {
    throw new InputError(
      `This DAVE file promises ${groups} groups of ${energies} points, which take ${expected} lines of numbers, but it has ${numbers.length}. Is it cut short?`,
    );
  }
  const values = numbers.map(({ cells, line }, n) => {
    if (cells.length !== (n < dataStart ? 1 : 2))
      throw new InputError(
        `Line ${line}: expected ${n < dataStart ? 'one value' : 'an intensity and its error'}.`,
      );
    return cells.map((cell) => valueOf(cell, line));
  });
  const headingBefore = (n: number): string => textOf(rows[rows.indexOf(numbers[n]) - 1]);
  const [energyHeading, qHeading] = [headingBefore(2), headingBefore(2 + energies)];
  if (waveUnitIn(energyHeading) && energyUnitIn(qHeading))
    throw new InputError('This DAVE file is grouped by energy. Save it with one group for each q.');
  const isQ = /\bq\b/i.test(qHeading) || waveUnitIn(qHeading) !== undefined;
  const curves = range(groups).map((group): MeasuredCurve => {
    const block = values.slice(dataStart + group * energies, dataStart + (group + 1) * energies);
    return {
      label: `group ${group}`,
      q: isQ ? values[2 + energies + group][0] : undefined,
      x: values.slice(2, 2 + energies).flat(),
      intensity: block.map(([intensity]) => intensity),
      error: block.map(([, error]) => error),
    };
  });
  const qQuestion = isQ
    ? undefined
    : 'The file does not say that its groups are values of q; they may be angles or detectors.';
  return {
    format: 'dave',
    quantity: 'spectrum',
    curves,
    energyUnit: energyUnitIn(energyHeading),
    qUnit: waveUnitIn(qHeading),
    qQuestion,
    notes: [],
  };
}

/** A lone number, which is q or a spectrum's number, then rows of X, Y and E. */
export function readMantid(rows: Row[]): Measurement | undefined {
  const numbers = numberRows(rows);
  if (numbers[0]?.cells.length !== 1 || numbers.every(({ cells }) => cells.length < 2)) return undefined;
  const heading = rows.slice(0, rows.indexOf(numbers[0])).map(textOf).join(' ');
  // A spreadsheet pads every line to one width. Then only Mantid's own heading tells a block's head from an empty row.
  const isPadded = !numbers[0].isLone;
  if (isPadded && !/(^| )X\b.* Y E\b/.test(heading)) return undefined;
  const hasErrors = numbers.some(({ cells }) => cells.length > 2);
  const blocks: MeasuredCurve[] = [];
  for (const { cells, line, isLone } of numbers) {
    const [first, intensity = NaN, error = NaN] = cells.map((cell) => valueOf(cell, line));
    if (isPadded ? cells.length === 1 : isLone) {
      blocks.push({
        label: cells[0],
        q: first,
        x: [],
        intensity: [],
        error: hasErrors ? [] : undefined,
      });
      continue;
    }
    if (cells.length > 4)
      throw new InputError(`Line ${line}: expected X, Y and E, not ${cells.length} values.`);
    const curve = blocks[blocks.length - 1];
    curve.x.push(first);
    curve.intensity.push(intensity);
    curve.error?.push(error);
  }
  const curves = blocks.filter(({ x }) => x.length > 0);
  const common = {
    format: 'mantid' as const,
    quantity: 'spectrum' as const,
    energyUnit: energyUnitIn(heading),
    qUnit: waveUnitIn(heading),
    notes:
      curves.length < blocks.length ? ['A block with no points was left out. Is the file cut short?'] : [],
  };
  if (curves.some(({ q }) => !Number.isInteger(q))) return { ...common, curves };
  return {
    ...common,
    curves: curves.map((curve) => ({ ...curve, label: `spectrum ${curve.label}`, q: undefined })),
    qQuestion: `The blocks are headed by whole numbers (${curves
      .slice(0, 3)
      .map(({ label }) => label)
      .join(', ')}…), which look like spectrum numbers and not values of q.`,
  };
}
