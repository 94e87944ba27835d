// Levenberg–Marquardt in a box. It is our own because the model has no value where the mixture
// collapses, and steps into such places must be turned back.
import { clamp, range } from './arrays';
import { inverse, solverFor } from './cholesky';

/** Undefined where the model has no value. */
export type Residuals = (x: number[]) => Float64Array | undefined;
export type Bounds = readonly (readonly [number, number])[];

export interface Minimum {
  x: number[];
  chiSquared: number;
  converged: boolean;
}

const DIFFERENCE = 1e-4;
/** No step is longer than this, in the logarithm of a parameter. */
const LONGEST_STEP = 1.5;

export function dotProduct(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let n = 0; n < a.length; n++) total += a[n] * b[n];
  return total;
}

/** The columns of the Jacobian, by central differences where both sides have a value. */
function jacobian(residuals: Residuals, x: number[], here: Float64Array): Float64Array[] {
  return x.map((value, n) => {
    const [behind, ahead] = [-DIFFERENCE, DIFFERENCE].map((shift) => residuals(x.with(n, value + shift)));
    const span = DIFFERENCE * (behind && ahead ? 2 : 1);
    const [from, to] = [behind ?? here, ahead ?? here];
    const column = new Float64Array(here.length);
    for (let i = 0; i < column.length; i++) column[i] = (to[i] - from[i]) / span;
    return column;
  });
}

/** (JᵀJ)⁻¹ times the variance of a residual. A faint prior keeps it finite where the data say nothing. */
export function covarianceAt(residuals: Residuals, x: number[], variance: number): number[][] {
  const columns = jacobian(residuals, x, residuals(x)!);
  const curvature = columns.map((a) => columns.map((b) => dotProduct(a, b) / variance));
  return inverse(
    curvature.map((row, n) => row.with(n, row[n] + 1e-4)),
    1e-12,
  );
}

export interface Patience {
  iterations: number;
  /** It has converged once a step lowers χ² by less than this share. */
  tolerance?: number;
  /** It stops as soon as χ² is below this. */
  goodEnough?: number;
}

/** Undefined if the model has no value at the start. */
export function minimise(
  residuals: Residuals,
  start: number[],
  bounds: Bounds,
  { iterations, tolerance = 1e-9, goodEnough = 0 }: Patience,
): Minimum | undefined {
  let x = start;
  let here = residuals(x);
  if (!here) return undefined;
  let chiSquared = dotProduct(here, here);
  for (let iteration = 0, damping = 1e-3; iteration < iterations; iteration++) {
    if (chiSquared <= goodEnough) return { x, chiSquared, converged: true };
    const columns = jacobian(residuals, x, here);
    const downhill = columns.map((column) => -dotProduct(column, here!));
    const moving = range(x.length).filter(
      (n) => Math.abs(downhill[n]) > 1e-100 && x[n] !== bounds[n][downhill[n] > 0 ? 1 : 0],
    );
    const curvature = moving.map((i) => moving.map((j) => dotProduct(columns[i], columns[j])));
    // In units that make the diagonal about 1, since parameters differ by many decades in their effect.
    const floor = 1e-7 * Math.max(...curvature.map((row, n) => row[n]));
    const scales = curvature.map((row, n) => Math.sqrt(Math.max(row[n], floor)));
    const before = chiSquared;
    for (; moving.length > 0 && chiSquared === before && damping < 1e10; damping *= 5) {
      const damped = curvature.map((row, i) =>
        row.map((value, j) => value / scales[i] / scales[j] + (i === j ? damping : 0)),
      );
      const step = solverFor(damped)(moving.map((n, i) => downhill[n] / scales[i])).map(
        (value, i) => value / scales[i],
      );
      const shrink = Math.min(1, LONGEST_STEP / Math.max(...step.map(Math.abs)));
      const trial = x.map((value, n) => clamp(value + shrink * (step[moving.indexOf(n)] ?? 0), ...bounds[n]));
      const there = residuals(trial);
      if (!there || !(dotProduct(there, there) < chiSquared)) continue;
      [x, here, chiSquared] = [trial, there, dotProduct(there, there)];
      damping = Math.max(damping / 50, 1e-9);
    }
    if (before - chiSquared <= tolerance * before) return { x, chiSquared, converged: true };
  }
  return { x, chiSquared, converged: false };
}
