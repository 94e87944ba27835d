// MSlice's cuts, which hold one spectrum each, and its slices, which are long tables.
import { InputError } from '../../base/input-error';
import { numberIn, type Grid } from './cells';
import { headedByAngles, headedByNumbers, headedByQ, placed, type Heads } from './heads';
import type { Answers } from './measurement';
import type { Reading } from './reading';
import { MIDDLE_NOTE, middleOf, namesAngle } from './stated-q';
import { readTable } from './table-curves';

const MOMENTUM = /\|Q\||MomentumTransfer|Angstrom/i;

/** Older versions give the range alone, without the name of its axis. */
function integrationHeads(header: string): Heads | undefined {
  const [, name = '', low, high] =
    /Integration axis: ?([^,\n]+),([^,\n]+),([^,\n]+)/.exec(header) ??
    /" ()between (\S+) and (\S+)/.exec(header) ??
    [];
  const middle = [middleOf(numberIn(low), numberIn(high))];
  if (Number.isNaN(middle[0])) return undefined;
  if (MOMENTUM.test(name)) return headedByQ(middle);
  if (namesAngle(name)) return headedByAngles(middle);
  return name ? undefined : headedByNumbers(middle);
}

export function readMslice(grid: Grid, answers: Answers): Reading | undefined {
  const starts = grid.rows.flatMap(({ text }, n) =>
    /^"?MSlice (Cut|Slice) of workspace/.test(text) ? [n] : [],
  );
  if (starts.length === 0) return undefined;
  if (starts.length > 1)
    throw new InputError(
      `The file holds ${starts.length} MSlice files end to end. Open them together as separate files.`,
    );
  const rows = grid.rows.slice(starts[0]);
  const header = rows
    .filter(({ isComment }) => isComment)
    .slice(0, 9)
    .map(({ text }) => text.slice(0, 500))
    .join('\n');
  const along = /Cut axis: ?([^,\n]+)|along "([^"]+)"/.exec(header)?.slice(1).join('') ?? '';
  if (MOMENTUM.test(along) || namesAngle(along))
    throw new InputError(
      `This MSlice cut runs along ${along}, so it is no spectrum. Cut along DeltaE, over a narrow range of |Q|.`,
    );
  // The name of the workspace and the axes' ranges are not headings.
  const table = readTable(
    { ...grid, rows: rows.filter(({ text, isComment }) => !isComment || text.startsWith('(')) },
    answers,
  );
  const heads = table.curves.length === 1 ? integrationHeads(header) : undefined;
  if (!heads) return { ...table, format: 'mslice' };
  return {
    ...table,
    format: 'mslice',
    curves: placed(table.curves, heads),
    // MSlice has no other unit of q.
    qUnit: heads.qQuestion ? undefined : '1/Å',
    qQuestion: heads.qQuestion,
    notes: [...table.notes, ...(heads.qQuestion ? [] : [MIDDLE_NOTE]), ...heads.notes],
  };
}
