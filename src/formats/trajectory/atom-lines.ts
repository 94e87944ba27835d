import { quote } from '../../base/input-error';
import { splitFields, type LineReader } from '../stream/line-reader';
import { readPlainRows, type RowLayout } from '../stream/plain-rows';
import { EndInFrame, uncommented } from './frame';

function digitsOf(field: string): { decimals: number; significant: number; exponent: number } {
  const [mantissa, exponent = ''] = field.split(/[eE]/);
  return {
    decimals: mantissa.split('.')[1]?.length ?? 0,
    significant: mantissa.replace(/^[-+0.]*|\./g, '').length,
    exponent: exponent.length,
  };
}

/** A file with no final newline may have been cut inside its last number. It has not if that is as long as its fellows. */
function looksWhole(field: string, fellows: readonly string[]): boolean {
  const own = digitsOf(field);
  const others = fellows.map(digitsOf);
  if (others.length === 0) return true;
  if (
    Number.isNaN(Number(field)) ||
    (others.every(({ exponent }) => exponent) && own.exponent < others[0].exponent)
  )
    return false;
  return (
    others.every(({ decimals }) => own.decimals >= decimals) ||
    others.every(({ significant }) => own.significant >= significant)
  );
}

const FELLOWS = 50;
/** Where the fast path gets nowhere, it rests for this many lines. */
const REST = 32;

interface AtomLines {
  count: number;
  columns: number;
  /** Whether the last column is read. */
  lastMatters: boolean;
  /** What `take` does with a line, if it only stores fields. Plain lines then go there directly. */
  plain?: Omit<RowLayout, 'columns'>;
}

/** Returns the next atom's index. The last lines are taken all or none, since a cut one is judged by its fellows. */
function takePlainLines(reader: LineReader, layout: RowLayout, index: number, count: number): number {
  const text = reader.ahead;
  let read = readPlainRows(text, layout, index, count);
  if (index + read.rows < count && index + read.rows > count - FELLOWS)
    read = readPlainRows(text, layout, index, count - FELLOWS);
  reader.skip(read.rows, read.bytes);
  return index + read.rows;
}

/** Passes the fields of each of a frame's atom lines to `take`. Returns `mayBeCut`. */
export async function readAtomLines(
  reader: LineReader,
  { count, columns, lastMatters, plain }: AtomLines,
  take: (fields: string[], index: number) => void,
): Promise<boolean> {
  const fellows: string[] = [];
  let mayBeCut = false;
  const layout = plain && { columns, ...plain };
  for (let index = 0, resumeAt = 0; index < count;) {
    if (layout && index >= resumeAt) {
      const from = index;
      index = takePlainLines(reader, layout, index, count);
      if (index === count) break;
      if (index === from) resumeAt = index + REST;
    }
    const line = reader.ready() ?? (await reader.next());
    if (line === undefined) throw new EndInFrame();
    const fields = splitFields(uncommented(line));
    if (fields.length === 0) continue;
    const last = fields[fields.length - 1];
    const isLast = index === count - 1;
    if (reader.atOpenEnd && (!isLast || fields.length < columns || (lastMatters && /[eE+-]$/.test(last))))
      throw new EndInFrame();
    mayBeCut = reader.atOpenEnd && lastMatters && line.endsWith(last) && !looksWhole(last, fellows);
    if (line.includes('ITEM:'))
      throw reader.error(`a frame stops after ${index} of its ${count} atoms, and another begins.`);
    if (fields.length !== columns)
      throw reader.error(`expected ${columns} columns for an atom, not ${quote(line)}.`);
    if (count - index <= FELLOWS) fellows.push(last);
    take(fields, index++);
  }
  return mayBeCut;
}
