// Supplies the box, ids and types that a trajectory lacks, from a data file or from the user.
import { formatCount } from '../../base/decimal';
import { InputError, quote } from '../../base/input-error';
import { rectangularCell, type Cell } from '../../model/cell';
import type { Vector3 } from '../../numerics/vector3';
import type { DataFile } from '../lammps/data-file';
import { toFractions, type BoxlessFrame, type Frame, type Warn } from './frame';

/** What the user says of a trajectory that does not say it itself. */
export interface Supplements {
  /** The three edges of a rectangular box, in the trajectory's own unit of length. */
  box?: readonly number[];
  /** Each type with its count, in the order of the particles, such as `1:100,2:50`. */
  types?: string;
}

export class MissingBoxError extends InputError {
  constructor(reason = 'The file has no box.') {
    super(`${reason} Give the run’s LAMMPS data file with it, or the box’s three edges (--box 20,20,20).`);
  }
}

const ANGSTROMS_PER_UNIT = new Map([
  ['real', 1],
  ['metal', 1],
  ['nano', 10],
  ['gromacs', 10],
]);

function cellOfEdges(edges: readonly number[]): Cell {
  if (edges.length !== 3 || !edges.every((edge) => edge > 0 && edge < Infinity))
    throw new InputError(`A box is three positive edges, such as 20,20,20, not ${quote(edges.join())}.`);
  return rectangularCell(edges as Vector3);
}

/** The data file's box, in the frame's unit of length. */
function boxOfData({ cell, origin, units }: DataFile, frame: BoxlessFrame): [Cell, Vector3] {
  if (frame.units === undefined || frame.units === units) return [cell, origin];
  const [from, to] = [units ?? '', frame.units].map((style) => ANGSTROMS_PER_UNIT.get(style));
  if (!from || !to)
    throw new MissingBoxError(
      `The file has no box, and its lengths (units ${frame.units}) may not be those of the data file, whose title must then end in “units = real” or the like.`,
    );
  const scaled = (vector: Vector3): Vector3 => vector.map((x) => (x * from) / to) as Vector3;
  return [cell.map(scaled) as Cell, scaled(origin)];
}

function typesInOrder(text: string, particles: number): string[] {
  const runs = text.split(',').map((part) => {
    const [, type, count] = /^\s*([^\s:]+)\s*:\s*(\d+)\s*$/.exec(part) ?? [];
    if (!type)
      throw new InputError(`Types are given with their counts, such as 1:100,2:50, not ${quote(text)}.`);
    return { type, count: Number(count) };
  });
  const total = runs.reduce((sum, { count }) => sum + count, 0);
  if (total !== particles)
    throw new InputError(
      `The types ${quote(text)} count ${formatCount(total)} particles, but the file has ${formatCount(particles)}.`,
    );
  return runs.flatMap(({ type, count }) => new Array<string>(count).fill(type));
}

function aliasesOf({ labels }: DataFile): Frame['aliases'] {
  return new Map([...labels].map(([label, type]) => [label, new Set([String(type)])]));
}

export function frameOfData(data: DataFile): Frame {
  const { cell, origin, ids, types, positions } = data;
  return {
    cell,
    periodic: true,
    ids,
    types: Array.from(types, String),
    aliases: aliasesOf(data),
    fractions: toFractions(positions.slice(), cell, origin),
    unwrapped: false,
  };
}

/** Types for particles in order of id. */
class TypeList {
  private byId?: Map<number, string>;

  constructor(
    private readonly types: string[],
    private readonly ids?: Float64Array,
  ) {}

  of({ ids }: Frame): string[] {
    if (!ids || !this.ids || ids === this.ids) return this.types;
    const byId = (this.byId ??= new Map(Array.from(this.ids, (id, n) => [id, this.types[n]])));
    return Array.from(ids, (id) => byId.get(id) ?? 'unknown');
  }
}

/** Makes whole frames of what a reader yields. The file's own box wins; the user's types do. */
export function frameCompleter(
  data: DataFile | undefined,
  { box, types }: Supplements,
): (frame: Frame | BoxlessFrame, warn: Warn) => Frame {
  const givenCell = box && cellOfEdges(box);
  const dataTypes = data && new TypeList(Array.from(data.types, String), data.ids);
  const warned = new WeakSet<Warn>();
  let hadBox = false;
  let givenTypes: TypeList | undefined;

  function withBox(frame: Frame | BoxlessFrame, warn: Warn): Frame {
    if ('cell' in frame) {
      if (givenCell && !warned.has(warn)) warn('The file has its own box, so the given one was not used.');
      warned.add(warn);
      hadBox = true;
      return frame;
    }
    if (!givenCell && !data)
      throw new MissingBoxError(
        hadBox ? 'Earlier frames have a box, but a later one has no box.' : undefined,
      );
    const [cell, origin] = givenCell ? [givenCell, [0, 0, 0] as Vector3] : boxOfData(data!, frame);
    const { positions, ...rest } = frame;
    return { ...rest, cell, periodic: true, fractions: toFractions(positions, cell, origin) };
  }

  function withData(frame: Frame): Frame {
    if (!data || !(frame.ids || frame.inIdOrder)) return frame;
    const particles = frame.fractions.length / 3;
    if (!frame.ids && particles !== data.ids.length)
      throw new InputError(
        `The file has ${formatCount(particles)} particles and the data file has ${formatCount(data.ids.length)}, so they cannot be matched.`,
      );
    return {
      ...frame,
      ids: frame.ids ?? data.ids,
      aliases: new Map([...aliasesOf(data), ...frame.aliases]),
      types: frame.types ?? dataTypes!.of(frame),
    };
  }

  return (read, warn) => {
    const frame = withData(withBox(read, warn));
    if (types === undefined) return frame;
    givenTypes ??= new TypeList(typesInOrder(types, frame.fractions.length / 3), frame.ids?.slice().sort());
    return { ...frame, types: givenTypes.of(frame), aliases: new Map() };
  };
}
