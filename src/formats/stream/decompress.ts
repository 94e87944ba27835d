import { Inflate, Z_SYNC_FLUSH } from 'pako';
import bitIterator from 'unbzip2-stream/lib/bit_iterator.js';
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import { InputError } from '../../base/input-error';
import { CutShortError } from './cut-short';
import { peek } from './source';

type Chunks = AsyncIterable<Uint8Array>;

/** Small pieces bound what one piece can expand to. */
const GZIP_PIECE = 1 << 15;

async function* gunzip(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let inflate: Inflate | undefined;
  const output: Uint8Array[] = [];
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += GZIP_PIECE) {
      // Appending to a gzip file starts a new member; zeros after the last one are padding.
      if (inflate?.ended && chunk[at] === 0) continue;
      if (!inflate || inflate.ended)
        inflate = Object.assign(new Inflate(), { onData: (data: Uint8Array) => output.push(data) });
      if (!inflate.push(chunk.subarray(at, at + GZIP_PIECE), Z_SYNC_FLUSH)) {
        throw new InputError(`The gzip data are damaged (${inflate.msg}).`);
      }
      yield* output.splice(0);
    }
  }
  if (!inflate?.ended) throw new CutShortError();
}

/** No compressed block is longer than this. */
const BZIP2_BLOCK = 1_000_000;

async function* bunzip2(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const queue: Uint8Array[] = [new Uint8Array(0)];
  const bits = bitIterator(() => {
    if (queue.length === 0) throw new CutShortError();
    return queue.shift()!;
  });
  const decoder = Object.create(bzip2) as typeof bzip2;
  const work = new Int32Array(BZIP2_BLOCK);
  let output = new Uint8Array(BZIP2_BLOCK);
  let [received, blockSize] = [0, 0];
  let checksum: number | null = null;

  function nextBlock(): Uint8Array {
    let length = 0;
    const emit = (byte: number): void => {
      if (length === output.length) {
        const larger = new Uint8Array(2 * length);
        larger.set(output);
        output = larger;
      }
      output[length++] = byte;
    };
    try {
      if (checksum === null) blockSize = 100_000 * decoder.header(bits);
      checksum = decoder.decompress(bits, emit, work, blockSize, checksum ?? 0);
    } catch (error) {
      throw error instanceof CutShortError ? error : new InputError('The bzip2 data are damaged.');
    }
    return output.slice(0, length);
  }

  for await (const chunk of chunks) {
    if (chunk.length) queue.push(chunk);
    received += chunk.length;
    while (received - bits.bytesRead > BZIP2_BLOCK) yield nextBlock();
  }
  while (received > bits.bytesRead) yield nextBlock();
  if (checksum !== null) throw new CutShortError();
}

/** A zstd stream may start with a frame that is to be skipped. */
const isZstd = (magic: string): boolean =>
  magic.startsWith('\x28\xb5\x2f\xfd') || (/^[P-_]/.test(magic) && magic.startsWith('\x2a\x4d\x18', 1));

/** The plain bytes of a stream that may be gzip, bzip2 or zstd, told by its content. */
export async function* decompressed(stored: Chunks): AsyncGenerator<Uint8Array> {
  const [head, chunks] = await peek(stored, 8);
  const magic = String.fromCharCode(...head.subarray(0, 8));
  if (magic.startsWith('\x1f\x8b')) yield* gunzip(chunks);
  else if (/^BZh[1-9]/.test(magic)) yield* bunzip2(chunks);
  else if (isZstd(magic)) yield* (await import('./zstd')).unzstd(chunks);
  else yield* chunks;
}
