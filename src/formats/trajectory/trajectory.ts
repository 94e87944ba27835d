import { InputError } from '../../base/input-error';
import { isTrajectory, type FileFormat, type TrajectoryFormat } from '../file-format';
import { KNOWN_FORMATS, type FormatTable } from '../known-formats';
import type { DataFile } from '../lammps/data-file';
import { AccessoryError } from '../refused';
import { sniff } from '../sniff';
import type { Source } from '../stream/source';
import { namingFile, withFileName } from '../stream/text';
import { frameCompleter, frameOfData, type Supplements } from './complete-frame';
import type { BoxlessFrame, Frame, Warn } from './frame';
import { groupPieces, mergedFrames, type Part } from './pieces';
import type { ReadOptions } from './velocities';

/** One run, in one file or several. */
export interface Trajectory {
  format: TrajectoryFormat;
  first: Frame;
  /** A data file that came with it, or is all of it. */
  data?: DataFile;
  /** Every frame, with its file's name. `onProgress` gets the share of the stored bytes that has been read. */
  frames(
    warn: Warn,
    onProgress?: (share: number) => void,
    options?: ReadOptions,
  ): AsyncGenerator<[Frame, string]>;
}

export interface OpenOptions extends Supplements {
  formats?: FormatTable;
}

async function* framesIn(
  source: Source,
  format: FileFormat<'frames'>,
  warn: Warn,
  options?: ReadOptions,
): AsyncGenerator<Frame | BoxlessFrame> {
  try {
    yield* format.open(source, (warning) => warn(`${source.name}: ${warning}`), options);
  } catch (error) {
    throw withFileName(source, error);
  }
}

async function firstFrame(source: Source, format: FileFormat<'frames'>): Promise<Frame | BoxlessFrame> {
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
    read:
      source.read &&
      ((offset, length) => {
        onBytes(length);
        return source.read!(offset, length);
      }),
  };
}

function notATrajectory({ name }: Source, formats: FormatTable): InputError {
  const names = formats.filter(isTrajectory).map((format) => format.name);
  return new InputError(`${name}: This is not ${names.slice(0, -1).join(', ')} or ${names.at(-1)}.`);
}

/** Reads only as far as each file's first frame. Files are put in the order of their first steps. */
export async function openTrajectory(
  sources: readonly Source[],
  { formats = KNOWN_FORMATS, ...supplements }: OpenOptions = {},
): Promise<Trajectory> {
  const files: (Part & { source: Source; format: FileFormat<'frames'> })[] = [];
  const passedOver: AccessoryError[] = [];
  let system: { source: Source; format: TrajectoryFormat; data: DataFile } | undefined;
  for (const source of sources) {
    const format = await sniff(source, formats).catch((error: unknown) => {
      if (!(error instanceof AccessoryError)) throw error;
      passedOver.push(error);
    });
    if (!format) continue;
    if (!isTrajectory(format)) throw notATrajectory(source, formats);
    if (format.holds === 'frames') {
      const { step, time } = await firstFrame(source, format);
      files.push({
        source,
        format,
        start: step ?? time,
        firstIds: async () => (await firstFrame(source, format)).ids,
      });
    } else if (system) throw new InputError(`${source.name}: A run can have only one data file.`);
    else system = { source, format, data: await namingFile(source, () => format.open(source)) };
  }
  const data = system?.data;
  const notes = [
    ...passedOver.map(({ message }) => `${message} It was passed over.`),
    ...(data?.warnings ?? []).map((warning) => `${system!.source.name}: ${warning}`),
  ];
  const completeFrame = frameCompleter(data, supplements);
  const complete = (source: Source, frame: Frame | BoxlessFrame, warn: Warn = () => undefined): Frame => {
    try {
      return completeFrame(frame, warn);
    } catch (error) {
      throw withFileName(source, error);
    }
  };
  if (files.length === 0) {
    if (!system) throw passedOver[0] ?? new InputError('No file was given.');
    const { source, format } = system;
    const only = frameOfData(system.data);
    return {
      format,
      data,
      first: complete(source, only),
      async *frames(warn) {
        for (const note of notes) warn(note);
        yield [complete(source, only, warn), source.name];
      },
    };
  }
  if (files.every(({ start }) => start !== undefined)) files.sort((a, b) => a.start! - b.start!);
  const total = files.reduce((bytes, { source }) => bytes + (source.size || Infinity), 0);
  const groups = await groupPieces(files);
  async function* frames(
    warn: Warn,
    onProgress?: (share: number) => void,
    options?: ReadOptions,
  ): AsyncGenerator<[Frame, string]> {
    for (const note of notes) warn(note);
    let read = 0;
    async function* completed({ source, format }: (typeof files)[number]): AsyncGenerator<Frame> {
      const watched = counted(source, (bytes) => onProgress?.(Math.min(1, (read += bytes) / total)));
      for await (const frame of framesIn(watched, format, warn, options)) yield complete(source, frame, warn);
    }
    for (const pieces of groups) {
      const names = pieces.map(({ source }) => source.name);
      const name = pieces.length > 1 ? `${names[0]} and its fellow pieces` : names[0];
      for await (const frame of mergedFrames(pieces.map(completed), names, warn)) yield [frame, name];
    }
  }
  for await (const [first] of frames(() => undefined))
    return { format: files[0].format, first, data, frames };
  throw new InputError(`${files[0].source.name}: The file holds no frame.`);
}
