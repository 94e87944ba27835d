import {
  accessSync,
  closeSync,
  constants,
  createReadStream,
  existsSync,
  fstatSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join, parse, resolve } from 'node:path';
import { isatty } from 'node:tty';
import { gzipSync } from 'node:zlib';
import { pipeSource } from '../formats/stream/pipe';
import type { Source } from '../formats/stream/source';
import { InputError, messageOf } from '../base/input-error';
import { pipeReader, STANDARD_INPUT } from './pipes';

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

export function fileError(verb: string, path: string, error: unknown): InputError {
  return new InputError(
    `Cannot ${verb} ${path}: ${REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}.`,
  );
}

function reading<Result>(path: string, result: Promise<Result>): Promise<Result> {
  return result.catch((error: unknown) => {
    throw fileError('read', path, error);
  });
}

async function readRange(path: string, offset: number, length: number): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(new Uint8Array(length), 0, length, offset);
    if (bytesRead < length) throw new Error('it became shorter while it was read');
    return buffer;
  } finally {
    await file.close();
  }
}

function regularSource(name: string, path: string, size: number): Source {
  return {
    name,
    size,
    read: (offset, length) => reading(name, readRange(path, offset, length)),
    async *open() {
      try {
        yield* createReadStream(path, { start: 0, highWaterMark: 1 << 18 });
      } catch (error) {
        throw fileError('read', name, error);
      }
    },
  };
}

/** A pipe gives its bytes once, so all who ask for it share one source. */
const pipes = new Map<string, Source>();

function sharedPipe(name: string, path: string): Source {
  const read = pipeReader(path);
  if (!pipes.has(name))
    pipes.set(
      name,
      pipeSource(name, () => reading(name, read())),
    );
  return pipes.get(name)!;
}

/** A file, a pipe, or standard input as `-`. */
export function fileSource(path: string): Source {
  const isInput = STANDARD_INPUT.includes(path);
  const name = isInput ? 'standard input' : path;
  try {
    const stats = isInput ? fstatSync(0) : statSync(path);
    if (stats.isDirectory()) throw new Error(REASONS.EISDIR);
    if (isInput && isatty(0)) throw new Error('nothing is piped into it');
    if (stats.isFile() && !(isInput && process.platform === 'win32'))
      return regularSource(name, isInput ? '/dev/stdin' : path, stats.size);
    if (!isInput && !stats.isFIFO()) throw new Error('it is not a regular file or a pipe');
    return sharedPipe(name, path);
  } catch (error) {
    throw fileError('read', name, error);
  }
}

/** Fails now, and not after hours of work, if a result could not be written. */
export function checkWritable(path: string, inputs: readonly string[] = []): void {
  try {
    if (inputs.some((input) => resolve(input) === resolve(path))) throw new Error('it is also the input');
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error(REASONS.EISDIR);
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** Writes beside the file and then renames, so that a failure leaves the old one whole. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const bytes =
    typeof content === 'string' && path.endsWith('.gz') ? gzipSync(content, { level: 9 }) : content;
  const draft = `${path}.${process.pid}.part`;
  try {
    // A device or a pipe must be written to, never replaced.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) return writeFileSync(path, bytes);
    writeFileSync(draft, bytes, { flush: true });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileError('write', path, error);
  }
}

/** The path itself if nothing is there, else the first of name-2.ext, name-3.ext, … that is free. */
export function unusedPath(path: string): string {
  const { dir, name, ext } = parse(path);
  let candidate = path;
  for (let n = 2; existsSync(candidate); n++) candidate = join(dir, `${name}-${n}${ext}`);
  return candidate;
}

/** A file that is written as its text is made. */
export function openForWriting(path: string): { write(text: string): void; close(): void } {
  const attempt = <Result>(act: () => Result): Result => {
    try {
      return act();
    } catch (error) {
      throw fileError('write', path, error);
    }
  };
  const file = attempt(() => openSync(path, 'w'));
  // Each piece is a gzip member of its own; readers join them.
  return {
    write: (text) => attempt(() => writeFileSync(file, path.endsWith('.gz') ? gzipSync(text) : text)),
    close: () => closeSync(file),
  };
}

export function writePieces(path: string, pieces: Iterable<string>): void {
  const file = openForWriting(path);
  for (const piece of pieces) file.write(piece);
  file.close();
}
