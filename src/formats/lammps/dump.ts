// LAMMPS text dumps of style atom or custom, as described at https://docs.lammps.org/dump.html.
import { volume, type Cell } from '../../model/cell';
import type { Vector3 } from '../../numerics/vector3';
import { quote } from '../../base/input-error';
import type { FileFormat } from '../file-format';
import { LineReader, splitFields } from '../stream/line-reader';
import type { Source } from '../stream/source';
import { readAtomLines } from '../trajectory/atom-lines';
import {
  atomCountIn,
  EndInFrame,
  framesOf,
  numberIn,
  toFractions,
  uncommented,
  type Frame,
  type Warn,
} from '../trajectory/frame';
import { NoVelocitiesError, type ReadOptions } from '../trajectory/velocities';

interface Box {
  cell: Cell;
  origin: Vector3;
  periodic: boolean;
  shrinkWrapped: boolean;
}

/** Suffixes of the coordinate columns, the most informative first. */
const COORDINATES = ['u', 'su', '', 's'];
const AXES = ['x', 'y', 'z'];

/** The next line that holds anything. It must be whole, since more of the frame is to come. */
async function headerLine(reader: LineReader, mayEnd: boolean): Promise<string | undefined> {
  for (let line; (line = await reader.next()) !== undefined;) {
    if (!uncommented(line)) continue;
    if (reader.atOpenEnd) throw new EndInFrame();
    return uncommented(line);
  }
  if (mayEnd) return undefined;
  throw new EndInFrame();
}

async function numbersLine(reader: LineReader, count: number): Promise<number[]> {
  const line = (await headerLine(reader, false))!;
  const fields = splitFields(line);
  if (fields.length !== count)
    throw reader.error(`expected ${count === 1 ? 'one number' : `${count} numbers`}, not ${quote(line)}.`);
  return fields.map((field) => numberIn(field, reader));
}

async function readBox(reader: LineReader, words: string[]): Promise<Box> {
  const width = words.includes('abc') ? 4 : words.includes('xy') ? 3 : 2;
  const rows = [
    await numbersLine(reader, width),
    await numbersLine(reader, width),
    await numbersLine(reader, width),
  ];
  const periodic = !words.some((word) => /^[fsm]{2}$/.test(word));
  const shrinkWrapped = words.some((word) => /^[fsm]{2}$/.test(word) && word !== 'ff');
  if (width === 4)
    return {
      cell: rows.map((row) => row.slice(0, 3)) as Cell,
      origin: rows.map((row) => row[3]) as Vector3,
      periodic,
      shrinkWrapped,
    };
  const [[xLow, xHigh, xy = 0], [yLow, yHigh, xz = 0], [zLow, zHigh, yz = 0]] = rows;
  // A tilted cell is given by its bounding box.
  const origin: Vector3 = [xLow - Math.min(0, xy, xz, xy + xz), yLow - Math.min(0, yz), zLow];
  const cell: Cell = [
    [xHigh - Math.max(0, xy, xz, xy + xz) - origin[0], 0, 0],
    [xy, yHigh - Math.max(0, yz) - origin[1], 0],
    [xz, yz, zHigh - zLow],
  ];
  if (cell.some((edge, axis) => edge[axis] <= 0))
    throw reader.error('there is no box: an upper bound is not above its lower one.');
  return { cell, origin, periodic, shrinkWrapped };
}

const spares = new WeakMap<LineReader, Float64Array>();

/** Image flags do not outlive the reading of their frame, so a file's frames share an array, and spare the collector. */
function spareImages(reader: LineReader, length: number): Float64Array {
  if (spares.get(reader)?.length !== length) spares.set(reader, new Float64Array(length));
  return spares.get(reader)!.fill(0);
}

function addImages(fractions: Float64Array, images: Float64Array): void {
  for (let n = 0; n < images.length; n++) fractions[n] += images[n];
}

/** `columns` hold other names for each atom's type. */
function aliasesOf(types: string[], columns: string[][]): Frame['aliases'] {
  const aliases: Frame['aliases'] = new Map();
  for (let n = 0; columns.length && n < types.length; n++) {
    for (const names of columns) {
      if (n > 0 && names[n] === names[n - 1] && types[n] === types[n - 1]) continue;
      aliases.set(names[n], (aliases.get(names[n]) ?? new Set<string>()).add(types[n]));
    }
  }
  return aliases;
}

async function readAtoms(
  reader: LineReader,
  names: string[],
  count: number,
  { cell, origin, ...bounds }: Box,
  options: ReadOptions,
): Promise<Frame> {
  // A two-dimensional run need not write z, which is then 0.
  const axes = COORDINATES.some((suffix) => names.includes(`z${suffix}`)) ? AXES : AXES.slice(0, 2);
  const columnsOf = (name: (axis: string) => string): number[] | undefined => {
    const columns = axes.map((axis) => names.indexOf(name(axis)));
    return columns.includes(-1) ? undefined : columns;
  };
  const suffix = COORDINATES.find((candidate) => columnsOf((axis) => axis + candidate));
  if (suffix === undefined)
    throw reader.error(
      `there are no x y z, xs ys zs, xu yu zu or xsu ysu zsu columns among ${quote(names.join(' '))}.`,
    );
  const coordinates = columnsOf((axis) => axis + suffix)!;
  const flags = suffix.endsWith('u') ? undefined : columnsOf((axis) => `i${axis}`);
  const speeds = options.velocities ? columnsOf((axis) => `v${axis}`) : [];
  if (!speeds) throw new NoVelocitiesError(`there are no vx vy vz columns among ${quote(names.join(' '))}`);
  const velocities = options.velocities ? new Float64Array(3 * count) : undefined;
  const id = names.indexOf('id');
  const [type = -1, ...otherNames] = ['type', 'typelabel', 'element']
    .map((name) => names.indexOf(name))
    .filter((column) => column >= 0);
  const [ids, types] = [
    id < 0 ? undefined : new Float64Array(count),
    type < 0 ? undefined : new Array<string>(count),
  ];
  const positions = new Float64Array(3 * count);
  const images = flags && spareImages(reader, 3 * count);
  const others = otherNames.map((from) => ({ from, into: new Array<string>(count) }));
  const plain = {
    numbers: [
      { from: coordinates, width: 3, into: positions },
      ...(ids ? [{ from: [id], width: 1, into: ids }] : []),
      ...(images ? [{ from: flags, width: 3, into: images }] : []),
      ...(velocities ? [{ from: speeds, width: 3, into: velocities }] : []),
    ],
    words: types ? [{ from: type, into: types }, ...others] : [],
  };
  const lastMatters = [id, type, ...coordinates, ...(flags ?? []), ...speeds].includes(names.length - 1);
  const mayBeCut = await readAtomLines(
    reader,
    { count, columns: names.length, lastMatters, plain },
    (fields, n) => {
      if (ids) ids[n] = numberIn(fields[id], reader);
      if (types) types[n] = fields[type];
      for (const { from, into } of others) into[n] = fields[from];
      for (let axis = 0; axis < axes.length; axis++) {
        positions[3 * n + axis] = numberIn(fields[coordinates[axis]], reader);
        if (images) images[3 * n + axis] = numberIn(fields[flags[axis]], reader);
        if (velocities) velocities[3 * n + axis] = numberIn(fields[speeds[axis]], reader);
      }
    },
  );
  const fractions = suffix.startsWith('s') ? positions : toFractions(positions, cell, origin);
  if (images) addImages(fractions, images);
  return {
    cell,
    ...bounds,
    ids,
    types,
    aliases: aliasesOf(
      types ?? [],
      others.map(({ into }) => into),
    ),
    fractions,
    ...(velocities && { velocities }),
    mayBeCut,
    unwrapped: suffix.endsWith('u') || flags !== undefined,
  };
}

async function readFrame(reader: LineReader, options: ReadOptions): Promise<Frame | undefined> {
  const header: Pick<Frame, 'step' | 'time' | 'units'> = {};
  let count: number | undefined;
  let box: Box | undefined;
  for (
    let line = await headerLine(reader, true);
    line !== undefined;
    line = await headerLine(reader, false)
  ) {
    if (!line.startsWith('ITEM:'))
      throw reader.error(
        `expected a line that starts with ITEM:, not ${quote(line)}. Is the number of atoms right?`,
      );
    const [item, ...words] = splitFields(line.slice('ITEM:'.length));
    if (item === 'TIMESTEP') [header.step] = await numbersLine(reader, 1);
    else if (item === 'TIME') [header.time] = await numbersLine(reader, 1);
    else if (item === 'UNITS') header.units = await headerLine(reader, false);
    else if (item === 'NUMBER' && words.at(-1) === 'ATOMS')
      count = atomCountIn((await headerLine(reader, false))!, reader);
    else if (item === 'BOX') box = await readBox(reader, words);
    else if (item !== 'ATOMS') throw reader.error(`${quote(line)} is not part of a dump of atoms.`);
    else if (!box || !volume(box.cell)) throw reader.error('there is no box: the frame has no BOX BOUNDS.');
    else if (count === undefined) throw reader.error('the frame has no NUMBER OF ATOMS.');
    else return { ...header, ...(await readAtoms(reader, words, count, box, options)) };
  }
  return undefined;
}

function dumpFrames(source: Source, warn: Warn, options: ReadOptions = {}): AsyncGenerator<Frame> {
  const reader = new LineReader(source);
  return framesOf(reader, () => readFrame(reader, options), warn);
}

export const LAMMPS_DUMP: FileFormat<'frames'> = {
  id: 'lammps-dump',
  name: 'a LAMMPS dump',
  recognises: ({ lines }) => lines.some((line) => line.trimStart().startsWith('ITEM:')),
  holds: 'frames',
  open: dumpFrames,
};
