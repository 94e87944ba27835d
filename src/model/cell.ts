import { cross, dot, norm, type Vector3 } from '../numerics/vector3';

/** The three edge vectors of a periodic box. */
export type Cell = [Vector3, Vector3, Vector3];

export function rectangularCell([x, y, z]: Vector3): Cell {
  return [
    [x, 0, 0],
    [0, y, 0],
    [0, 0, z],
  ];
}

export function volume([a, b, c]: Cell): number {
  return Math.abs(dot(a, cross(b, c)));
}

/** Vectors whose dot products with a position are its fractional coordinates. */
export function dualCell([a, b, c]: Cell): Cell {
  const determinant = dot(a, cross(b, c));
  return [cross(b, c), cross(c, a), cross(a, b)].map((edge) => edge.map((x) => x / determinant)) as Cell;
}

/** u·a + v·b + w·c */
export function combine([a, b, c]: Cell, [u, v, w]: Vector3): Vector3 {
  return [u * a[0] + v * b[0] + w * c[0], u * a[1] + v * b[1] + w * c[1], u * a[2] + v * b[2] + w * c[2]];
}

export function edgeLengths(cell: Cell): Vector3 {
  return cell.map(norm) as Vector3;
}
