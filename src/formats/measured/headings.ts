// Which of the lines above a table names its columns.
import { range } from '../../numerics/arrays';
import { isData, isMissing, isNumeric, numberIn, valueOf, type Row } from './cells';
import { isAxis, roleNamedBy } from './roles';
import { qIn, qInLine } from './stated-q';
import { isMonotonic } from './sweeps';
import { energyUnitIn, timeUnitIn, waveUnitIn } from './unit-names';

/** Headings are looked for on this many lines. */
const NEAREST_LINES = 40;
/** A longer line is parted only as the numbers are. */
const LONGEST_LINE = 500;
const PROSE = /^(=|:|in|of|at|is|are|the|with|from|for|and|by|on|using|was|were)$/;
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
    .replace(/ ([/-]) /g, '\xa0$1\xa0')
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

function isProse({ cells, text, isComment }: Row): boolean {
  const isQuantity = (cell: string, n: number): boolean =>
    isNumeric(cells[n - 1] ?? '') && (cell === 'K' || isUnit(cell));
  if (cells[0].endsWith(':') || cells.some((cell, n) => PROSE.test(cell) || isQuantity(cell, n))) return true;
  if (!isComment) return false;
  const hasClauses =
    !roleNamedBy(cells[0]) && cells.some((cell) => / .* /.test(cell.replace(/ ?[([].*/, '')));
  const onlyStatesQ = qInLine(text) !== undefined && !cells.map(roleNamedBy).some(isAxis);
  return hasClauses || onlyStatesQ || /energy resolution|resolution \d/i.test(text);
}

/** Prose can be parted to fit as well, so every part must be a known name. */
function areHeadings(split: string[]): boolean {
  const roles = split.map(roleNamedBy);
  return (
    roles.every(Boolean) &&
    roles.some(isAxis) &&
    roles[0] !== 'intensity' &&
    !split.some((cell) => / (in|is|are) |:/.test(cell))
  );
}

/** A line's cells, if they can be headings for this many columns. */
function headingsIn(row: Row, width: number): string[] | undefined {
  const own = row.cells.length === width && !isProse(row) ? row.cells : undefined;
  if ((own && (!row.isComment || own.every(roleNamedBy))) || row.text.length > LONGEST_LINE) return own;
  return otherSplits(row.text).find((split) => split.length === width && areHeadings(split)) ?? own;
}

function isMostlyNumbers({ cells }: Row): boolean {
  return cells.filter(isNumeric).length >= Math.max(1, cells.filter((cell) => !isMissing(cell)).length - 1);
}

const hasNamedCorner = ({ cells }: Row): boolean =>
  /\p{L}/u.test(cells[0]) && !isNumeric(cells[0]) && !qIn(cells[0]) && roleNamedBy(cells[0]) !== undefined;

/** Unlike a setting such as `mass 3.2`, a row of data has a digit in each cell, or is as wide as a table of three columns or more. */
function isDamaged(row: Row, width: number): boolean {
  const hasDigits = row.cells.every((cell) => /\d/.test(cell) || isMissing(cell));
  return !row.isComment && !hasNamedCorner(row) && row.cells.length >= width && (hasDigits || width > 2);
}

/** Data are near the next row in size, and have about as many digits. */
function resembles(cells: string[], next: string[]): boolean {
  const longest = (all: string[]): number => Math.max(...all.map(({ length }) => length));
  const ratios = cells.map((cell, n) => numberIn(cell) / numberIn(next[n]));
  return (
    !ratios.some((ratio) => ratio < 0.5 || ratio > 2) && longest(cells) >= Math.min(5, longest(next) - 1)
  );
}

/** Whether a row of numbers with no number in its corner is an axis, and not data that lack their first cell. */
function isAxisRow(row: Row, next: Row): boolean {
  const [corner, ...cells] = row.cells;
  // `T: 300` is a remark, whatever the table's width.
  if (cells.length < 2 && (row.isComment || !isAxis(roleNamedBy(corner)))) return false;
  if (hasNamedCorner(row)) return true;
  const distinct = cells
    .map(numberIn)
    .filter((value, n, all) => !Number.isNaN(value) && value !== all[n - 1]);
  // Two falling values are more likely an intensity and its error.
  const isOrdered = isMonotonic(distinct) && (distinct.length !== 2 || distinct[0] < distinct[1]);
  return !isNumeric(corner) && isOrdered && !resembles(cells, next.cells.slice(1));
}

/** The names, with the lines around them that give each column a unit or a q. */
function namesAmong(rows: Row[], width: number): string[] {
  const fitting = rows.map((row) => headingsIn(row, width));
  const last = fitting.findLastIndex(Boolean);
  if (last < 0) return [];
  const addsTo = (row: Row): boolean =>
    holdsUnits(row) || (!row.cells[0] && row.cells.some((cell) => qIn(cell)?.isCertain));
  let at = last;
  while (addsTo(rows[at]) && rows[at - 1] && (fitting[at - 1] || addsTo(rows[at - 1]))) at--;
  if (!fitting[at]) at = last;
  const added = rows.filter(
    (row, n) => n !== at && addsTo(row) && (n > at || (n === at - 1 && !holdsUnits(row))),
  );
  return range(width).map((column) =>
    [fitting[at]!, ...added.map(({ cells }) => cells)]
      .map((cells) => cells[column] ?? '')
      .join(' ')
      .trim(),
  );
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
  const named = namesAmong(near.slice(0, near.length - numeric.length), width);
  const statesQ =
    named.some((heading) => roleNamedBy(heading) === 'q' || qIn(heading)?.isCertain) &&
    named.map(roleNamedBy).some(isAxis);
  const unnamed = numeric.filter((row) => isDamaged(row, width));
  // One odd row may be a slip, but several are a way of writing numbers that we cannot read.
  const unreadable = unnamed.filter((row) => !isData(row));
  if (unreadable.length > 1) for (const cell of unreadable[0].cells) valueOf(cell, unreadable[0].line);
  const axis = numeric.findLast(
    (row) =>
      !statesQ &&
      row.cells.length <= width &&
      isAxisRow(row, firstRow) &&
      (row.cells.length === width || !row.cells[0] || hasNamedCorner(row)),
  );
  const damaged = unnamed.filter((row) => row !== axis);
  if (!axis) return { headings: named, damaged };
  const corner = isAxis(roleNamedBy(named[0] ?? '')) ? named[0] : axis.cells[0];
  const headings = range(width).map((column) =>
    roleNamedBy(named[column] ?? '') === 'error' ? named[column] : (axis.cells[column] ?? ''),
  );
  return { headings: headings.with(0, corner), damaged };
}
