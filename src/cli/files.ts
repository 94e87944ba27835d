import { createReadStream, statSync } from 'node:fs';
import type { Source } from '../formats/stream/source';
import { InputError, messageOf } from '../numerics/input-error';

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
