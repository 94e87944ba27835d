import { expect } from 'vitest';

/** Property tests are seeded, so that a failure repeats. */
export const SEEDED = { seed: 20251117, numRuns: 200 };

export function expectNear(actual, expected, tolerance, label = '') {
  expect(Math.abs(actual - expected), `${label} ${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}

export function largest(values) {
  return Array.from(values).reduce((top, value) => Math.max(top, Math.abs(value)), 0);
}

/** Arrays, or records of numbers, agree to `share` of the largest expected entry. */
export function expectAllNear(actual, expected, share, floor = 0, label = '') {
  const [mine, theirs] =
    ArrayBuffer.isView(expected) || Array.isArray(expected)
      ? [Array.from(actual).flat(2), Array.from(expected).flat(2)]
      : [Object.keys(expected).map((key) => actual[key]), Object.values(expected)];
  expect(mine.length, label).toBe(theirs.length);
  expect(largest(theirs.map((value, n) => mine[n] - value)), label).toBeLessThanOrEqual(
    Math.max(share * largest(theirs), floor),
  );
}

/** Simpson's rule. */
export function integrate(f, from, to, intervals = 2000) {
  const step = (to - from) / intervals;
  let total = f(from) + f(to);
  for (let n = 1; n < intervals; n++) total += (n % 2 ? 4 : 2) * f(from + n * step);
  return (total * step) / 3;
}
