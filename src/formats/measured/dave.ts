// DAVE's two text formats.
import { range } from '../../numerics/arrays';
import { InputError, quote } from '../../base/input-error';
import { isData, numberIn, numberRows, valueOf, type Grid, type Row } from './cells';
import { headedByAngles, headedByQ, headedByUnknown, placed, type Heads } from './heads';
import type { Answers } from './measurement';
import type { ReadCurve, Reading } from './reading';
import { axisNamedBy, roleNamedBy } from './roles';
import { namesAngle } from './stated-q';
import { axisOf } from './statements';
import { centresOf, EDGES_NOTE } from './sweeps';
import { checkCurveCount } from './tidy';
import { waveUnitIn } from './unit-names';

const isQ = (label: string): boolean =>
  /\bq\b|wave ?vector|momentum/i.test(label) || (waveUnitIn(label) !== undefined && !/energy/i.test(label));

function headsOf(values: number[], label: string): Heads {
  const isComplete = values.every(Number.isFinite);
  if (isComplete && namesAngle(label)) return headedByAngles(values);
  if (isComplete && isQ(label)) return headedByQ(values);
  return headedByUnknown(
    values,
    isComplete
      ? 'The file does not say that its groups are values of q; they may be angles or detectors.'
      : 'The file does not give a value for each group.',
  );
}

function toReading(
  format: Reading['format'],
  curves: ReadCurve[],
  values: number[],
  [xLabel, groupLabel]: string[],
  answers: Answers,
): Reading {
  if (isQ(xLabel) && !isQ(groupLabel))
    throw new InputError('This DAVE file is grouped by energy. Save it with one group for each q.');
  if (roleNamedBy(xLabel) === 'skip' && xLabel)
    throw new InputError(`This DAVE file runs along ${quote(xLabel)}. Convert it to energy transfer.`);
  const heads = headsOf(values, groupLabel);
  return {
    format,
    ...axisOf(axisNamedBy(xLabel), xLabel, [], answers),
    curves: placed(curves, heads),
    qUnit: waveUnitIn(groupLabel),
    qQuestion: heads.qQuestion,
    notes: heads.notes,
  };
}

/** Two counts, the energies, the q values, then for each q rows of intensity and error. */
export function readDaveGroups({ rows }: Grid, answers: Answers): Reading | undefined {
  const numbers = numberRows(rows);
  if (
    numbers.length < 4 ||
    numbers.slice(0, 4).some(({ cells }) => cells.length > 1) ||
    !numbers.slice(0, 2).every(({ cells }) => /^0*[1-9]\d*$/.test(cells[0]))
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
  const labelBefore = (n: number): string => {
    const row = rows[rows.indexOf(numbers[n]) - 1];
    return isData(row) ? '' : row.text;
  };
  const x = values.slice(2, 2 + energies).flat();
  const curves = range(groups).map((group): ReadCurve => {
    const block = values.slice(dataStart + group * energies, dataStart + (group + 1) * energies);
    return {
      label: `group ${group}`,
      x,
      intensity: block.map(([intensity]) => intensity),
      error: block.map(([, error]) => error),
    };
  });
  return toReading(
    'dave',
    curves,
    values.slice(2 + energies, dataStart).flat(),
    [labelBefore(2), labelBefore(2 + energies)],
    answers,
  );
}

/** The value of a line such as `#Group Value: 0.35`. */
function field(rows: Row[], name: string): string | undefined {
  const pattern = new RegExp(`^"?${name}\\s*:`, 'i');
  return rows
    .find(({ text }) => pattern.test(text))
    ?.text.replace(pattern, '')
    .replace(/^[\s,;]+|[",;\s]{1,99}$/g, '');
}

function groupCurve(rows: Row[], label: string, isHistogram: boolean): ReadCurve {
  const records = rows.filter((row) => !row.isComment);
  const edge = isHistogram && records.at(-1)?.cells.length === 1 ? records.pop() : undefined;
  const odd = records.find(
    ({ cells }) => cells.length !== records[0].cells.length || ![2, 3].includes(cells.length),
  );
  if (odd) throw new InputError(`Line ${odd.line}: expected an energy, an intensity and its error.`);
  const [x, intensity, error] = range(3).map((column) =>
    records.map(({ cells, line }) => valueOf(cells[column], line)),
  );
  return { label, x: edge ? centresOf([...x, valueOf(edge.cells[0], edge.line)]) : x, intensity, error };
}

/** Fields that name the axes, then for each group its number, its value and rows of x, intensity and error. */
export function readDaveAscii({ rows }: Grid, answers: Answers): Reading | undefined {
  const startsOf = (name: RegExp): number[] =>
    rows.flatMap(({ isComment, text }, n) => (isComment && name.test(text) ? [n] : []));
  const [numbered, valued] = [startsOf(/^Group Number\s*:/i), startsOf(/^Group Value\s*:/i)];
  if (valued.length === 0) return undefined;
  const starts = numbered.length >= valued.length ? numbered : valued;
  checkCurveCount(starts.length);
  const head = rows.slice(0, starts[0]);
  const groups = starts.map((start, n) => rows.slice(start, starts[n + 1]));
  const isHistogram = /hist/i.test(field(head, 'X ?Type') ?? '');
  const curves = groups.map((group, n) =>
    groupCurve(group, `group ${field(group, 'Group Number') ?? n + 1}`, isHistogram),
  );
  const labels = ['X', 'Group'].map((axis) =>
    [field(head, `${axis} Label`), field(head, `${axis} Units`)].join(' ').trim(),
  );
  const reading = toReading(
    'dave-ascii',
    curves,
    groups.map((group) => numberIn(field(group, 'Group Value'))),
    labels,
    answers,
  );
  const [groupCount, channels] = ['Groups', 'Channels'].map((name) =>
    numberIn(field(head, `Number of ${name}`)),
  );
  const notes = [
    groups.length < groupCount &&
      `The file promises ${groupCount} groups but has ${groups.length}. Is it cut short?`,
    curves.at(-1)!.x.length < Math.min(channels, curves[0].x.length) &&
      `The last group has fewer than the ${channels} points promised. Is the file cut short?`,
    isHistogram &&
      (groups[0].findLast((row) => !row.isComment)?.cells.length === 1
        ? EDGES_NOTE
        : 'The file is marked as a histogram but has one x for each point, which was taken for the middle of its bin.'),
  ];
  return { ...reading, notes: [...reading.notes, ...notes.filter((note) => note !== false)] };
}
