// From text to a grid of cells, whatever its separator and decimal mark.
import Papa from 'papaparse';
import { parseDecimal } from '../../base/decimal';
import { InputError, quote } from '../../base/input-error';

export interface Row {
  line: number;
  /** The line without its comment mark. */
  text: string;
  cells: string[];
  isComment: boolean;
  /** One cell with no separator after it, unlike a row whose other cells are empty. */
  isLone: boolean;
}

export interface Grid {
  rows: Row[];
  /** Cells are told apart only by blanks, so an empty one cannot be seen. */
  isSpaced: boolean;
  decimalComma: boolean;
}

const MISSING = /^([+-]?(nan|inf|infinity)|#?n\/?a|null|none|-+|–|—|\?|#[A-Z/0]+[!?])?$/i;
const COMMENT = /^\s*(#(?!N\/A|[A-Z/0]+[!?])|%|!|\/\/)+/;
/** In order of trust: a comma may be a decimal mark, and a blank only padding. */
const SEPARATORS = ['\t', ';', '|', ' ', ',', ':'];
const SAMPLED_LINES = 300;
const MAX_COLUMNS = 3000;
const TEXT_LINES = 200;

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** NaN for whatever is not a number. */
export function numberIn(cell = ''): number {
  return parseDecimal(cell.replace(',', '.'));
}

export function isNumeric(cell: string): boolean {
  return !Number.isNaN(numberIn(cell));
}

/** Whether a row is data: some numbers, and nothing else but gaps. */
export function isData({ cells, isComment }: Row): boolean {
  return !isComment && cells.some(isNumeric) && cells.every((cell) => isNumeric(cell) || isMissing(cell));
}

export function startsWithNumber({ cells, isComment }: Row): boolean {
  return !isComment && isNumeric(cells[0]);
}

/** The rows of numbers, and any that start like one but go wrong. */
export function numberRows(rows: Row[]): Row[] {
  const first = rows.findIndex(isData);
  return first < 0 ? [] : rows.slice(first).filter((row) => isData(row) || startsWithNumber(row));
}

/** The lines to search for statements. Of a very long text these are its start and its end. */
export function textOf(rows: Row[]): string[] {
  const kept =
    rows.length > 2 * TEXT_LINES ? [...rows.slice(0, TEXT_LINES), ...rows.slice(-TEXT_LINES)] : rows;
  return kept.map(({ text }) => text);
}

/** Leaves out the lone numbers, if each counts the rows of numbers that follow it. */
function withoutCounts(rows: Row[]): Row[] {
  if (!rows.find(isData)?.isLone) return rows;
  const numbers = numberRows(rows);
  const lone = numbers.flatMap(({ isLone }, n) => (isLone ? [n] : []));
  const areCounts = lone.every(
    (at, n) => numbers[at].cells[0] === String((lone[n + 1] ?? numbers.length) - at - 1),
  );
  return areCounts ? rows.filter((row) => !(row.isLone && isData(row))) : rows;
}

function split(text: string, separator: string): string[] {
  // A unit in brackets belongs to the heading before it.
  if (separator === ' ')
    return (text.match(/"[^"]*"|\S+(\s+[([][^)\]]{0,200}[)\]])?/g) ?? []).map((cell) =>
      cell.replaceAll('"', ''),
    );
  const cells = text.includes('"')
    ? Papa.parse<string[]>(text.replace(/(^|[,;|\t]) +"/g, '$1"'), { delimiter: separator }).data[0]
    : text.split(separator);
  return cells.map((cell) => cell.trim());
}

function toRow(whole: string, index: number, separator: string): Row {
  const isComment = COMMENT.test(whole);
  const text = whole.replace(COMMENT, '').replaceAll('\xa0', ' ');
  // Mantid puts this flag after its last heading.
  const cells = split(text.replace(/ Distribution=(true|false)/, ''), separator);
  const isLone = cells.length === 1;
  while (cells.at(-1) === '') cells.pop();
  return { line: index + 1, text: text.trim(), cells, isComment, isLone };
}

/** Blanks out the columns that hold words and never a number, such as a sample's name or remarks. */
function withoutWordColumns(rows: Row[]): Row[] {
  const isWord = (cell: string): boolean => /^\p{L}/u.test(cell) && !isMissing(cell);
  const isRecord = ({ cells, isComment }: Row): boolean => !isComment && cells.filter(isNumeric).length >= 2;
  const records = rows.filter(isRecord);
  const columns = new Set(
    records.flatMap(({ cells }) => cells.flatMap((cell, n) => (isWord(cell) ? [n] : []))),
  );
  for (const column of columns) {
    if (records.some(({ cells }) => isNumeric(cells[column] ?? ''))) columns.delete(column);
  }
  if (columns.size === 0) return rows;
  const blanked = (row: Row): Row => ({
    ...row,
    cells: row.cells.map((cell, n) => (columns.has(n) && isWord(cell) ? '' : cell)),
  });
  return rows.map((row) => (isRecord(row) ? blanked(row) : row));
}

function toRows(lines: string[], separator: string): Row[] {
  const rows = lines.map((line, n) => toRow(line, n, separator)).filter(({ cells }) => cells.length > 0);
  // Between blanks, one column of words cannot be told from several.
  return separator === ' ' ? rows : withoutWordColumns(rows);
}

function chooseSeparator(lines: string[]): string {
  const filled = lines.filter((line) => line.trim() && !COMMENT.test(line));
  const stride = Math.ceil(filled.length / SAMPLED_LINES);
  const sample = filled.filter((_, n) => n % stride === 0);
  const scores = SEPARATORS.map(
    (separator) => toRows(sample, separator).filter((row) => row.cells.length > 1 && isData(row)).length,
  );
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

export function toLines(text: string): string[] {
  return text.replace('\x1a', '').split(/\r{0,3}\n|\r/);
}

export function toGrid(lines: string[]): Grid {
  const separator = chooseSeparator(lines);
  const rows = withoutCounts(toRows(lines, separator));
  const widest = rows.find((row) => row.cells.length > MAX_COLUMNS && isData(row));
  if (widest) throw new InputError(`${widest.cells.length} columns are over the limit of ${MAX_COLUMNS}.`);
  const firstWith = (mark: string): Row | undefined =>
    rows.find((row) => row.cells.some((cell) => cell.includes(mark)) && isData(row));
  const [comma, point] = [firstWith(','), firstWith('.')];
  if (comma && point) {
    throw new InputError(
      `Line ${comma.line} has a comma in a number and line ${point.line} a point, so the decimal mark is unclear. Save the file without thousands separators.`,
    );
  }
  return { rows, isSpaced: separator === ' ', decimalComma: comma !== undefined };
}

/** NaN for a gap. Anything else that is not a number is refused. */
export function valueOf(cell: string | undefined, line: number): number {
  const value = numberIn(cell);
  if (Number.isNaN(value) && !isMissing(cell ?? ''))
    throw new InputError(`Line ${line}: ${quote(cell!)} is not a number.`);
  return value;
}
