import { InputError } from '../../base/input-error';

/** The encoding is told from this many bytes. */
export const ENCODING_BYTES = 64;

/** From a byte-order mark, or from where the zero bytes of ASCII characters fall. Or why it is not text. */
export function encodingOf(head: Uint8Array): string | InputError {
  const [a, b, c, d] = head;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe))
    return new InputError('The file is encoded as UTF-32. Save it as UTF-8.');
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  if (head.subarray(0, ENCODING_BYTES).includes(0))
    return new InputError('The file is binary, and of no format that Gelscope reads here.');
  return 'utf-8';
}

export function requireEncoding(head: Uint8Array): string {
  const encoding = encodingOf(head);
  if (encoding instanceof InputError) throw encoding;
  return encoding;
}
