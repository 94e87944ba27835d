// Amplitudes, elastic lines and backgrounds enter linearly. They are solved for exactly, so a search never sees them.
import { range, sum } from '../../numerics/arrays';
import { inverse, solverFor } from '../../numerics/cholesky';
import { dotProduct } from '../../numerics/least-squares';
import type { FitCurve } from './points';

/** What is fitted beside the model's own lines. */
export interface Extras {
  elastic: boolean;
  background: boolean;
  slope: boolean;
  centre: boolean;
}

export interface Mix {
  /** Of each line, and then of the elastic one if it is fitted. None is negative. */
  amplitudes: number[];
  background: number;
  slope: number;
  /** (data − model)/error */
  residual: Float64Array;
  /** Of the amplitudes, while the lines keep their shapes, for errors that are right. */
  covariance(): number[][];
}

/** The normal equations of one curve. The first `peaks` columns are lines, and the rest the background. */
export interface Design {
  columns: Float64Array[];
  data: Float64Array;
  peaks: number;
  gram: number[][];
  overlaps: number[];
}

export function countLinear({ elastic, background, slope }: Extras): number {
  return Number(elastic) + Number(background) + Number(slope);
}

function weighted(values: ArrayLike<number>, weight: Float64Array): Float64Array {
  const products = new Float64Array(weight.length);
  for (let n = 0; n < weight.length; n++) products[n] = values[n] * weight[n];
  return products;
}

export function designOf(curve: FitCurve, lines: Float64Array[], centre: number, extras: Extras): Design {
  const { weight } = curve;
  const peaks = extras.elastic ? [...lines, curve.elastic(centre)] : lines;
  const columns = peaks.map((line) => weighted(line, weight));
  if (extras.background) columns.push(weight);
  if (extras.slope) columns.push(weighted(curve.x, weight));
  const data = weighted(curve.value, weight);
  const gram = columns.map((a, i) => columns.map((b, j) => (j > i ? 0 : dotProduct(a, b))));
  for (let i = 0; i < gram.length; i++) for (let j = 0; j < i; j++) gram[j][i] = gram[i][j];
  return {
    columns,
    data,
    peaks: peaks.length,
    gram,
    overlaps: columns.map((column) => dotProduct(column, data)),
  };
}

/** Solves for the columns in `used`; the others get 0. */
function solveFor({ gram }: Design, used: number[], right: number[]): number[] {
  const solved = solverFor(used.map((i) => used.map((j) => gram[i][j])))(used.map((i) => right[i]));
  return right.map((_, n) => solved[used.indexOf(n)] ?? 0);
}

const inner = (a: number[], b: number[]): number => sum(a.map((value, n) => value * b[n]));

function toMix({ columns, data, peaks }: Design, factors: number[], covariance: Mix['covariance']): Mix {
  const residual = data.slice();
  columns.forEach((column, c) => {
    for (let n = 0; n < residual.length; n++) residual[n] -= factors[c] * column[n];
  });
  const [background = 0, slope = 0] = factors.slice(peaks);
  return { amplitudes: factors.slice(0, peaks), background, slope, residual, covariance };
}

const corner = (matrix: number[][], size: number): number[][] =>
  matrix.slice(0, size).map((row) => row.slice(0, size));

/** An upside-down peak is not a fit, so each choice of peaks to leave out is tried. */
export function bestMix(design: Design): Mix {
  const { peaks, overlaps, gram } = design;
  let best = overlaps.map(() => 0);
  for (let omitted = 0; omitted < 2 ** peaks; omitted++) {
    const factors = solveFor(
      design,
      range(overlaps.length).filter((n) => !((omitted >> n) & 1)),
      overlaps,
    );
    if (factors.slice(0, peaks).some((amplitude) => amplitude < 0)) continue;
    if (inner(factors, overlaps) > inner(best, overlaps)) best = factors;
    if (omitted === 0) break;
  }
  return toMix(design, best, () => corner(inverse(gram), peaks));
}

const MAX_ROUNDS = 10;

/** As `bestMix`, where each curve has one line and all have the same amplitude. */
export function sharedMixes(designs: Design[]): Mix[] {
  // A curve's other factors are `alone` − amplitude·`traded`.
  const others = (design: Design, first: number): { alone: number[]; traded: number[] } => {
    const used = range(design.overlaps.length).slice(first);
    return { alone: solveFor(design, used, design.overlaps), traded: solveFor(design, used, design.gram[0]) };
  };
  const choices = designs.map((design) => [others(design, 1), others(design, design.peaks)]);
  let chosen = choices.map(([withElastic]) => withElastic);
  let [amplitude, size] = [0, 0];
  for (let round = 0, before = NaN; round < MAX_ROUNDS && amplitude !== before; round++) {
    before = round ? amplitude : NaN;
    const overlap = sum(designs.map(({ overlaps }, n) => overlaps[0] - inner(chosen[n].traded, overlaps)));
    size = sum(designs.map(({ gram }, n) => gram[0][0] - inner(chosen[n].traded, gram[0])));
    const next = size > 0 ? Math.max(overlap / size, 0) : 0;
    chosen = choices.map((own) => own[Number(own[0].alone[1] < next * own[0].traded[1])]);
    amplitude = next;
  }
  return designs.map((design, n) => {
    const { alone, traded } = chosen[n];
    const factors = alone.map((value, c) => (c ? value - amplitude * traded[c] : amplitude));
    return toMix(design, factors, () => {
      const own = inverse(design.gram.slice(1).map((row) => row.slice(1)));
      const follows = [1, -choices[n][0].traded[1]].slice(0, design.peaks);
      return follows.map((a, i) => follows.map((b, j) => (a * b) / size + (i && j ? own[0][0] : 0)));
    });
  });
}
