import { InputError } from '../../base/input-error';
import { decompressed } from './decompress';
import { concatenate, peek, type Source } from './source';

/** From a byte-order mark, or from where the zero bytes of ASCII characters fall. */
function encodingOf(head: Uint8Array): string {
  const [a, b, c, d] = head;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe)) {
    throw new InputError('The file is encoded as UTF-32. Save it as UTF-8.');
  }
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  if (head.subarray(0, 64).includes(0))
    throw new InputError('The file is binary. Gelscope reads text files.');
  return 'utf-8';
}

export async function* textChunks(source: Source): AsyncGenerator<string> {
  const [head, chunks] = await peek(decompressed(source.open()), 64);
  const decoder = new TextDecoder(encodingOf(head));
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

export async function readBytes(source: Source, maxBytes: number): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of decompressed(source.open())) {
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
  const encoding = encodingOf(bytes);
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
  return error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
}
