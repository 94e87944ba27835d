const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eEdD][+-]?\d+)?$/;

/** The finite number that the text spells, or NaN. Unlike `Number`, it refuses '', '0x10' and 'Infinity'. */
export function parseDecimal(text: string): number {
  const plain = text.trim().replaceAll('−', '-');
  const value = DECIMAL.test(plain) ? Number(plain.replace(/[dD]/, 'e')) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

export function roundTo(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

/** A number for people to read: a few significant digits, a true minus sign, and a dash for no value. */
export function formatNumber(value: number | null | undefined, digits = 3): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  const text =
    size !== 0 && (size < 1e-4 || size >= 1e6)
      ? roundTo(value, digits).toExponential().replace('e+', 'e')
      : String(roundTo(value, digits));
  return text.replaceAll('-', '−');
}

/** With this many decimals and a true minus sign, which zero never has, or a dash for no value. */
export function formatFixed(value: number | undefined, decimals: number): string {
  if (!Number.isFinite(value)) return '–';
  return Number(value!.toFixed(decimals)).toFixed(decimals).replace('-', '−');
}

/** With commas between thousands. Loading the locale's rules would delay each thread's start, so only odd values use them. */
export function formatCount(value: number): string {
  const whole = Math.round(value);
  return Number.isSafeInteger(whole)
    ? String(whole).replace(/\B(?=(\d{3})+$)/g, ',')
    : whole.toLocaleString('en-US');
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
