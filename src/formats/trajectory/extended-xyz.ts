// Extended XYZ, as described at https://github.com/libAtoms/extxyz.
import { volume, type Cell } from '../../model/cell';
import { parseDecimal } from '../../base/decimal';
import { quote } from '../../base/input-error';
import type { FileFormat } from '../file-format';
import type { Head } from '../stream/head';
import { LineReader, splitFields } from '../stream/line-reader';
import type { Source } from '../stream/source';
import { readAtomLines } from './atom-lines';
import {
  atomCountIn,
  EndInFrame,
  framesOf,
  numberIn,
  toFractions,
  uncommented,
  type BoxlessFrame,
  type Frame,
  type Warn,
} from './frame';
import { ASE_TIME, massOf, MOMENTA_NOTE } from './momenta';
import { NoVelocitiesError, type ReadOptions } from './velocities';

const PAIR =
  /(?<![^\s])("[^"]*"|[^\s="]+)\s*=\s*("(?:\\.|[^"\\])*"|'[^']*'|\{[^}]*\}|\[(?:[^[\]]|\[[^\]]*\])*\]|\S+)/g;
/** What LAMMPS's `dump xyz` writes. */
const LAMMPS_COMMENT = /^\s*Atoms\. Timestep: (\d+)/;
const MAX_COMMENT = 20_000;

/** The comment line's pairs, with keys in lower case and values stripped of quotes, brackets and commas. */
function readPairs(comment: string): Map<string, string> {
  return new Map(
    [...comment.matchAll(PAIR)].map(([, key, value]) => [
      key.replaceAll('"', '').toLowerCase(),
      value.replace(/["'{}[\],]/g, ' ').trim(),
    ]),
  );
}

/** The first column of each property, and the number of columns in all. */
function readProperties(
  text: string,
  reader: LineReader,
): { columnOf: Map<string, number>; columns: number } {
  const parts = text.split(':');
  const columnOf = new Map<string, number>();
  let columns = 0;
  for (let n = 0; n < parts.length; n += 3) {
    if (!/^[1-9]\d*$/.test(parts[n + 2] ?? ''))
      throw reader.error(`${quote(text)} is not a list of properties, as name:type:columns.`);
    columnOf.set(parts[n].toLowerCase(), columns);
    columns += Number(parts[n + 2]);
  }
  return { columnOf, columns };
}

interface VelocityColumns {
  /** The first of three. */
  first: number;
  areMomenta: boolean;
  mass?: number;
}

function velocityColumns(
  firstOf: (...names: string[]) => number | undefined,
  columns: number,
): VelocityColumns {
  const own = firstOf('velocities', 'velocity', 'velo', 'vel');
  const first = own ?? firstOf('momenta');
  if (first === undefined || first + 3 > columns)
    throw new NoVelocitiesError(
      'the properties include no velocities, velo, vel or momenta of three columns',
    );
  return own === undefined
    ? { first, areMomenta: true, mass: firstOf('masses', 'mass') }
    : { first, areMomenta: false };
}

/** What an atom's momentum is divided by, to give its velocity in Å/fs. */
function inertiaOf(
  fields: string[],
  mass: number | undefined,
  element: string | undefined,
  reader: LineReader,
): number {
  const value = mass === undefined ? massOf(element) : numberIn(fields[mass], reader);
  if (value <= 0) throw reader.error(`a mass must be positive, not ${value}.`);
  return value * ASE_TIME;
}

const threeFrom = (first: number): number[] => [first, first + 1, first + 2];

async function readFrame(
  reader: LineReader,
  options: ReadOptions,
): Promise<Frame | BoxlessFrame | undefined> {
  let countLine: string | undefined;
  do countLine = await reader.next();
  while (countLine !== undefined && !uncommented(countLine));
  if (countLine === undefined) return undefined;
  const count = atomCountIn(uncommented(countLine), reader);
  const comment = await reader.next();
  if (comment === undefined || reader.atOpenEnd) throw new EndInFrame();
  if (comment.length > MAX_COMMENT)
    throw reader.error(`the comment line is over ${MAX_COMMENT} characters long.`);
  const pairs = readPairs(comment);
  const numbersOf = (key: string): number[] =>
    splitFields(pairs.get(key) ?? '').map((field) => numberIn(field, reader));
  const lattice = numbersOf('lattice');
  const cell = [0, 3, 6].map((at) => lattice.slice(at, at + 3)) as Cell;
  // A two-dimensional box may have no third edge.
  if (lattice.length === 9 && lattice[0] && !cell[2].some(Boolean)) cell[2] = [0, 0, 1];
  // Programs write a lattice of zeros for a system with no box.
  const hasBox = lattice.some(Boolean);
  if (hasBox && (lattice.length !== 9 || !volume(cell)))
    throw reader.error('there is no box: the comment line needs Lattice="ax ay az bx by bz cx cy cz".');
  const [x = 0, y = 0, z = 0] = numbersOf('origin');
  const { columnOf, columns } = readProperties(pairs.get('properties') ?? 'species:S:1:pos:R:3', reader);
  const firstOf = (...names: string[]): number | undefined =>
    names.map((name) => columnOf.get(name)).find((column) => column !== undefined);
  const [position, type, id] = [
    firstOf('pos', 'positions'),
    firstOf('species', 'element', 'type', 'z'),
    firstOf('id'),
  ];
  if (position === undefined || position + 3 > columns)
    throw reader.error('the properties include no pos of three columns.');
  const motion = options.velocities ? velocityColumns(firstOf, columns) : undefined;
  const velocities = motion && new Float64Array(3 * count);
  const positions = new Float64Array(3 * count);
  const [ids, types] = [
    id === undefined ? undefined : new Float64Array(count),
    type === undefined ? undefined : new Array<string>(count),
  ];
  const plain = {
    numbers: [
      { from: threeFrom(position), width: 3, into: positions },
      ...(ids ? [{ from: [id!], width: 1, into: ids }] : []),
      ...(velocities ? [{ from: threeFrom(motion.first), width: 3, into: velocities }] : []),
    ],
    words: types ? [{ from: type!, into: types }] : [],
  };
  const mayBeCut = await readAtomLines(
    reader,
    {
      count,
      columns,
      lastMatters: [position + 2, id, motion && motion.first + 2, motion?.mass].includes(columns - 1),
      plain: motion?.areMomenta ? undefined : plain,
    },
    (fields, n) => {
      if (ids) ids[n] = numberIn(fields[id!], reader);
      if (types) types[n] = fields[type!];
      for (let axis = 0; axis < 3; axis++)
        positions[3 * n + axis] = numberIn(fields[position + axis], reader);
      if (!motion) return;
      const inertia = motion.areMomenta ? inertiaOf(fields, motion.mass, types?.[n], reader) : 1;
      for (let axis = 0; axis < 3; axis++)
        velocities![3 * n + axis] = numberIn(fields[motion.first + axis], reader) / inertia;
    },
  );
  const firstNumber = (...keys: string[]): number | undefined =>
    keys.map((key) => parseDecimal(pairs.get(key) ?? '')).find(Number.isFinite);
  // Some programs mean the length of a step by "timestep"; a count of steps is whole.
  const step = firstNumber('step', 'timestep') ?? Number(LAMMPS_COMMENT.exec(comment)?.[1]);
  const frame = {
    step: Number.isInteger(step) ? step : undefined,
    time: firstNumber('time'),
    ids,
    types,
    aliases: new Map(),
    unwrapped: false,
    mayBeCut,
    ...(motion && { velocities, velocityNote: motion.areMomenta ? MOMENTA_NOTE : undefined }),
  };
  if (!hasBox) return { ...frame, positions, inIdOrder: true };
  return {
    ...frame,
    cell,
    periodic: !/f/i.test(pairs.get('pbc') ?? ''),
    fractions: toFractions(positions, cell, [x, y, z]),
  };
}

function xyzFrames(
  source: Source,
  warn: Warn,
  options: ReadOptions = {},
): AsyncGenerator<Frame | BoxlessFrame> {
  const reader = new LineReader(source);
  return framesOf(reader, () => readFrame(reader, options), warn);
}

/** A count, a comment, then atoms. A block of a spectrum also starts with a lone number, but numbers follow it. */
function looksLikeXyz({ lines }: Head): boolean {
  const [count = '', comment = '', atom = ''] = lines.slice(lines.findIndex(uncommented));
  if (!/^\s*\d+\s*$/.test(count)) return false;
  return (
    /(Lattice|Properties)\s*=/i.test(comment) ||
    (splitFields(uncommented(atom)).length >= 4 && !/^\s*[\d+-][\s\d.,;eE+-]*$/.test(comment))
  );
}

export const EXTENDED_XYZ: FileFormat<'frames'> = {
  id: 'extxyz',
  name: 'extended XYZ',
  recognises: looksLikeXyz,
  holds: 'frames',
  open: xyzFrames,
};
