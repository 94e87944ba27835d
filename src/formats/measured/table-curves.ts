// From a table's columns to curves.
import { range } from '../../numerics/arrays';
import { InputError, quote } from '../../base/input-error';
import type { Grid } from './cells';
import { lowerEdges, standardErrors, withBinCentres } from './columns';
import { curvesByAngle, curvesByQ, type Curves } from './long-table';
import { withColumnsForQ } from './matrix';
import type { Answers, Role } from './measurement';
import type { ReadCurve, Reading } from './reading';
import { axisNamedBy, isAxis, RAW_AXIS, roleNamedBy, rolesFromHeadings, rolesFromValues } from './roles';
import { correlationIn } from './siegert';
import { namesAngle } from './stated-q';
import { axisOf, statedWaveUnit, type Axis } from './statements';
import { toTable, type Table } from './table';
import { energyUnitIn, timeUnitIn, waveUnitIn } from './unit-names';
import type { WaveUnit } from './units';
import { curvesByHeading } from './wide-table';

const columnsOf = (roles: Role[], wanted: (role: Role) => boolean): number[] =>
  range(roles.length).filter((column) => wanted(roles[column]));

function findRoles({ headings, columns }: Table): { roles: Role[]; isGuess: boolean } {
  const found = rolesFromHeadings(headings);
  const upperEdges = lowerEdges(headings, found).map((column) => column + 1);
  const named = found.map((role, column) =>
    columns[column].every(Number.isNaN) || upperEdges.includes(column) ? 'skip' : role,
  );
  if (named.some(isAxis)) return { roles: named, isGuess: false };
  const guessed = rolesFromValues(columns);
  const heading = headings[guessed?.indexOf('energy') ?? 0];
  // A column that is headed as something else, such as q or a time of flight, is no energy.
  if (guessed && !(heading && ['q', 'skip'].includes(roleNamedBy(heading) ?? '')))
    return { roles: guessed, isGuess: true };
  return { roles: headings.length ? named : columns.map(() => 'skip'), isGuess: false };
}

function questionAbout(roles: Role[], headings: string[]): string | undefined {
  const count = (role: Role): number => roles.filter((own) => own === role).length;
  const axes = columnsOf(roles, isAxis).map((column) => headings[column] ?? '');
  const raw = headings.find((heading) => RAW_AXIS.test(heading));
  if (axes.length === 0 && raw)
    return `${quote(raw)} is not an energy or a correlation time. Convert the data to energy transfer first.`;
  if (axes.length === 0) return 'No column is known to hold the energy, the frequency or the time.';
  if (count('energy') && count('time')) return 'A table holds either energies or times, not both.';
  if (new Set(axes.map(count('time') ? timeUnitIn : energyUnitIn)).size > 1)
    return `The ${count('time') ? 'time' : 'energy'} columns, ${quote(axes.join(' '))}, are in different units.`;
  if (count('intensity') === 0) return 'No column is known to hold the intensity.';
  return count('q') > 0 && roles.some((role) => role !== 'skip' && count(role) > 1)
    ? 'A table with a q column needs just one column each of q, energy or time, intensity and error.'
    : undefined;
}

/** Each intensity takes the nearest axis on its left, and an error column on its right. */
function columnCurves({ columns, headings, title }: Table, roles: Role[], { quantity }: Axis): Curves {
  const [axes, intensities, errors] = [
    columnsOf(roles, isAxis),
    ...(['intensity', 'error'] as const).map((wanted) => columnsOf(roles, (role) => role === wanted)),
  ];
  const notes = new Set<string>();
  const curves = intensities.map((column, n): ReadCurve => {
    const heading = headings[column] ?? '';
    const own =
      errors.length === intensities.length ? errors[n] : errors.find((other) => other === column + 1);
    const { error, note } =
      own === undefined ? {} : standardErrors(headings[own] ?? '', columns[own], columns[column]);
    if (note) notes.add(note);
    const correlation = quantity === 'decay' ? correlationIn(heading, title) : undefined;
    if (quantity === 'decay' && !correlation && /corr|acf/i.test(heading))
      notes.add(
        'The correlation was read as F(q,t), which is g₁. If it is g₂ or g₂ − 1, head its column so.',
      );
    return {
      label: heading || `column ${column + 1}`,
      x: columns[axes.findLast((axis) => axis < column) ?? axes[0]],
      intensity: columns[column],
      error,
      correlation,
    };
  });
  return { curves, notes: [...notes] };
}

/** Parts the rows by a column of q or of angles, or else gives each column its q. */
function placedCurves(
  table: Table,
  roles: Role[],
  curves: ReadCurve[],
  answers: Answers,
): Curves & { qUnit?: WaveUnit } {
  const { columns, headings, title } = table;
  const q = roles.indexOf('q');
  if (q >= 0)
    return {
      ...curvesByQ(curves[0], columns[q]),
      qUnit: waveUnitIn(headings[q] ?? '') ?? statedWaveUnit(title),
    };
  const angle = headings.findIndex((heading, column) => roles[column] === 'skip' && namesAngle(heading));
  if (angle >= 0 && curves.length === 1 && 2 * new Set(columns[angle]).size < columns[angle].length)
    return curvesByAngle(
      curves[0],
      /\brad/i.test(headings[angle])
        ? columns[angle].map((value) => (value * 180) / Math.PI)
        : columns[angle],
    );
  const own = columnsOf(roles, (role) => role === 'intensity').map((column) => headings[column] ?? '');
  return curvesByHeading(curves, own, title, answers.qUnit);
}

export function tableReading(upright: Table, answers: Answers): Reading {
  const turned = withColumnsForQ(upright);
  const { headings, rows, title } = turned;
  const chosen = answers.columns;
  if (chosen && chosen.length !== turned.columns.length)
    throw new InputError(
      `The table has ${turned.columns.length} columns, but ${chosen.length} were described.`,
    );
  const { roles: found, isGuess } = chosen ? { roles: chosen, isGuess: false } : findRoles(turned);
  const table = withBinCentres(turned, found);
  const label = headings[found.findIndex(isAxis)] ?? '';
  const axis = axisOf(chosen?.find(isAxis) ?? axisNamedBy(label), label, title, answers);
  const columnQuestion = questionAbout(found, headings);
  const roles = found.map((role) =>
    role === 'energy' && axis.quantity === 'decay' && !chosen ? 'time' : role,
  );
  const common = {
    format: 'table' as const,
    ...axis,
    columns: roles.map((role, column) => ({
      header: headings[column] ?? '',
      role,
      sample: rows.slice(0, 3).map(({ cells }) => cells[column] ?? ''),
    })),
    notes: [
      ...table.notes,
      ...(isGuess
        ? [`The columns have no headings that say what they are, and were taken for ${roles.join(', ')}.`]
        : []),
    ],
  };
  if (columnQuestion) return { ...common, columnQuestion, curves: [] };
  const whole = columnCurves(table, roles, axis);
  const { notes, ...parted } = placedCurves(table, roles, whole.curves, answers);
  return { ...common, ...parted, notes: [...common.notes, ...whole.notes, ...notes] };
}

export function readTable(grid: Grid, answers: Answers): Reading {
  return tableReading(toTable(grid), answers);
}
