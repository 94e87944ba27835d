// A tree of plain values and typed arrays as one gzip file, whose checksum guards all of it:
// a line of magic, a line of JSON, then the arrays' little-endian bytes in the order they appear.
import { gzip } from 'pako';
import { InputError } from '../base/input-error';
import type { FileFormat } from './file-format';
import { hasSignature } from './stream/head';
import { concatenate, type Source } from './stream/source';
import { readBytes } from './stream/text';

const MAGIC = 'gelscope packed\n';
const MAX_BYTES = 1500e6;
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

async function unpack(source: Source): Promise<unknown> {
  const bytes = await readBytes(source, MAX_BYTES);
  const decoder = new TextDecoder();
  if (!hasSignature(bytes, MAGIC)) throw new InputError('This is not a saved Gelscope run.');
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

export const PACKED_RUN: FileFormat<'run'> = {
  id: 'saved-run',
  name: 'a saved run',
  recognises: ({ bytes }) => hasSignature(bytes, MAGIC),
  holds: 'run',
  open: unpack,
};
