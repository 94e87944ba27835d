// A tree of plain values and typed arrays as one gzip file, whose checksum guards all of it:
// a line of magic, a line of JSON, then the arrays' little-endian bytes in the order they appear.
import { gzip } from 'pako';
import { InputError } from '../base/input-error';
import { concatenate, type Source } from './stream/source';
import { readBytes } from './stream/text';

export const MAGIC = 'gelscope packed\n';
const ARRAY_TYPES = { Int32Array, Float32Array, Float64Array };

export function pack(tree: object): Uint8Array {
  const arrays: Uint8Array[] = [];
  const json = JSON.stringify(tree, (_key, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return value;
    arrays.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return { $array: value.constructor.name, bytes: value.byteLength };
  });
  return gzip(concatenate([new TextEncoder().encode(`${MAGIC}${json}\n`), ...arrays]), { level: 1 });
}

export async function unpack(source: Source, maxBytes: number): Promise<unknown> {
  const bytes = await readBytes(source, maxBytes);
  const decoder = new TextDecoder();
  if (decoder.decode(bytes.subarray(0, MAGIC.length)) !== MAGIC)
    throw new InputError('This is not a saved Gelscope run.');
  let at = bytes.indexOf(0x0a, MAGIC.length) + 1;
  try {
    const tree: unknown = JSON.parse(decoder.decode(bytes.subarray(MAGIC.length, at)), (_key, value) => {
      if (!Object.hasOwn(ARRAY_TYPES, value?.$array)) return value;
      return new ARRAY_TYPES[value.$array as keyof typeof ARRAY_TYPES](
        bytes.buffer.slice(at, (at += value.bytes)),
      );
    });
    if (at === bytes.length) return tree;
  } catch {
    // Falls through to the one message.
  }
  throw new InputError('The file is damaged: its contents do not match its own list of them.');
}
