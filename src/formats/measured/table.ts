// From rows of cells to named columns of numbers.
import { range } from '../../numerics/arrays';
import { InputError } from '../../base/input-error';
import { isData, isMissing, numberIn, startsWithNumber, textOf, valueOf, type Grid, type Row } from './cells';
import { readHeadings } from './headings';
import { withMatrixAxes } from './matrix';
import { centresOf, EDGES_NOTE, isMonotonic, isNextEdge } from './sweeps';

export interface Table {
  /** Empty if there are none. */
  headings: string[];
  /** The lines of text above the data. */
  title: string[];
  rows: Row[];
  columns: number[][];
  notes: string[];
}

/** More than the largest file can fill, so only one long row among many short ones reaches it. */
const MAX_CELLS = 2e7;

const isTableRow = (row: Row): boolean => isData(row) && row.cells.length > 1;

/** Where the data start. A first row with an empty corner is left to be judged with the headings. */
export function firstDataRow(rows: Row[]): number {
  const first = rows.findIndex(isTableRow);
  if (first < 0)
    throw new InputError(
      'This is not a trajectory, and it holds no table of numbers with two or more columns.',
    );
  return rows[first].cells[0] === '' && rows[first + 1]?.cells[0] && isTableRow(rows[first + 1])
    ? first + 1
    : first;
}

function checkNotRagged(rows: Row[], widthAbove: number, isSpaced: boolean): void {
  const usual = rows[rows.length >> 1].cells.length;
  const ragged = rows.find(({ cells }) =>
    isSpaced ? cells.length !== usual : cells.length > Math.max(usual, widthAbove) && widthAbove >= usual,
  );
  if (ragged)
    throw new InputError(
      `Line ${ragged.line} has ${ragged.cells.length} values where others have ${usual}, so it is unclear which column each is in.`,
    );
}

/** `inherited` are the headings of an earlier block, for one that has none of its own. */
export function toTable(grid: Grid, inherited: string[] = []): Table {
  const { isSpaced } = grid;
  const all = withMatrixAxes(grid.rows, isSpaced);
  const first = firstDataRow(all);
  const last = all.findLastIndex((row) => isData(row) || startsWithNumber(row));
  const above = all.slice(0, first).filter(({ cells }) => !cells.every(isMissing));
  const repeated = new Set(above.map(({ cells }) => cells.join()));
  const rows = all
    .slice(first, last + 1)
    .filter((row, n) => !row.isComment && (n === 0 || !repeated.has(row.cells.join())));
  // A histogram has one more x than it has points.
  const edges = rows.map(({ cells }) => numberIn(cells[0]));
  const hasEdges = rows.at(-1)!.isLone && isMonotonic(edges) && isNextEdge(edges.slice(0, -1), edges.at(-1)!);
  if (hasEdges) rows.pop();
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

  const widthAbove = above.at(-1)?.cells.length ?? 0;
  // The last columns may be empty in every row.
  const mayBeWider = !isSpaced && widthAbove > width && widthAbove <= width + 2;
  const own = readHeadings(above, rows[0], mayBeWider ? widthAbove : width);
  const headings = own.headings.length || inherited.length < width ? own.headings : inherited;
  const columnCount = Math.max(width, headings.length);
  if (columnCount * rows.length > MAX_CELLS)
    throw new InputError(`${rows.length} rows of ${columnCount} columns are too many.`);
  const columns = range(columnCount).map((column) =>
    rows.map(({ cells, line }) => valueOf(cells[column], line)),
  );
  if (hasEdges) columns[0] = centresOf(edges);
  checkNotRagged(rows, widthAbove, isSpaced);
  const footer = all.slice(last + 1).filter((row) => !row.isComment && !row.cells.every(isMissing));
  const notes = [
    ...own.damaged.map(
      ({ line }) => `Line ${line} was left out, since a value in it is missing or is not a number.`,
    ),
    ...(hasEdges ? [EDGES_NOTE] : []),
    ...(footer.length ? [`The text after the table, from line ${footer[0].line}, was left out.`] : []),
  ];
  return {
    headings,
    title: textOf(above.filter((row) => !own.damaged.includes(row))),
    rows,
    columns,
    notes,
  };
}
