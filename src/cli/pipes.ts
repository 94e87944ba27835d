// Standard input and other pipes.
import { open, read } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const CHUNK = 1 << 18;

export const STANDARD_INPUT = ['-', '/dev/stdin', '/dev/fd/0'];

/** Gives the next bytes each time. Nothing is read ahead, so a writer that lingers cannot keep the process alive. */
export function pipeReader(path: string): () => Promise<Uint8Array> {
  let file = STANDARD_INPUT.includes(path) ? 0 : undefined;
  const buffer = new Uint8Array(CHUNK);
  return async () => {
    file ??= await promisify(open)(path, 'r');
    for (;;) {
      try {
        const { bytesRead } = await promisify(read)(file, buffer, 0, CHUNK, null);
        return buffer.slice(0, bytesRead);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        // Windows ends a pipe with an error, and a pipe that does not block says that it is empty for now.
        if (code === 'EOF') return new Uint8Array(0);
        if (code !== 'EAGAIN') throw error;
        await sleep(5);
      }
    }
  };
}
