// The shape of a simulated box, and what a strain makes of it.
import type { Vector3 } from '../numerics/vector3';
import type { Cell } from './cell';

export interface Shape {
  box: Vector3;
  /** How far the second edge leans along x: LAMMPS's xy. It is within half the first edge, and absent if 0. */
  tilt?: number;
}

/** `stretch` is along x at fixed volume, by the strain ln(L/L₀). `shear` is of x along y, by the strain tilt/L_y. */
export type StrainMode = 'stretch' | 'shear';

/** xx, yy, zz, xy, xz, yz, positive in tension. */
export type Stress = number[];

export function cellOf({ box: [x, y, z], tilt = 0 }: Shape): Cell {
  return [
    [x, 0, 0],
    [tilt, y, 0],
    [0, 0, z],
  ];
}

export function volumeOf({ box: [x, y, z] }: Shape): number {
  return x * y * z;
}

/** The distances between opposite faces. */
export function widthsOf({ box: [x, y, z], tilt = 0 }: Shape): Vector3 {
  return [x / Math.hypot(1, tilt / y), y, z];
}

export function strained({ box: [x, y, z], tilt = 0 }: Shape, mode: StrainMode, strain: number): Shape {
  const [along, across] = mode === 'stretch' ? [Math.exp(strain), Math.exp(-strain / 2)] : [1, 1];
  const lean = mode === 'shear' ? tilt + strain * y : tilt * along;
  const wrapped = lean - x * along * Math.round(lean / (x * along));
  return { box: [x * along, y * across, z * across], ...(wrapped !== 0 && { tilt: wrapped }) };
}

/** The stress that does work on this strain. */
export function stressOn(mode: StrainMode, [xx, yy, zz, xy]: ArrayLike<number> & Iterable<number>): number {
  return mode === 'shear' ? xy : xx - (yy + zz) / 2;
}

/** The direction that a strain has drawn out most. A shear's turns from 45° towards x as it grows. */
export function stretchAxis(mode: StrainMode, strain: number): Vector3 {
  const angle = mode === 'shear' ? Math.atan(2 / strain) / 2 : 0;
  return [Math.cos(angle), Math.sin(angle), 0];
}
