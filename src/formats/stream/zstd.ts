// The framing of Zstandard, as described in RFC 8878. fzstd decodes the blocks, but it would allocate any
// window that a header asks for, and it checks neither sizes nor checksums.
import { Decompress } from 'fzstd';
import { InputError } from '../../base/input-error';
import { ByteReader } from './byte-reader';
import { CutShortError } from './cut-short';
import { Xxh64 } from './xxh64';

const MAGIC = 0xfd2fb528;
const isSkippable = (magic: number): boolean => magic >>> 4 === 0x184d2a5;
const MAX_BLOCK = 1 << 17;
const RUN_BLOCK = 1;
/** fzstd can look no further back. */
const MAX_WINDOW = 1 << 25;

const damaged = (): InputError => new InputError('The zstd data are damaged.');
const littleEndian = (bytes: Uint8Array): number => bytes.reduceRight((sum, byte) => 256 * sum + byte, 0);

async function take(reader: ByteReader, count: number): Promise<Uint8Array> {
  const bytes = await reader.take(count);
  if (bytes.length < count) throw new CutShortError();
  return bytes;
}

async function readHeader(reader: ByteReader): Promise<{ window: number; size?: number; checked: boolean }> {
  const [flags] = await take(reader, 1);
  if (flags & 8) throw damaged();
  const isOneSegment = (flags >> 5) & 1;
  const [descriptor] = await take(reader, 1 - isOneSegment);
  if (littleEndian(await take(reader, [0, 1, 2, 4][flags & 3])))
    throw new InputError('The zstd data need a dictionary. Unpack them with zstd -d -D DICTIONARY.');
  const sizeField = await take(reader, [isOneSegment, 2, 4, 8][flags >> 6]);
  const size = sizeField.length ? littleEndian(sizeField) + (sizeField.length === 2 ? 256 : 0) : undefined;
  const window = isOneSegment ? size! : 2 ** (10 + (descriptor >> 3)) * (1 + (descriptor & 7) / 8);
  return { window, size, checked: Boolean(flags & 4) };
}

/** A header that says only how large the window is. */
function plainHeader(window: number): Uint8Array {
  const exponent = Math.max(0, Math.ceil(Math.log2(window)) - 10);
  return Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, exponent << 3);
}

async function* unpackFrame(reader: ByteReader): AsyncGenerator<Uint8Array> {
  const { window, size, checked } = await readHeader(reader);
  const output: Uint8Array[] = [];
  const decoder = new Decompress((block) => output.push(block));
  const hash = new Xxh64();
  decoder.push(plainHeader(Math.min(window, size ?? window, MAX_WINDOW)));
  for (let isLast = false; !isLast;) {
    const head = await take(reader, 3);
    const [length, kind] = [littleEndian(head) >> 3, (head[0] >> 1) & 3];
    isLast = Boolean(head[0] & 1);
    if (length > MAX_BLOCK) throw damaged();
    const body = await take(reader, kind === RUN_BLOCK ? 1 : length);
    try {
      decoder.push(head);
      decoder.push(body, isLast);
    } catch {
      throw damaged();
    }
    for (const block of output) hash.add(block);
    if (window > MAX_WINDOW && hash.length > MAX_WINDOW)
      throw new InputError(
        'The zstd data look back over more than the limit of 32 MiB, as after --long or --ultra. Unpack them, or pipe them in: zstd -dc --long=31 FILE | gelscope analyze -',
      );
    if (!isLast) yield* output.splice(0);
  }
  if (size !== undefined && size !== hash.length) throw damaged();
  const checksum = await reader.take(checked ? 4 : 0);
  if (checksum.length === 4 && littleEndian(checksum) !== Number(hash.digest() & 0xffffffffn))
    throw damaged();
  yield* output;
  if (checked && checksum.length < 4) throw new CutShortError();
}

export async function* unzstd(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = new ByteReader(chunks);
  try {
    while (!(await reader.atEnd())) {
      const magic = littleEndian(await take(reader, 4));
      if (magic === MAGIC) yield* unpackFrame(reader);
      else if (isSkippable(magic)) {
        for (let left = littleEndian(await take(reader, 4)); left > 0; left -= MAX_BLOCK)
          await take(reader, Math.min(left, MAX_BLOCK));
      }
      // A crash can leave a file padded with zeros.
      else throw magic === 0 ? new CutShortError() : damaged();
    }
  } finally {
    await reader.close();
  }
}
