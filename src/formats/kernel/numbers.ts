// Decimal text to the nearest float64, which is exactly what JavaScript's Number gives.
/* oxlint-disable no-loss-of-precision -- the long literals are 64-bit integers */

const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const LOWER_CASE = 0x20;
const E = 0x65;

/** This many digits fit in 63 bits. */
const MAX_DIGITS: usize = 18;
/** Whole numbers up to this, and powers of ten up to the next, are exact in float64. */
const MAX_EXACT: i64 = 1 << 53;
const MAX_POWER = 22;
const POWERS = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
]);
const WHOLE_POWERS = memory.data<u32>([1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000]);

function digitAt(at: usize): u32 {
  return <u32>load<u8>(at) - ZERO;
}

/** How many of eight bytes are digits, from the first on. Each has had '0' taken off. */
function leadingDigits(bytes: u64): u32 {
  return (<u32>ctz(((bytes + 0x7676767676767676) | bytes) & 0x8080808080808080)) >> 3;
}

/** The number that the first `count` ≥ 1 of them spell: digits are joined in twos, fours and eights. */
function valueOfDigits(bytes: u64, count: u32): u64 {
  const ones = bytes << (64 - 8 * count);
  const twos = (ones * 10 + (ones >> 8)) & 0x00ff00ff00ff00ff;
  const fours = ((twos * (1 + (100 << 16))) >> 16) & 0x0000ffff0000ffff;
  return (fours * (1 + ((<u64>10000) << 32))) >> 32;
}

/** The first 26 bits, whose products are exact (Veltkamp's split). */
function upperHalf(x: f64): f64 {
  const scaled = x * 134217729;
  return scaled - (scaled - x);
}

/** digits/power for more digits than a float64 holds, or NaN if that is too near a tie to call. */
function longQuotient(digits: i64, power: f64): f64 {
  const rounded = <f64>digits;
  const quotient = rounded / power;
  // Dekker's product: quotient·power = product + error, exactly.
  const product = quotient * power;
  const q = upperHalf(quotient);
  const p = upperHalf(power);
  const error = q * p - product + q * (power - p) + (quotient - q) * p + (quotient - q) * (power - p);
  const correction = (rounded - product - error + <f64>(digits - <i64>rounded)) / power;
  const value = quotient + correction * (1 - 1e-9);
  return value === quotient + correction * (1 + 1e-9) ? value : NaN;
}

/** digits·10^exponent, or NaN. One operation on exact operands is rounded correctly (Clinger's rule). */
function scaled(digits: i64, exponent: i32): f64 {
  if (abs(exponent) > MAX_POWER) return NaN;
  const power = load<f64>(8 * abs(exponent), POWERS);
  if (digits > MAX_EXACT) return exponent > 0 ? NaN : longQuotient(digits, power);
  return exponent > 0 ? <f64>digits * power : <f64>digits / power;
}

/** Stores the number at `start` in `to`, and returns where it ends: at `start`, if it is not sure of it. */
export function readNumber(start: usize, to: usize): usize {
  const isNegative = load<u8>(start) === MINUS;
  const first = start + <usize>isNegative;
  let at = first;
  let digits: i64 = 0;
  for (let digit = digitAt(at); digit < 10; digit = digitAt(++at)) digits = 10 * digits + digit;
  let length = at - first;
  if (length - 1 >= MAX_DIGITS) return start;
  let size = <f64>digits;
  if (load<u8>(at) > 0x20) {
    let exponent = 0;
    if (load<u8>(at) === POINT) {
      at++;
      let count: u32;
      do {
        const bytes = load<u64>(at) ^ 0x3030303030303030;
        count = leadingDigits(bytes);
        if (count === 0) break;
        length += count;
        // Zeros in front take no room.
        if (length > MAX_DIGITS && <f64>digits * load<f64>(8 * count, POWERS) >= 1e18) return start;
        digits = digits * load<u32>(4 * count, WHOLE_POWERS) + valueOfDigits(bytes, count);
        exponent -= count;
        at += count;
      } while (count === 8);
    }
    if ((load<u8>(at) | LOWER_CASE) === E) {
      const sign = load<u8>(++at);
      if (sign === MINUS || sign === PLUS) at++;
      const from = at;
      let power = 0;
      for (let digit = digitAt(at); digit < 10; digit = digitAt(++at)) power = 10 * power + digit;
      if (at === from || at > from + 3) return start;
      exponent += sign === MINUS ? -power : power;
    }
    size = scaled(digits, exponent);
    if (isNaN(size)) return start;
  }
  store<u64>(to, reinterpret<u64>(size) | ((<u64>isNegative) << 63));
  return at;
}
