// Where an axis starts over, which is all that parts the spectra of some files.

/** From `start` up to, and not with, `end`. */
export interface Span {
  start: number;
  end: number;
}

/** Shorter runs are those of an unsorted table. */
const SHORTEST_SWEEP = 4;

/** Strictly rising or strictly falling. */
export function isMonotonic(values: number[]): boolean {
  return [1, -1].some((sign) => values.every((value, n) => n === 0 || sign * (value - values[n - 1]) > 0));
}

/** The runs in which x moves one way, or none if x is not made of such runs. */
export function sweepsOf(x: number[]): Span[] {
  const steps = x.map((value, n) => Math.sign(value - x[n - 1]) || 0);
  const direction = Math.sign(steps.reduce((total, step) => total + step, 0));
  const starts = steps.flatMap((step, n) => (n === 0 || step === -direction ? [n] : []));
  const sweeps = starts.map((start, n) => ({ start, end: starts[n + 1] ?? x.length }));
  const movesOn = steps.filter((step) => step === direction).length > x.length / 2;
  return movesOn && sweeps.every(({ start, end }) => end - start >= SHORTEST_SWEEP) ? sweeps : [];
}

/** Whether two monotonic spans of x share some of their range. */
export function overlap(x: number[], ...spans: [Span, Span]): boolean {
  const [a, b] = spans.map(({ start, end }) => [x[start], x[end - 1]]);
  return !(Math.max(...a) <= Math.min(...b) || Math.max(...b) <= Math.min(...a));
}

/** The sweeps, if each goes over some of the same range as the one before it. */
export function overlappingSweeps(x: number[]): Span[] {
  const sweeps = sweepsOf(x);
  return sweeps.every((sweep, n) => n === 0 || overlap(x, sweeps[n - 1], sweep)) ? sweeps : [];
}

/** Whether a value lies one more bin beyond these. */
export function isNextEdge(edges: number[], value: number): boolean {
  const ratio = (value - edges.at(-1)!) / (edges.at(-1)! - edges.at(-2)!);
  return ratio > 0.8 && ratio < 1.25;
}

/** The middles of bins, from their edges. */
export function centresOf(edges: number[]): number[] {
  return edges.slice(1).map((edge, n) => (edges[n] + edge) / 2);
}

export const EDGES_NOTE = 'The file gives the edges of bins, and their middles were taken.';
