import { combine } from '../../model/cell';
import { norm, type Vector3 } from '../../numerics/vector3';
import { linearSpace, range } from '../../numerics/arrays';
import type { Picture } from '../../workflows/run/picture';
import type { Palette } from '../plots/palette';

/** Draws particles in their box, on a canvas that it adds to an element. */
export interface Painter {
  /** The least time between frames, in milliseconds. */
  readonly frameInterval: number;
  /** Where the camera is. It looks at the origin. */
  readonly eye: Vector3;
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

/** The same edges, as the ends of their dashes. */
export const BOX_DASHES: Vector3[] = range(BOX_EDGES.length / 2).flatMap((edge) =>
  linearSpace(0, 1, 24).map(
    (along) =>
      BOX_EDGES[2 * edge].map(
        (from, axis) => from + along * (BOX_EDGES[2 * edge + 1][axis] - from),
      ) as Vector3,
  ),
);

/** The longest diagonal of the box, or of its outline at rest. A view this wide holds both from any side. */
function extentOf({ cell, rest = cell }: Pick<Picture, 'cell' | 'rest'>): number {
  const diagonals = [cell, rest].flatMap((edges) =>
    [1, -1].flatMap((u) => [1, -1].map((v) => norm(combine(edges, [u, v, 1])))),
  );
  return Math.max(...diagonals);
}

/** Lengths in the scene for each σ. The longest diagonal of a box at rest becomes 1. */
export function sceneScale({ cell, rest }: Picture): number {
  const extent = extentOf({ cell, rest });
  // Perspective enlarges the near end of a box that has been drawn out.
  return 1 / (extent + 0.25 * (extent - extentOf({ cell: rest ?? cell })));
}

/** The camera of both painters, so that one can take over from the other unnoticed. */
export const VIEW = {
  eye: [0.85, 0.58, 1.48] as Vector3,
  /** Degrees, from top to bottom. */
  field: 30,
  nearest: 0.02,
  distances: [0.1, 5],
  /** The scene is raised, since perspective makes the near corner reach further down than the far one up. */
  lift: 0.045,
};

export const MONOMER_DRAWN = 1.1;
/** Linker beads repel out to their full size, but are drawn smaller so that they do not hide the chains. */
export const LINKER_DRAWN = 0.7;
