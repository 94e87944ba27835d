import { InputError } from '../../base/input-error';
import type { Source } from './source';

/** Telling a format and looking at the first frame each start from the beginning. */
const REPLAY_BYTES = 64e6;

/** A stream that comes only once, as a source. `read` gives its next bytes, and none at its end. */
export function pipeSource(
  name: string,
  read: () => Promise<Uint8Array>,
  replayBytes = REPLAY_BYTES,
): Source {
  /** Every chunk so far, until they are too many. */
  let kept: Uint8Array[] | undefined = [];
  let [chunks, bytes, hasEnded] = [0, 0, false];

  async function chunkAt(index: number): Promise<Uint8Array | undefined> {
    if (index < chunks) {
      if (kept) return kept[index];
      throw new InputError(
        `This needs a second pass over the data, and only the first ${replayBytes / 1e6} MB of a pipe can be read twice. Give a file, which may be compressed with gzip, bzip2 or zstd.`,
      );
    }
    if (hasEnded) return undefined;
    const chunk = await read();
    if ((hasEnded = chunk.length === 0)) return undefined;
    chunks++;
    if ((bytes += chunk.length) > replayBytes) kept = undefined;
    kept?.push(chunk);
    return chunk;
  }

  return {
    name,
    size: 0,
    async *open() {
      for (let index = 0, chunk; (chunk = await chunkAt(index)); index++) yield chunk;
    },
  };
}
