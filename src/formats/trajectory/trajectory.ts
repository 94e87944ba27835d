import { InputError } from '../../base/input-error';
import { isTrajectory, type FileFormat, type TrajectoryFormat } from '../file-format';
import { KNOWN_FORMATS, type FormatTable } from '../known-formats';
import type { DataFile } from '../lammps/data-file';
import { sniff } from '../sniff';
import type { Source } from '../stream/source';
import { namingFile, withFileName } from '../stream/text';
import { toFractions, type Frame, type Warn } from './frame';

/** One run, in one file or several. */
export interface Trajectory {
  format: TrajectoryFormat;
  first: Frame;
  /** A data file that came with it, or is all of it. */
  data?: DataFile;
  /** Every frame, with its file's name. `onProgress` gets the share of the stored bytes that has been read. */
  frames(warn: Warn, onProgress?: (share: number) => void): AsyncGenerator<[Frame, string]>;
}

function frameOfData({ cell, origin, ids, types, labels, positions }: DataFile): Frame {
  const aliases = new Map([...labels].map(([label, type]) => [label, new Set([String(type)])]));
  return {
    cell,
    periodic: true,
    ids,
    types: Array.from(types, String),
    aliases,
    fractions: toFractions(positions.slice(), cell, origin),
    unwrapped: false,
  };
}

async function* framesIn(source: Source, format: FileFormat<'frames'>, warn: Warn): AsyncGenerator<Frame> {
  try {
    yield* format.open(source, (warning) => warn(`${source.name}: ${warning}`));
  } catch (error) {
    throw withFileName(source, error);
  }
}

async function firstFrame(source: Source, format: FileFormat<'frames'>): Promise<Frame> {
  for await (const frame of framesIn(source, format, () => undefined)) return frame;
  throw new InputError(`${source.name}: The file holds no frame.`);
}

function counted(source: Source, onBytes: (bytes: number) => void): Source {
  return {
    ...source,
    async *open() {
      for await (const chunk of source.open()) {
        onBytes(chunk.length);
        yield chunk;
      }
    },
  };
}

/** A dump with no type column takes its types from the data file, by id. */
function withTypesFrom(data: DataFile | undefined, frame: Frame): Frame {
  if (!data || !frame.ids) return frame;
  const { aliases, types } = frameOfData(data);
  const typeOf = new Map(Array.from(data.ids, (id, n) => [id, types![n]]));
  return {
    ...frame,
    aliases: new Map([...aliases, ...frame.aliases]),
    types: frame.types ?? Array.from(frame.ids, (id) => typeOf.get(id) ?? 'unknown'),
  };
}

function notATrajectory({ name }: Source, formats: FormatTable): InputError {
  const names = formats.filter(isTrajectory).map((format) => format.name);
  return new InputError(`${name}: This is not ${names.slice(0, -1).join(', ')} or ${names.at(-1)}.`);
}

/** Reads only as far as each file's first frame. Files are put in the order of their first steps. */
export async function openTrajectory(
  sources: readonly Source[],
  formats: FormatTable = KNOWN_FORMATS,
): Promise<Trajectory> {
  const files: { source: Source; format: FileFormat<'frames'>; start?: number }[] = [];
  let system: { format: TrajectoryFormat; data: DataFile } | undefined;
  for (const source of sources) {
    const format = await sniff(source, formats);
    if (!isTrajectory(format)) throw notATrajectory(source, formats);
    if (format.holds === 'frames') {
      const { step, time } = await firstFrame(source, format);
      files.push({ source, format, start: step ?? time });
    } else if (system) throw new InputError(`${source.name}: A run can have only one data file.`);
    else system = { format, data: await namingFile(source, () => format.open(source)) };
  }
  if (files.length === 0) {
    if (!system) throw new InputError('No file was given.');
    const first = frameOfData(system.data);
    return {
      ...system,
      first,
      async *frames() {
        yield [first, sources[0].name];
      },
    };
  }
  const data = system?.data;
  if (files.every(({ start }) => start !== undefined)) files.sort((a, b) => a.start! - b.start!);
  const total = files.reduce((bytes, { source }) => bytes + source.size, 0);
  return {
    format: files[0].format,
    first: withTypesFrom(data, await firstFrame(files[0].source, files[0].format)),
    data,
    async *frames(warn, onProgress) {
      let read = 0;
      for (const { source, format } of files) {
        const watched = counted(source, (bytes) => onProgress?.((read += bytes) / total));
        for await (const frame of framesIn(watched, format, warn)) yield [frame, source.name];
      }
    },
  };
}
