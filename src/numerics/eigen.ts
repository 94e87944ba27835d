import type { Vector3 } from './vector3';

/** The six distinct entries of a symmetric matrix whose rows are named A, B and X. */
export type SymmetricMatrix = Record<'AA' | 'BB' | 'XX' | 'AB' | 'AX' | 'BX', number>;

export interface Eigenpair {
  value: number;
  /** Unit length, with its largest component positive. */
  vector: Vector3;
}

const MAX_SWEEPS = 30;

/**
 * Eigenpairs of a symmetric 3×3 matrix, in rising order, by Jacobi rotations. Unlike the closed
 * form, they keep small eigenvalues accurate when the entries span many decades.
 */
export function eigenpairs(matrix: SymmetricMatrix): Eigenpair[] {
  const diagonal = [matrix.AA, matrix.BB, matrix.XX];
  // opposite[r] is the entry in neither row r nor column r.
  const opposite = [matrix.BX, matrix.AX, matrix.AB];
  const vectors: Vector3[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  for (let sweep = 0, rotated = true; rotated && sweep < MAX_SWEEPS; sweep++) {
    rotated = false;
    for (let r = 2; r >= 0; r--) {
      const p = r === 0 ? 1 : 0;
      const q = r === 2 ? 1 : 2;
      const entry = opposite[r];
      if (entry * entry <= 1e-34 * Math.abs(diagonal[p] * diagonal[q])) continue;
      rotated = true;
      const theta = (diagonal[q] - diagonal[p]) / (2 * entry);
      const tan = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
      const cos = 1 / Math.sqrt(tan * tan + 1);
      const sin = tan * cos;
      diagonal[p] -= tan * entry;
      diagonal[q] += tan * entry;
      const rp = opposite[q];
      opposite[q] = cos * rp - sin * opposite[p];
      opposite[p] = sin * rp + cos * opposite[p];
      opposite[r] = 0;
      for (let i = 0; i < 3; i++) {
        const first = vectors[p][i];
        vectors[p][i] = cos * first - sin * vectors[q][i];
        vectors[q][i] = sin * first + cos * vectors[q][i];
      }
    }
  }
  const pairs = vectors.map((vector, n) => ({ value: diagonal[n], vector: pointedForward(vector) }));
  // An insertion sort: for three items the built-in one costs more than the rotations.
  for (let n = 1; n < 3; n++) {
    for (let m = n; m > 0 && pairs[m].value < pairs[m - 1].value; m--) {
      const smaller = pairs[m];
      pairs[m] = pairs[m - 1];
      pairs[m - 1] = smaller;
    }
  }
  return pairs;
}

function pointedForward(v: Vector3): Vector3 {
  return Math.max(v[0], v[1], v[2]) >= -Math.min(v[0], v[1], v[2]) ? v : [-v[0], -v[1], -v[2]];
}
