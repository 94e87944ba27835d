export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function linearSpace(first: number, last: number, count: number): number[] {
  return range(count).map((i) => (count === 1 ? first : first + ((last - first) * i) / (count - 1)));
}

export function logSpace(first: number, last: number, count: number): number[] {
  return linearSpace(0, 1, count).map((share) => (share === 1 ? last : first * (last / first) ** share));
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** Sample standard deviation; NaN for fewer than two values. */
export function standardDeviation(values: readonly number[]): number {
  const centre = mean(values);
  return values.length < 2 ? NaN : Math.sqrt(sum(values.map((x) => (x - centre) ** 2)) / (values.length - 1));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function indexOfNearest(values: ArrayLike<number>, target: number): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) {
    if (Math.abs(values[i] - target) < Math.abs(values[best] - target)) best = i;
  }
  return best;
}

/** Fills an array from a stored one, which must be of the same length. */
export function overwrite<Target extends Float64Array | Float32Array | Int32Array>(
  target: Target,
  stored: ArrayLike<number>,
): Target {
  if (stored.length !== target.length)
    throw new RangeError(`a stored array has ${stored.length} entries, not ${target.length}`);
  target.set(stored);
  return target;
}
