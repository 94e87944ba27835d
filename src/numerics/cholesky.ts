// Small symmetric, positive definite systems, which a fit solves many thousands of times.
import { range } from './arrays';

export type Matrix = readonly (readonly number[])[];

/**
 * Factorises A + ridge·diag(A), and returns what solves it for any right-hand side. An unknown that
 * the others already account for, or that has no effect, is left at 0.
 */
export function solverFor(matrix: Matrix, ridge = 1e-13): (right: readonly number[]) => number[] {
  const size = matrix.length;
  const lower = matrix.map((row) => [...row]);
  for (let j = 0; j < size; j++) {
    lower[j][j] *= 1 + ridge;
    for (let i = j; i < size; i++) for (let k = 0; k < j; k++) lower[i][j] -= lower[i][k] * lower[j][k];
    const pivot = lower[j][j] > 0 ? Math.sqrt(lower[j][j]) : Infinity;
    for (let i = j + 1; i < size; i++) lower[i][j] /= pivot;
    lower[j][j] = pivot;
  }
  return (right) => {
    const x = [...right];
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < i; k++) x[i] -= lower[i][k] * x[k];
      x[i] /= lower[i][i];
    }
    for (let i = size - 1; i >= 0; i--) {
      for (let k = i + 1; k < size; k++) x[i] -= lower[k][i] * x[k];
      x[i] /= lower[i][i];
    }
    return x;
  };
}

export function inverse(matrix: Matrix, ridge?: number): number[][] {
  const solve = solverFor(matrix, ridge);
  return matrix.map((_, n) => solve(range(matrix.length).map((m) => Number(m === n))));
}

/** gᵀ M g: the variance of a quantity with the gradient g, if M is a covariance. */
export function quadraticForm(matrix: Matrix, g: readonly number[]): number {
  return matrix.reduce((total, row, i) => row.reduce((own, m, j) => own + g[i] * m * g[j], total), 0);
}
