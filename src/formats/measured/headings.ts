// Which of the lines above a table names its columns.
import { range } from '../../numerics/arrays';
import { isMissing, isNumeric, numberIn, type Row } from './cells';
import { isAxis, roleNamedBy } from './roles';
import { qIn } from './stated-q';
import { isMonotonic } from './sweeps';
import { energyUnitIn, timeUnitIn, waveUnitIn } from './unit-names';

/** Headings are looked for on this many lines. */
const NEAREST_LINES = 40;
const PROSE = /^(=|:|in|of|at|is|are|the|with|from|for|and|by|on)$/;
const TWO_WORDS =
  /\b(energy|momentum|x|y|fourier|lag|delay|scattering|std\.?|standard) (?=(transfer|value|time|angle|dev|error))/gi;

function isUnit(cell: string): boolean {
  const isOneWord = /^[^\s_([]+$/.test(cell) && (roleNamedBy(cell) !== 'intensity' || cell === 's');
  return (
    /^[([][^)\]]*[)\]]+$|^(a\.?u\.?|arb.*|counts|-|1\/\w+|[^\s\d]+-1|.?eV)$/iu.test(cell.replace('Å', 'A')) ||
    (isOneWord &&
      !/^(e|w|x|t|q|energy|time|omega)\//i.test(cell) &&
      (energyUnitIn(cell) ?? timeUnitIn(cell) ?? waveUnitIn(cell)) !== undefined)
  );
}

const holdsUnits = ({ cells }: Row): boolean => cells.every((cell) => !cell || isUnit(cell));

/** Ways to part a line whose headings have blanks in them, or another separator than the numbers. */
function otherSplits(text: string): string[][] {
  const line = text.replace(/^(col\w*|format|fields|variables|data)\s*[:=]\s*/i, '');
  const bracketed = String.raw`\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\]`;
  const glued = line
    .replace(TWO_WORDS, '$1\xa0')
    .replace(/ ([/-]|in) /g, '\xa0$1\xa0')
    .replace(/ (?=[([])/g, '\xa0');
  const between = (marks: string, within: string): string[] =>
    within.match(new RegExp(`(?:${bracketed}|[^${marks}])+`, 'g')) ?? [];
  return [
    between(',;\t', line),
    line.split(/\s{2,}|\t| \| /),
    line.startsWith('(')
      ? (line.match(new RegExp(bracketed, 'g')) ?? []).map((cell) => cell.slice(1, -1))
      : [],
    between(' \t', glued),
  ].map((cells) => cells.map((cell) => cell.replaceAll('\xa0', ' ').trim()));
}

/** A line's cells, if they can be headings for this many columns. */
function headingsIn({ cells, text }: Row, width: number): string[] | undefined {
  const isProse =
    cells.some((cell, n) => PROSE.test(cell) || (cell === 'K' && isNumeric(cells[n - 1] ?? ''))) ||
    cells[0].endsWith(':');
  const areAllKnown = (split: string[]): boolean => split.length === width && split.every(roleNamedBy);
  if (cells.length === width && !isProse && cells.every(roleNamedBy)) return cells;
  // Prose can be parted to fit as well, so here every heading must be a known one.
  const other =
    text.length < 500
      ? otherSplits(text).find((split) => areAllKnown(split) && split.map(roleNamedBy).some(isAxis))
      : undefined;
  return other ?? (cells.length === width && !isProse ? cells : undefined);
}

function isMostlyNumbers({ cells }: Row): boolean {
  return cells.filter(isNumeric).length >= Math.max(1, cells.filter((cell) => !isMissing(cell)).length - 1);
}

/** Whether a row of numbers with no number in its corner is an axis, and not data that lack their first cell. */
function isAxisRow({ cells }: Row, next: Row): boolean {
  if (cells[0] && roleNamedBy(cells[0])) return true;
  const values = cells.slice(1).map(numberIn);
  const isLikeNext = values.every(
    (value, n) =>
      !(Math.abs(Math.log2(value / numberIn(next.cells[n + 1]))) > 1) &&
      !(value * numberIn(next.cells[n + 1]) <= 0),
  );
  const distinct = values.filter((value, n) => !Number.isNaN(value) && value !== values[n - 1]);
  const isOrdered = isMonotonic(distinct) && (distinct.length !== 2 || distinct[0] < distinct[1]);
  return !isNumeric(cells[0]) && isOrdered && (!isLikeNext || distinct.length === 1);
}

export interface Headings {
  /** Empty if there are none. */
  headings: string[];
  /** Rows under the headings that are data with something wrong in them. */
  damaged: Row[];
}

/** The headings stand just above the data, perhaps with a line of units or a line of q under them. */
export function readHeadings(above: Row[], firstRow: Row, width: number): Headings {
  const near = above.slice(-NEAREST_LINES);
  const numeric = near.slice(
    near.findLastIndex((row) => !isMostlyNumbers(row) || row.cells.length < width - 1) + 1,
  );
  const fitting = near.slice(0, near.length - numeric.length).flatMap((row) => {
    const cells = headingsIn(row, width);
    return cells ? [{ ...row, cells }] : [];
  });
  const last = fitting.at(-1);
  const names =
    last &&
    holdsUnits(last) &&
    fitting.at(-2)?.line === near[near.findIndex(({ line }) => line === last.line) - 1]?.line
      ? (fitting.at(-2) ?? last)
      : last;
  const units = near.filter((row) => names && row.line > names.line && holdsUnits(row));
  const named = names
    ? range(width).map((column) =>
        [names, ...units]
          .map(({ cells }) => cells[column] ?? '')
          .join(' ')
          .trim(),
      )
    : [];
  const statesQ =
    named.some((heading) => roleNamedBy(heading) === 'q' || qIn(heading)?.isCertain) &&
    named.map(roleNamedBy).some(isAxis);
  const axis = numeric.findLast(
    (row) =>
      !statesQ &&
      row.cells.length <= width &&
      isAxisRow(row, firstRow) &&
      (row.cells.length === width || !row.cells[0]),
  );
  const damaged = numeric.filter(
    (row) => row !== axis && !row.isComment && !roleNamedBy(row.cells[0] || '?'),
  );
  if (!axis) return { headings: named, damaged };
  const corner = isAxis(roleNamedBy(named[0] ?? '')) ? named[0] : axis.cells[0];
  const headings = range(width).map((column) =>
    roleNamedBy(named[column] ?? '') === 'error' ? named[column] : (axis.cells[column] ?? ''),
  );
  return { headings: headings.with(0, corner), damaged };
}
