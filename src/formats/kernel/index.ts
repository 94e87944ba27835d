// Reads rows of plain ASCII fields straight from bytes. It judges nothing: it stops before any line that it
// is not sure of, and leaves that to the careful reader.
import { allocate } from '../../numerics/kernel/vector';
import { readNumber } from './numbers';

export { allocate };

/** What is done with a column. plain-rows.ts has the same numbers. */
const NUMBER = 1;
const WORD = 2;

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;

const WORD_BYTES: usize = 16;
const MAX_WORDS: u32 = 128;
/** The distinct words of the latest call, padded with zeros. */
export const WORDS = memory.data(WORD_BYTES * MAX_WORDS, 16);
let wordCount: u32 = 0;
let rowsEnd: usize = 0;

export function distinctWords(): u32 {
  return wordCount;
}

/** Where the latest call's last row ends. */
export function stoppedAt(): usize {
  return rowsEnd;
}

function isBlank(byte: i32): bool {
  return byte === SPACE || byte === TAB;
}

/** Printable ASCII, but for the marks of a comment (#) and of a heading (:). */
function isPlain(byte: i32): bool {
  return <u32>(byte - 0x21) < 0x5e && byte !== 0x23 && byte !== 0x3a;
}

/** The word's place in `WORDS`, or −1 if it is too long or they are too many. */
function placeOfWord(start: usize, length: usize): i32 {
  if (length > WORD_BYTES) return -1;
  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const word = v128.and(v128.load(start), i8x16.lt_s(lanes, i8x16.splat(<i8>length)));
  let place: u32 = 0;
  while (place < wordCount && v128.any_true(v128.xor(word, v128.load(WORD_BYTES * place, WORDS)))) place++;
  if (place === wordCount) {
    if (place === MAX_WORDS) return -1;
    v128.store(WORD_BYTES * wordCount++, word, WORDS);
  }
  return place;
}

/**
 * Reads up to `most` rows of `text`, which ends in a zero byte, and returns how many it read.
 * For each column, `plan` holds its use, the address of its first value, and the bytes from one to the next.
 * A number is written as a float64, and a word as its place in `WORDS`.
 */
export function readRows(text: usize, plan: usize, columns: u32, most: u32): u32 {
  wordCount = 0;
  rowsEnd = text;
  let at = text;
  for (let row: u32 = 0; row < most; row++) {
    for (let column = plan; column < plan + 12 * columns; column += 12) {
      while (isBlank(load<u8>(at))) at++;
      const use = load<u32>(column);
      const to = load<u32>(column, 4) + row * load<u32>(column, 8);
      const start = at;
      if (use === NUMBER) {
        at = inline.always(readNumber(start, to));
      } else {
        while (isPlain(load<u8>(at))) at++;
        if (use === WORD) {
          const place = inline.always(placeOfWord(start, at - start));
          if (place < 0) return row;
          store<i32>(to, place);
        }
      }
      if (at === start) return row;
      const next: i32 = load<u8>(at);
      if (next === SPACE) at++;
      else if (next > SPACE) return row;
    }
    while (isBlank(load<u8>(at))) at++;
    if (load<u8>(at) === RETURN) at++;
    if (load<u8>(at) !== LINE_FEED) return row;
    rowsEnd = ++at;
  }
  return most;
}
