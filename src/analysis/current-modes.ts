import { combine, dualCell, type Cell } from '../model/cell';
import { cross, norm, type Vector3 } from '../numerics/vector3';
import { DensityModes, MODE_SIZE } from './density-modes';
import type { Shell } from './shells';

function unit(vector: Vector3): Vector3 | undefined {
  const length = norm(vector);
  return length > 0 ? (vector.map((x) => x / length) as Vector3) : undefined;
}

/** Unit vectors along q and across it. At q = 0, x counts as along. */
function axesOf(q: Vector3): Vector3[] {
  const along = unit(q) ?? [1, 0, 0];
  const across = unit(cross(along, Math.abs(along[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0]))!;
  return [along, across, cross(along, across)];
}

/** j_a(q) = Σ_{j∈a} v_j exp(i q·r_j), along q and in two directions across it. */
export class CurrentModes {
  /** The modes come in groups of these sizes: for each shell the longitudinal ones, then twice as many transverse. */
  readonly groups: number[];
  private readonly sums: DensityModes;
  /** For each mode, which wave vector it has, and the direction that it is taken in. */
  private readonly parts: { vector: number; axis: Vector3 }[] = [];
  private readonly modes: Float64Array;

  constructor(cell: Cell, shells: readonly Shell[], counts: Vector3) {
    const dual = dualCell(cell);
    let first = 0;
    for (const { indices } of shells) {
      const axes = indices.map((index) => axesOf(combine(dual, index)));
      for (const part of [0, 1, 2])
        axes.forEach((own, n) => this.parts.push({ vector: first + n, axis: own[part] }));
      first += indices.length;
    }
    this.groups = shells.flatMap(({ indices }) => [indices.length, 2 * indices.length]);
    this.sums = new DensityModes(
      shells.flatMap(({ indices }) => indices),
      counts,
      true,
    );
    this.modes = new Float64Array(MODE_SIZE * this.parts.length);
  }

  /** Takes fixed-point positions and Cartesian velocities. The result is overwritten by the next call. */
  compute(positions: Int32Array, velocities: Float32Array): Float64Array {
    const { sums, parts, modes } = this;
    sums.positions.set(positions);
    sums.velocities.set(velocities);
    const [x, y, z] = sums.computeCurrents();
    for (let n = 0, to = 0; n < parts.length; n++) {
      const { vector, axis } = parts[n];
      for (let from = MODE_SIZE * vector; from < MODE_SIZE * (vector + 1); from++)
        modes[to++] = axis[0] * x[from] + axis[1] * y[from] + axis[2] * z[from];
    }
    return modes;
  }
}
