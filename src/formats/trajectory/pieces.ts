// A LAMMPS dump with % in its name is one file for each processor, each with the particles that it held.
import { formatCount } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { MAX_ATOMS, type Frame, type Warn } from './frame';

export interface Part {
  /** The step or time of its first frame, and that frame's ids. */
  start?: number;
  firstIds(): Promise<Float64Array | undefined>;
}

/** Files that start together and share no particle are pieces of the same frames. Any other file stands alone. */
export async function groupPieces<File extends Part>(files: readonly File[]): Promise<File[][]> {
  const groups: File[][] = [];
  for (let from = 0, to = 0; from < files.length; from = to) {
    const { start } = files[from];
    do to++;
    while (start !== undefined && files[to]?.start === start);
    const sets: { files: File[]; ids?: Set<number> }[] = [];
    for (const file of files.slice(from, to)) {
      const ids = to - from > 1 ? await file.firstIds() : undefined;
      const set = ids && sets.find((other) => other.ids && !ids.some((id) => other.ids!.has(id)));
      if (!set) sets.push({ files: [file], ids: ids && new Set(ids) });
      else {
        set.files.push(file);
        for (const id of ids) set.ids!.add(id);
      }
    }
    groups.push(...sets.map((set) => set.files));
  }
  return groups;
}

function joined(parts: Float64Array[]): Float64Array {
  const whole = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function merge(pieces: Frame[], names: string[]): Frame {
  const [first] = pieces;
  const odd = pieces.findIndex(
    ({ step, time, cell, ids, types, unwrapped }) =>
      (step ?? time) !== (first.step ?? first.time) ||
      String(cell) !== String(first.cell) ||
      !ids ||
      !types !== !first.types ||
      unwrapped !== first.unwrapped,
  );
  if (odd >= 0)
    throw new InputError(
      `${names[odd]} and ${names[0]} start like per-processor pieces of one run, but their steps, boxes or columns differ at ${first.step ?? first.time}.`,
    );
  const ids = joined(pieces.map((piece) => piece.ids!));
  if (ids.length > MAX_ATOMS)
    throw new InputError(
      `The pieces hold ${formatCount(ids.length)} atoms, over the limit of ${formatCount(MAX_ATOMS)}.`,
    );
  const aliases: Frame['aliases'] = new Map();
  for (const [alias, types] of pieces.flatMap((piece) => [...piece.aliases]))
    aliases.set(alias, new Set([...(aliases.get(alias) ?? []), ...types]));
  return {
    ...first,
    ids,
    aliases,
    types: first.types && pieces.flatMap(({ types }) => types!),
    fractions: joined(pieces.map(({ fractions }) => fractions)),
    velocities: pieces.every((piece) => piece.velocities)
      ? joined(pieces.map((piece) => piece.velocities!))
      : undefined,
  };
}

/** Reads the pieces side by side, as far as the shortest goes. */
export async function* mergedFrames(
  streams: AsyncGenerator<Frame>[],
  names: string[],
  warn: Warn,
): AsyncGenerator<Frame> {
  if (streams.length === 1) return yield* streams[0];
  try {
    for (;;) {
      const pieces: (Frame | undefined)[] = [];
      for (const stream of streams) pieces.push((await stream.next()).value);
      const ended = pieces.indexOf(undefined);
      if (ended < 0) yield merge(pieces as Frame[], names);
      else if (!pieces.some(Boolean)) return;
      else return warn(`${names[ended]} ends before the other pieces, whose later frames were left out.`);
    }
  } finally {
    for (const stream of streams) await stream.return(undefined);
  }
}
