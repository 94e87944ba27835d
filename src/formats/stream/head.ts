import { CutShortError } from './cut-short';
import { decompressed } from './decompress';
import { ENCODING_BYTES, encodingOf } from './encoding';
import { concatenate, type Source } from './source';

/** The start of a file, once decompressed, from which its format is told. */
export interface Head {
  bytes: Uint8Array;
  /** The bytes decoded; empty for a binary file. */
  text: string;
  lines: string[];
}

const HEAD_CHARACTERS = 20_000;
const HEAD_BYTES = 3 * HEAD_CHARACTERS;

export function toHead(start: Uint8Array): Head {
  const bytes = start.subarray(0, HEAD_BYTES);
  const encoding = encodingOf(bytes);
  const text =
    typeof encoding === 'string' ? new TextDecoder(encoding).decode(bytes).slice(0, HEAD_CHARACTERS) : '';
  return { bytes, text, lines: text.split(/\r*\n|\r/) };
}

export async function readHead(source: Source): Promise<Head> {
  const parts: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of decompressed(source.open())) {
      parts.push(chunk);
      if ((length += chunk.length) >= HEAD_BYTES) break;
    }
  } catch (error) {
    // A reader may still save what comes before the cut.
    if (!(error instanceof CutShortError && length >= ENCODING_BYTES)) throw error;
  }
  return toHead(concatenate(parts));
}

/** Whether these bytes, written as the characters up to \xff, stand at `offset`. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return String.fromCharCode(...bytes.subarray(offset, offset + signature.length)) === signature;
}
