import {
  accessSync,
  closeSync,
  constants,
  createReadStream,
  existsSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Source } from '../formats/stream/source';
import { InputError, messageOf } from '../base/input-error';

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

export function fileSource(path: string): Source {
  let size: number;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? REASONS.EISDIR : 'it is not a regular file');
    size = stats.size;
  } catch (error) {
    throw fileError('read', path, error);
  }
  return {
    name: path,
    size,
    async *open() {
      try {
        yield* createReadStream(path, { highWaterMark: 1 << 18 });
      } catch (error) {
        throw fileError('read', path, error);
      }
    },
  };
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
