// Tables that follow each other, each headed by text that may state its q.
import { InputError } from '../../base/input-error';
import { isNumeric, numberIn, type Grid } from './cells';
import { headedByNumbers, placed, questionAboutQ, repeatedQ } from './heads';
import type { Answers } from './measurement';
import type { Reading } from './reading';
import { isAxis, rolesFromHeadings } from './roles';
import { toSections } from './sections';
import { qIn, qInLine, statesSquares } from './stated-q';
import { tableReading } from './table-curves';
import { toTable, type Table } from './table';
import { qInText } from './wide-table';

const ENERGY_HEAD =
  /^(?:e|energy(?: transfer)?|omega|ħ?ω) ?(?:\([^)]{1,9}\))? ?[=:] ?(-?[\d.]+(?:e[+-]?\d+)?)/i;

function commonUnit<Key extends 'energyUnit' | 'timeUnit' | 'qUnit'>(
  blocks: Reading[],
  tables: Table[],
  key: Key,
): Reading[Key] {
  const unit = blocks.find((block) => block[key])?.[key];
  const other = blocks.findIndex((block) => block[key] && block[key] !== unit);
  if (other >= 0)
    throw new InputError(
      `The block at line ${tables[other].rows[0].line} is in ${blocks[other][key]}, but an earlier one is in ${unit}. Save them in one unit, or as a file each.`,
    );
  return unit;
}

/** Later blocks often leave out what the first has said: the names of the columns, and whether x is a time. */
function readEach(sections: Grid[], answers: Answers): { blocks: Reading[]; tables: Table[] } {
  const first = toTable(sections[0]);
  const firstBlock = tableReading(first, answers);
  const inherited = first.headings.map((heading) => (qIn(heading) || isNumeric(heading) ? '' : heading));
  const roles = firstBlock.columns!.map(({ role }) => role);
  const tables = [first, ...sections.slice(1).map((section) => toTable(section, inherited))];
  const blocks = tables.slice(1).map((table) => {
    const isNamed =
      table.headings !== inherited &&
      rolesFromHeadings(table.headings).some(isAxis) &&
      firstBlock.quantity === 'spectrum';
    const isLikeFirst = !isNamed && table.columns.length === roles.length && !firstBlock.columnQuestion;
    const block = tableReading(table, isLikeFirst ? { ...answers, columns: roles } : answers);
    const curves = block.curves.map((curve, n) => ({
      ...curve,
      correlation: curve.correlation ?? (isLikeFirst ? firstBlock.curves[n]?.correlation : undefined),
    }));
    return { ...block, curves };
  });
  return { blocks: [firstBlock, ...blocks], tables };
}

/** Blocks that are each at one energy run along q, whatever their columns are taken for. */
function checkNotByEnergy(tables: Table[]): void {
  const energies = tables.map(({ title }) =>
    title.map((line) => ENERGY_HEAD.exec(line)?.[1]).findLast(Boolean),
  );
  if (
    energies.every(Boolean) &&
    new Set(energies).size === tables.length &&
    tables.every(({ title }) => !qInText(title))
  )
    throw new InputError(
      'The blocks of this file are each at one energy. Save it with one block for each q.',
    );
}

function joinBlocks(sections: Grid[], answers: Answers): Reading {
  const { blocks, tables } = readEach(sections, answers);
  checkNotByEnergy(tables);
  const unclear = blocks.find(({ columnQuestion }) => columnQuestion);
  if (unclear) return { ...unclear, format: 'blocks' };
  const [{ quantity, columns }] = blocks;
  if (blocks.some((block) => block.quantity !== quantity))
    throw new InputError('Some blocks of the file are spectra, and others decays in time.');
  const areSquares = statesSquares(tables.map(({ title }) => title.filter(qInLine).join(' ')));
  const curves = blocks.flatMap((block, n) =>
    block.curves.map((curve) => ({
      ...curve,
      q: areSquares ? undefined : curve.q,
      label:
        block.curves.length > 1
          ? curve.label
          : areSquares || curve.q === undefined
            ? `block ${n + 1}`
            : `q = ${curve.q}`,
    })),
  );
  const twice = repeatedQ(curves);
  const joined: Reading = {
    format: 'blocks',
    quantity,
    curves,
    energyUnit: commonUnit(blocks, tables, 'energyUnit'),
    timeUnit: commonUnit(blocks, tables, 'timeUnit'),
    qUnit: commonUnit(blocks, tables, 'qUnit'),
    columns: blocks.every((block) => block.columns!.length === columns!.length) ? columns : undefined,
    qQuestion: questionAboutQ(curves),
    notes: [
      ...new Set(blocks.flatMap(({ notes }) => notes)),
      ...(twice === undefined
        ? []
        : [`More than one block is at q = ${twice}. Check that they are of one sample.`]),
    ],
  };
  const numbers = tables.map(({ title }) => (qInText(title) ? NaN : numberIn(title.findLast(isNumeric))));
  if (curves.length !== blocks.length || numbers.some(Number.isNaN)) return joined;
  const heads = headedByNumbers(numbers, answers.qUnit ?? joined.qUnit);
  return {
    ...joined,
    curves: placed(curves, heads),
    qQuestion: heads.qQuestion,
    notes: [...joined.notes, ...heads.notes],
  };
}

export function readBlocks(grid: Grid, answers: Answers): Reading | undefined {
  const sections = toSections(grid.rows, answers).map((rows) => ({ ...grid, rows }));
  return sections.length > 1 ? joinBlocks(sections, answers) : undefined;
}
