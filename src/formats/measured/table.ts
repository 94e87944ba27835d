// Tables in long form (a row for each q and energy) and wide form (a column for each q).
import { range } from '../../numerics/arrays';
import { InputError, quote } from '../../base/input-error';
import { isData, isMissing, startsWithNumber, valueOf, type Grid, type Row } from './cells';
import type { MeasuredCurve, Measurement, Role } from './measurement';
import { qInHeading, rolesFromHeadings, rolesFromValues } from './roles';
import { energyUnitIn, waveUnitIn } from './units';

interface Table {
  /** Empty if there are none. */
  headings: string[];
  /** All the text above the data. */
  title: string;
  rows: Row[];
  columns: number[][];
  notes: string[];
}

const MAX_COLUMNS = 3000;

function holdsUnits({ cells }: Row): boolean {
  return cells.every(
    (cell) =>
      !cell ||
      /^[([].*[)\]]$|^(a\.?u\.?|arb.*|counts|1\/\w+|[^\s\d]+-1|.?eV|rad\/ps)$/iu.test(cell.replace('Å', 'A')),
  );
}

/** The headings stand just above the data, on as many lines as have a cell for each column, such as names and then units. */
function readHeadings(above: Row[], width: number): string[] {
  const fits = ({ cells }: Row): boolean => cells.length === width;
  const last = above.findLastIndex(fits);
  if (last < 0) return [];
  const isUnits = holdsUnits(above[last]);
  const rows =
    isUnits && last > 0 && fits(above[last - 1])
      ? above.slice(last - 1, last + 1)
      : [above[last], ...above.slice(last + 1).filter(holdsUnits)];
  return range(width).map((column) =>
    rows
      .map(({ cells }) => cells[column] ?? '')
      .join(' ')
      .trim(),
  );
}

function toTable({ rows: all, isSpaced }: Grid): Table {
  // A first row of numbers with an empty corner holds the values of q.
  const isRow = (row: Row): boolean => isData(row) && row.cells.length > 1;
  let first = all.findIndex(isRow);
  if (first < 0)
    throw new InputError(
      'This is not a trajectory, and it holds no table of numbers with two or more columns.',
    );
  const isUnderQ =
    /^q(?![a-z])/i.test(all[first - 1]?.cells[0] ?? '') &&
    all[first - 1].cells.length === all[first].cells.length;
  if (all[first].cells[0] === '' && all[first + 1]?.cells[0] && !isUnderQ) first++;
  const last = all.findLastIndex((row) => isData(row) || startsWithNumber(row));
  const above = all.slice(0, first).filter(({ cells }) => !cells.every(isMissing));
  const repeated = new Set(above.map(({ cells }) => cells.join()));
  const rows = all.slice(first, last + 1).filter((row) => !row.isComment && !repeated.has(row.cells.join()));
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (width > MAX_COLUMNS) throw new InputError(`${width} columns are over the limit of ${MAX_COLUMNS}.`);
  const widthAbove = above.at(-1)?.cells.length ?? 0;
  const headings = readHeadings(
    above,
    !isSpaced && widthAbove > width && widthAbove <= width + 2 ? widthAbove : width,
  );
  const columns = range(Math.max(width, headings.length)).map((column) =>
    rows.map(({ cells, line }) => valueOf(cells[column], line)),
  );
  const usual = rows[rows.length >> 1].cells.length;
  const ragged = rows.find(({ cells }) =>
    isSpaced ? cells.length !== usual : cells.length > Math.max(usual, widthAbove) && widthAbove >= usual,
  );
  if (ragged)
    throw new InputError(
      `Line ${ragged.line} has ${ragged.cells.length} values where others have ${usual}, so it is unclear which column each is in.`,
    );
  const footer = all.slice(last + 1).filter((row) => !row.isComment && !row.cells.every(isMissing));
  const notes = footer.length ? [`The text after the table, from line ${footer[0].line}, was left out.`] : [];
  return { headings, title: above.map(({ cells }) => cells.join(' ')).join(' '), rows, columns, notes };
}

/** A table with a row for each q, turned to have a column for each. */
function transposed(table: Table): Table {
  const { headings, columns, rows } = table;
  const energies = headings.slice(1).map((heading) => Number(heading.replace(',', '.') || NaN));
  if (headings.length < 4 || !/^[qk](?![a-z])/i.test(headings[0]) || energies.some(Number.isNaN))
    return table;
  const turned = [energies, ...rows.map((_, row) => columns.slice(1).map((values) => values[row]))];
  return {
    ...table,
    headings: [`energy ${energyUnitIn(table.title) ?? ''}`, ...columns[0].map((q) => `q=${q}`)],
    columns: turned,
    rows: energies.map((_, n) => ({ ...rows[0], cells: turned.map((values) => String(values[n])) })),
    notes: [...table.notes, 'Each row was taken for one q, and the headings for energies.'],
  };
}

function longCurves({ columns }: Table, roles: Role[]): MeasuredCurve[] {
  const [qs, energy, intensity, error] = (['q', 'energy', 'intensity', 'error'] as const).map(
    (role) => columns[roles.indexOf(role)] as number[] | undefined,
  );
  const rowsOf = new Map<number, number[]>();
  qs!.forEach((q, row) => rowsOf.get(q)?.push(row) ?? rowsOf.set(q, [row]));
  return [...rowsOf].map(([q, rows]) => ({
    label: `q = ${q}`,
    q,
    x: rows.map((row) => (Number.isNaN(q) ? NaN : energy![row])),
    intensity: rows.map((row) => intensity![row]),
    error: error && rows.map((row) => error[row]),
  }));
}

/** Each intensity takes the nearest energy column on its left, and an error column on its right. */
function wideCurves({ columns, headings, title }: Table, roles: Role[]): MeasuredCurve[] {
  const intensities = range(roles.length).filter((column) => roles[column] === 'intensity');
  const errors = range(roles.length).filter((column) => roles[column] === 'error');
  const qs = intensities.map(
    (column) =>
      qInHeading(headings[column] ?? '') ??
      (intensities.length === 1 && /\bq\s*=/i.test(title) ? qInHeading(title) : undefined),
  );
  const trustsQ = qs.some((found) => found?.isCertain);
  return intensities.map((column, n) => {
    const energy = roles.lastIndexOf('energy', column);
    const error =
      errors.length === intensities.length ? errors[n] : roles[column + 1] === 'error' ? column + 1 : -1;
    return {
      label: headings[column] || `column ${column + 1}`,
      q: trustsQ ? qs[n]?.q : undefined,
      x: columns[energy < 0 ? roles.indexOf('energy') : energy],
      intensity: columns[column],
      error: columns[error],
    };
  });
}

function questionAbout(roles: Role[]): string | undefined {
  const count = (role: Role): number => roles.filter((own) => own === role).length;
  if (count('energy') === 0) return 'No column is known to hold the energy or frequency.';
  if (count('intensity') === 0) return 'No column is known to hold the intensity.';
  const isAmbiguous =
    count('q') > 0 && (['q', 'energy', 'intensity', 'error'] as const).some((role) => count(role) > 1);
  return isAmbiguous
    ? 'A table with a q column needs just one column each of q, energy, intensity and error.'
    : undefined;
}

export function readTable(grid: Grid, chosen: Role[] | undefined): Measurement {
  const table = transposed(toTable(grid));
  const { headings, columns, rows, title, notes } = table;
  if (chosen && chosen.length !== columns.length)
    throw new InputError(`The table has ${columns.length} columns, but ${chosen.length} were described.`);
  const isEmpty = (column: number): boolean => columns[column].every(Number.isNaN);
  const named = headings.length
    ? rolesFromHeadings(headings).map((role, column) => (isEmpty(column) ? 'skip' : role))
    : undefined;
  const guessed = named?.includes('energy') ? undefined : rolesFromValues(columns);
  const roles =
    chosen?.map((role) => (role === 'time' ? 'energy' : role)) ??
    guessed ??
    named ??
    columns.map((): Role => 'skip');
  if (!chosen && guessed)
    notes.push(
      `The columns have no headings that say what they are, and were taken for ${guessed.join(', ')}.`,
    );
  const headingsOf = (...wanted: Role[]): string =>
    headings.filter((_, column) => wanted.includes(roles[column])).join(' ');
  const energyUnits = new Set(headings.filter((_, column) => roles[column] === 'energy').map(energyUnitIn));
  const columnQuestion =
    energyUnits.size > 1
      ? `The energy columns, ${quote(headingsOf('energy'))}, are in different units.`
      : questionAbout(roles);
  const curves = columnQuestion
    ? []
    : roles.includes('q')
      ? longCurves(table, roles)
      : wideCurves(table, roles);
  const shared = roles.includes('q')
    ? undefined
    : curves.find(({ q }, n) => q !== undefined && curves.findIndex((other) => other.q === q) < n);
  if (shared)
    notes.push(
      `More than one column is a spectrum at q = ${shared.q}. Check that none of them holds errors.`,
    );
  return {
    format: 'table',
    quantity: chosen?.includes('time') ? 'decay' : 'spectrum',
    curves,
    energyUnit: energyUnitIn(headingsOf('energy')) ?? energyUnitIn(headings[0] ?? ''),
    qUnit:
      waveUnitIn(headingsOf(roles.includes('q') ? 'q' : 'intensity')) ??
      (roles.includes('q') ? undefined : waveUnitIn(title)),
    columns: roles.map((role, column) => ({
      header: headings[column] ?? '',
      role: chosen?.[column] ?? role,
      sample: rows.slice(0, 3).map(({ cells }) => cells[column] ?? ''),
    })),
    columnQuestion,
    qQuestion: curves.some(({ q }) => q === undefined)
      ? 'The file does not give q for each spectrum.'
      : undefined,
    notes,
  };
}
