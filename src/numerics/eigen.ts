import type { PerPair } from './species';

export type Vector3 = [number, number, number];

export interface Eigenpair {
  value: number;
  /** Unit length, with its largest component positive. */
  vector: Vector3;
}

const ROTATIONS = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 2, 0],
] as const;
const MAX_SWEEPS = 30;

/**
 * Eigenpairs of a symmetric 3×3 matrix, in rising order, by Jacobi rotations. Unlike the closed
 * form, they keep small eigenvalues accurate when the entries span many decades.
 */
export function eigenpairs(matrix: PerPair<number>): Eigenpair[] {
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
    for (const [p, q, r] of ROTATIONS) {
      const entry = opposite[r];
      if (Math.abs(entry) <= 1e-18 * Math.sqrt(Math.abs(diagonal[p] * diagonal[q]))) continue;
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
  return vectors
    .map((vector, n) => ({ value: diagonal[n], vector: pointedForward(vector) }))
    .sort((a, b) => a.value - b.value);
}

function pointedForward([x, y, z]: Vector3): Vector3 {
  return Math.max(x, y, z) >= -Math.min(x, y, z) ? [x, y, z] : [-x, -y, -z];
}
