// Averages over a study's replicas, which are independent runs, with standard errors from their scatter.
import { mean, range, standardDeviation, sum } from '../numerics/arrays';
import { studentThreshold } from '../numerics/student';

export interface Replicated {
  /** How many replicas its errors come from. Absent if they come from the blocks of one run. */
  replicas?: number;
}

export function meanWithError(values: readonly number[]): { value: number; error: number } {
  return { value: mean(values), error: standardDeviation(values) / Math.sqrt(values.length) };
}

/** Entry by entry, as far as the shortest row goes. */
export function meanRow(rows: readonly (readonly number[])[]): { value: number[]; error: number[] } {
  const entries = range(shortestLength(rows)).map((n) => meanWithError(rows.map((row) => row[n])));
  return { value: entries.map(({ value }) => value), error: entries.map(({ error }) => error) };
}

/** For a jackknife: the mean row, and then the mean with each row left out. */
export function leavingEachOut(rows: readonly (readonly number[])[]): Float64Array[] {
  const totals = Float64Array.from(range(shortestLength(rows)), (n) => sum(rows.map((row) => row[n])));
  return [
    totals.map((total) => total / rows.length),
    ...rows.map((row) => totals.map((total, n) => (total - row[n]) / (rows.length - 1))),
  ];
}

function shortestLength(rows: readonly (readonly number[])[]): number {
  return Math.min(...rows.map((row) => row.length));
}

/** While a study runs, its replicas have reached different lags. All have those of this one. */
export function withFewestLags<Result extends { time: number[] }>(results: readonly Result[]): Result {
  return results.reduce((fewest, result) => (result.time.length < fewest.time.length ? result : fewest));
}

/** How many of its standard errors are as sure as `sigmas` exact ones. An error from few replicas is itself noisy. */
export function errorsFor(sigmas: number, { replicas }: Replicated): number {
  return replicas ? studentThreshold(sigmas, replicas - 1) : sigmas;
}

/** The same for the difference of two values, with Welch's degrees of freedom. */
export function errorsForDifference(
  sigmas: number,
  both: readonly (Replicated & { error: number })[],
): number {
  const noise = sum(both.map(({ error, replicas }) => (replicas ? error ** 4 / (replicas - 1) : 0)));
  const freedom = sum(both.map(({ error }) => error ** 2)) ** 2 / noise;
  return freedom < 1000 ? studentThreshold(sigmas, Math.floor(freedom + 1e-9)) : sigmas;
}
