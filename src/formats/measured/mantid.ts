// Mantid's SaveAscii: for each spectrum a line of up to three numbers, then rows of X, Y, E and perhaps DX.
import { range } from '../../numerics/arrays';
import { InputError } from '../../base/input-error';
import {
  isData,
  isNumeric,
  numberIn,
  numberRows,
  startsWithNumber,
  textOf,
  valueOf,
  type Grid,
  type Row,
} from './cells';
import { headedByAngles, headedByNumbers, placed, type Heads } from './heads';
import type { Answers } from './measurement';
import type { ReadCurve, Reading } from './reading';
import { correlationIn } from './siegert';
import { namesAngle } from './stated-q';
import { axisOf, statedWaveUnit } from './statements';
import { centresOf, EDGES_NOTE, isNextEdge } from './sweeps';
import { checkCurveCount } from './tidy';
import type { WaveUnit } from './units';

const HEADING = /(^|\W)X\b.{0,40}\WY\W{1,9}E\b/;
/** Mantid puts a blank on each side of the separator in a head, and none in the data. */
const PADDED = /^[^\s,;:|]+( [,;:|\t ] [^\s,;:|]+){1,2}$/;

/** How to tell the heads among the rows of numbers, if the file has any. */
function headTest(numbers: Row[], hasHeading: boolean): ((row: Row, n: number) => boolean) | undefined {
  const [first, second] = numbers;
  if (!second || numbers.every(({ cells }) => cells.length < 2)) return undefined;
  if (first.isLone) return ({ isLone }) => isLone;
  const width = first.cells.length;
  if (
    PADDED.test(first.text) &&
    second.cells.length >= 3 &&
    !/ /.test(second.text.replace(/(\S) (?=\S)/g, '$1')) &&
    (hasHeading || /^\d+$/.test(first.cells[0]))
  )
    if (numbers.filter(({ text }) => PADDED.test(text)).length <= numbers.length / 4)
      return ({ text }) => PADDED.test(text);
  // A spreadsheet pads every line to one width. Then only Mantid's own heading tells a head from a row with gaps.
  if (!hasHeading) return undefined;
  if (width === 1) return ({ cells }) => cells.length === 1;
  const x = numbers.map(({ cells }) => numberIn(cells[0]));
  const startsOver = (n: number): boolean =>
    x[n + 1] < x[n + 2] && (n === 0 ? x[1] < x[0] : x[n + 1] < x[n - 1]);
  const isHead = ({ cells }: Row, n: number): boolean =>
    cells.length === width && (width < second.cells.length || /^\d+$/.test(cells[0])) && startsOver(n);
  return width <= 3 && isHead(first, 0) ? isHead : undefined;
}

/** A head holds any of the spectrum's number, q and 2θ, in any order and with no names. */
function headsOf(heads: number[][], lines: string[], unit: WaveUnit | undefined): Heads {
  const columns = range(heads[0].length).map((column) => heads.map((head) => head[column] ?? NaN));
  const count = columns.length > 1 ? columns.findIndex((values) => values.every(Number.isInteger)) : -1;
  // At any neutron's wavelength, q in 1/Å is a smaller number than 2θ in degrees.
  const [values, angles] = columns.filter((_, n) => n !== count).sort((a, b) => a.at(-1)! - b.at(-1)!);
  if (!angles && lines.some((line) => /head|block|meta/i.test(line) && namesAngle(line)))
    return headedByAngles(values);
  const found = headedByNumbers(values, unit);
  return angles
    ? { ...found, places: found.places.map((place, n) => ({ ...place, angle: angles[n] })) }
    : found;
}

function toCurve(head: Row, rows: Row[], hasErrors: boolean): ReadCurve {
  const long = rows.find(({ cells }) => cells.length > 4);
  if (long) throw new InputError(`Line ${long.line}: expected X, Y and E, not ${long.cells.length} values.`);
  const values = rows.map(({ cells, line }) => cells.map((cell) => valueOf(cell, line)));
  const [x, intensity, error] = range(3).map((column) => values.map((row) => row[column] ?? NaN));
  return { label: head.cells[0], x, intensity, error: hasErrors ? error : undefined };
}

function isDamaged(row: Row): boolean {
  const rest = row.cells.slice(1);
  return !row.isComment && !isData(row) && !startsWithNumber(row) && rest.length > 0 && rest.every(isNumeric);
}

function hasUnevenBins({ x }: ReadCurve): boolean {
  return x.length > 2 && Math.abs((x.at(-1)! - x.at(-2)!) / (x[1] - x[0]) - 1) > 0.1;
}

export function readMantid({ rows }: Grid, answers: Answers): Reading | undefined {
  const numbers = numberRows(rows);
  const lines = textOf(rows.slice(0, Math.max(rows.indexOf(numbers[0]), 0)));
  const isHead = headTest(
    numbers,
    lines.some((line) => HEADING.test(line)),
  );
  if (!isHead) return undefined;
  const starts = numbers.flatMap((row, n) => (isHead(row, n) ? [n] : []));
  checkCurveCount(starts.length / 2);
  const hasErrors = numbers.some((row, n) => row.cells.length > 2 && !isHead(row, n));
  const blocks = starts.map((start, n) => ({
    head: numbers[start].cells.map((cell) => valueOf(cell, numbers[start].line)),
    curve: toCurve(numbers[start], numbers.slice(start + 1, starts[n + 1]), hasErrors),
  }));
  // A histogram has one more X than Y, which stands alone at the end of each block.
  const hasEdges =
    blocks.length % 2 === 0 &&
    blocks.every(({ head, curve }, n) =>
      n % 2 ? curve.x.length === 0 && isNextEdge(blocks[n - 1].curve.x, head[0]) : curve.x.length > 0,
    );
  const filled = blocks.flatMap(({ head, curve }, n) =>
    curve.x.length
      ? [{ head, curve: hasEdges ? { ...curve, x: centresOf([...curve.x, blocks[n + 1].head[0]]) } : curve }]
      : [],
  );
  if (filled.length === 0) return undefined;
  const axis = axisOf(undefined, '', lines, answers);
  const qUnit = statedWaveUnit(lines);
  const heads = headsOf(
    filled.map(({ head }) => head),
    lines,
    answers.qUnit ?? qUnit,
  );
  const correlation = axis.quantity === 'decay' ? correlationIn('', lines) : undefined;
  const curves = filled.map(({ head, curve }) => ({
    ...curve,
    correlation,
    label:
      Number.isInteger(head[0]) && (heads.qQuestion || head.length > 1)
        ? `spectrum ${curve.label}`
        : curve.label,
  }));
  const damaged = rows.filter((row) => row.line > numbers[0].line && isDamaged(row));
  const notes = [
    damaged.length > 0 &&
      `${damaged.length} rows whose X is not a number were left out, the first on line ${damaged[0].line}.`,
    hasEdges
      ? EDGES_NOTE
      : filled.length < blocks.length && 'A block with no points was left out. Is the file cut short?',
    axis.quantity === 'spectrum' &&
      lines.some((line) => /Distribution=false/.test(line)) &&
      curves.some(hasUnevenBins) &&
      'The bins are uneven and the file is not marked as a distribution. If it holds counts in each bin, run ConvertToDistribution before saving it.',
  ];
  return {
    format: 'mantid',
    ...axis,
    curves: placed(curves, heads),
    qUnit,
    qQuestion: heads.qQuestion,
    notes: [...heads.notes, ...notes.filter((note) => note !== false)],
  };
}
