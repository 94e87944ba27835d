import {
  distance,
  forEachBond,
  fromFixedPoint,
  separation,
  type Configuration,
} from '../model/configuration';
import { widthsOf } from '../model/shape';

/** The cells around one, each once even where the box is only one or two cells wide. */
function cellsAround(cell: number, cells: number): number[] {
  return [...new Set([(cell + cells - 1) % cells, cell, (cell + 1) % cells])];
}

/**
 * S(r) for each of the rising `radii`: the mean of P₂(b_i·b_j) over pairs of distinct chain bonds
 * whose first monomers are closer than r. NaN where there is no such pair.
 */
export function orderParameter(state: Configuration, radii: readonly number[]): number[] {
  const reach = radii[radii.length - 1];
  const cells = widthsOf(state).map((edge) => Math.max(1, Math.floor(edge / reach)));
  const directions = new Float64Array(state.positions.length);
  const grid = new Map<number, number[]>();
  const sums = new Float64Array(radii.length);
  const counts = new Float64Array(radii.length);

  function addPairs(i: number, others: readonly number[]): void {
    for (const j of others) {
      const r = distance(state, i, j);
      if (r >= reach) continue;
      let cosine = 0;
      for (let axis = 0; axis < 3; axis++) cosine += directions[3 * i + axis] * directions[3 * j + axis];
      for (let n = radii.length - 1; n >= 0 && r < radii[n]; n--) {
        sums[n] += 1.5 * cosine * cosine - 0.5;
        counts[n]++;
      }
    }
  }

  const keyOf = (x: number, y: number, z: number): number => (z * cells[1] + y) * cells[0] + x;
  forEachBond(state, (i, next, kind) => {
    if (kind !== 'chain') return;
    const length = distance(state, i, next);
    for (let axis = 0; axis < 3; axis++) directions[3 * i + axis] = separation(state, i, next, axis) / length;
    const own = cells.map((count, axis) => Math.floor(fromFixedPoint(state.positions[3 * i + axis], count)));
    const [xs, ys, zs] = own.map((cell, axis) => cellsAround(cell, cells[axis]));
    for (const z of zs) for (const y of ys) for (const x of xs) addPairs(i, grid.get(keyOf(x, y, z)) ?? []);
    const key = keyOf(own[0], own[1], own[2]);
    if (!grid.get(key)?.push(i)) grid.set(key, [i]);
  });
  return radii.map((_, n) => sums[n] / counts[n]);
}
