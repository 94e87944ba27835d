import { combine } from '../../model/cell';
import { norm } from '../../numerics/vector3';
import type { Picture } from '../../workflows/run/picture';
import type { Palette } from '../plots/palette';

/** Draws particles in their box, on a canvas that it adds to an element. */
export interface Painter {
  /** The least time between frames, in milliseconds. */
  readonly frameInterval: number;
  show(picture: Picture, palette: Palette): void;
  resize(width: number, height: number): void;
  /** Angles in radians; `zoom` multiplies the distance. */
  turn(left: number, up: number, zoom: number): void;
  /** The view as the data URL of a PNG. */
  capture(): string;
  close(): void;
}

/** Pairs of corners, as fractional coordinates. */
export const BOX_EDGES: [number, number, number][] = [0, 1, 2].flatMap((axis) =>
  [0, 1, 2, 3].flatMap((corner) =>
    [0, 1].map((end) => [corner & 1, corner >> 1].toSpliced(axis, 0, end) as [number, number, number]),
  ),
);

/** The longest diagonal of the box, or of its outline at rest. A view this wide holds both from any side. */
export function extentOf({ cell, rest = cell }: Pick<Picture, 'cell' | 'rest'>): number {
  const diagonals = [cell, rest].flatMap((edges) =>
    [1, -1].flatMap((u) => [1, -1].map((v) => norm(combine(edges, [u, v, 1])))),
  );
  return Math.max(...diagonals);
}

/** Linker beads repel out to their full size, but are drawn smaller so that they do not hide the chains. */
export const LINKER_DRAWN = 0.7;
