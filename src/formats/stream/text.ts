import { InputError } from '../../base/input-error';
import { refusal, REFUSED_SIGNATURES } from '../refused';
import { decompressed } from './decompress';
import { ENCODING_BYTES, requireEncoding } from './encoding';
import { hasSignature, toHead } from './head';
import { concatenate, peek, type Source } from './source';

const UTF8_MARK = '\xef\xbb\xbf';

/** The first plain bytes of a file, and all of them. */
async function openPlain(source: Source): Promise<[head: Uint8Array, whole: AsyncIterable<Uint8Array>]> {
  const [start, chunks] = await peek(decompressed(source.open()), ENCODING_BYTES);
  const head = toHead(start.subarray(0, ENCODING_BYTES));
  const refused = REFUSED_SIGNATURES.find(({ recognises }) => recognises(head));
  if (refused) throw refusal(refused);
  return [head.bytes, chunks];
}

/** A text of any encoding as UTF-8, with no byte-order mark. */
export async function* utf8Chunks(source: Source): AsyncGenerator<Uint8Array> {
  const [head, chunks] = await openPlain(source);
  const encoding = requireEncoding(head);
  if (encoding === 'utf-8') {
    // The first chunk holds the whole head.
    let skip = hasSignature(head, UTF8_MARK) ? UTF8_MARK.length : 0;
    for await (const chunk of chunks) {
      yield chunk.subarray(skip);
      skip = 0;
    }
    return;
  }
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()];
  for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}

export async function readBytes(source: Source, maxBytes: number): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let length = 0;
  const [, chunks] = await openPlain(source);
  for await (const chunk of chunks) {
    length += chunk.length;
    if (Math.max(length, source.size) > maxBytes)
      throw new InputError(`The file is over the limit of ${maxBytes / 1e6} MB.`);
    parts.push(chunk);
  }
  return concatenate(parts);
}

/** A small file as one string. What is not valid UTF-8 is taken for the Windows code page. */
export async function readText(source: Source, maxBytes: number): Promise<string> {
  const bytes = await readBytes(source, maxBytes);
  const encoding = requireEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Runs a reader, and puts the file's name before any complaint about it. */
export async function namingFile<T>(source: Pick<Source, 'name'>, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw withFileName(source, error);
  }
}

export function withFileName({ name }: Pick<Source, 'name'>, error: unknown): unknown {
  // The error itself is kept, since callers tell some by their class.
  if (error instanceof InputError) error.message = `${name}: ${error.message}`;
  return error;
}
