// A matrix with its axes in its first row and first column.
import { isData, isMissing, isNumeric, numberIn, textOf, type Row } from './cells';
import { isAxis, roleNamedBy } from './roles';
import { namesAngle } from './stated-q';
import { isMonotonic } from './sweeps';
import type { Table } from './table';

const FIRST_COLUMN = /^(?:(?:1st|first) col(?:umn)?|rows)\s*(?:[:=]|is|are|holds)\s*(.+)/i;
const FIRST_ROW = /^(?:(?:1st|first) (?:row|line)|columns)\s*(?:[:=]|is|are|holds)\s*(.+)/i;

const labelIn = (lines: string[], pattern: RegExp): string | undefined =>
  lines.map((line) => pattern.exec(line)?.[1]).findLast(Boolean);
const isPlace = (label: string): boolean => roleNamedBy(label) === 'q' || namesAngle(label);
const hasNegative = (values: number[]): boolean => values.some((value) => value < 0);

/** What runs down and across, if the text names both as MDANSE does, or the corner does, as in `q \ E`. */
function matrixLabels(lines: string[], corner = ''): [down: string, across: string] | undefined {
  const [down, across] = corner.includes('\\')
    ? corner.split('\\').map((label) => label.trim())
    : [labelIn(lines, FIRST_COLUMN), labelIn(lines, FIRST_ROW)];
  if (!down || !across) return undefined;
  return (isPlace(down) && isAxis(roleNamedBy(across))) ||
    (isAxis(roleNamedBy(down)) && (isPlace(across) || corner.includes('\\')))
    ? [down, across]
    : undefined;
}

/** Where the first row of numbers is an axis whose corner is a filler or absent, names that corner, so that it reads as headings. */
export function withMatrixAxes(rows: Row[], isSpaced: boolean): Row[] {
  const first = rows.findIndex((row) => isData(row) && row.cells.length > 1);
  const body = rows.slice(first + 1).filter(isData);
  if (first < 0 || body.length === 0) return rows;
  const { cells } = rows[first];
  const width = body[0].cells.length;
  const labels = matrixLabels(textOf(rows.slice(0, first)));
  const lacksCorner = cells.length === width - 1 && isNumeric(cells[0]) && (isSpaced || labels !== undefined);
  const axis = lacksCorner ? cells : cells.slice(1);
  const withCorner = (corner: string): Row[] =>
    rows.with(first, { ...rows[first], cells: [corner, ...axis] });
  if (labels)
    return isData(rows[first - 1]) || !isMostlyAxis(rows[first - 1], width) ? withCorner(labels[0]) : rows;
  // With no labels, only energies that change sign tell an axis from data. Gnuplot counts the columns in the corner.
  const [across, down] = [axis.map(numberIn), body.map((row) => numberIn(row.cells[0]))];
  const isFiller = lacksCorner || isMissing(cells[0]) || [0, width - 1].includes(numberIn(cells[0]));
  const isHeaded =
    first > 0 && rows[first - 1].cells.length === width && isAxis(roleNamedBy(rows[first - 1].cells[0]));
  if (
    !isFiller ||
    isHeaded ||
    across.length < 3 ||
    !isMonotonic(across) ||
    !isMonotonic(down) ||
    hasNegative(across) === hasNegative(down)
  )
    return rows;
  if (hasNegative(across)) return across.some((value) => value > 0) ? withCorner('q') : rows;
  return !lacksCorner && isMonotonic([numberIn(cells[0]), ...down]) ? rows : withCorner('x');
}

/** A row that already heads the matrix, with a word in its corner. */
function isMostlyAxis({ cells }: Row, width: number): boolean {
  return cells.length === width && cells.slice(1).every(isNumeric);
}

/** A table with a row for each q or angle, turned to have a column for each. */
export function withColumnsForQ(table: Table): Table {
  const { headings, columns, rows, title, notes } = table;
  const values = headings.slice(1).map(numberIn);
  if (values.length === 0 || values.some(Number.isNaN)) return table;
  const labels = matrixLabels(title, headings[0]);
  const [down, across] = labels ?? [headings[0], 'x'];
  const heading = (label: string, value: number): string =>
    `${namesAngle(label) ? 'angle=' : isPlace(label) ? 'q=' : 'S at '}${value}`;
  const titled = [...title, ...(labels ?? [])];
  if (labels && !isPlace(down))
    return { ...table, title: titled, headings: [down, ...values.map((value) => heading(across, value))] };
  if (!isPlace(down)) return table;
  // A corner `Q` may as well name the row that it starts.
  if (!labels && hasNegative(columns[0]) && !hasNegative(values))
    return {
      ...table,
      headings: ['x', ...values.map((value) => heading(down, value))],
      notes: [...notes, 'The first column changes sign, so it was taken for the energies.'],
    };
  if (values.length < 3) return table;
  const turned = [values, ...rows.map((_, row) => columns.slice(1).map((column) => column[row]))];
  return {
    title: titled,
    headings: [across, ...columns[0].map((value) => heading(down, value))],
    columns: turned,
    rows: values
      .slice(0, 3)
      .map((_, n) => ({ ...rows[0], cells: turned.map((column) => String(column[n])) })),
    notes: labels
      ? notes
      : [...notes, 'Each row was taken for one spectrum, and the first row for their common axis.'],
  };
}
