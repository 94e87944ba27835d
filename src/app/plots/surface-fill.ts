// Paints a surface's triangles without WebGL.
import { linearSpace } from '../../numerics/arrays';
import { colourMixer, type ColourScale } from './colour-scale';
import type { Projection, Raster } from './raster';

export interface SurfaceTrace {
  x: number[];
  y: number[];
  z: ArrayLike<number>[];
  colorscale: ColourScale;
  cmin?: number;
  cmax?: number;
  hidesurface?: boolean;
  /** Whether it is lit more dimly on screen. */
  isShaded?: boolean;
}

/** A corner holds its x, y, depth, red, green and blue. */
const CORNER = 6;
const mixed = new Float32Array(CORNER);

function fillTriangle(raster: Raster, corners: Float32Array, a: number, b: number, c: number): void {
  const ax = corners[a];
  const ay = corners[a + 1];
  const bx = corners[b] - ax;
  const by = corners[b + 1] - ay;
  const cx = corners[c] - ax;
  const cy = corners[c + 1] - ay;
  const area = bx * cy - by * cx;
  // A masked corner is NaN, and leaves a hole.
  if (!area) return;
  const right = Math.min(ax + Math.max(0, bx, cx) - 0.5, raster.width - 1);
  const bottom = Math.min(ay + Math.max(0, by, cy) - 0.5, raster.height - 1);
  for (let y = Math.max(Math.round(ay + Math.min(0, by, cy)), 0); y <= bottom; y++) {
    for (let x = Math.max(Math.round(ax + Math.min(0, bx, cx)), 0); x <= right; x++) {
      const ofB = ((x + 0.5 - ax) * cy - (y + 0.5 - ay) * cx) / area;
      const ofC = ((y + 0.5 - ay) * bx - (x + 0.5 - ax) * by) / area;
      const ofA = 1 - ofB - ofC;
      if (Math.min(ofA, ofB, ofC) < -1e-6) continue;
      for (let part = 2; part < CORNER; part++)
        mixed[part] = ofA * corners[a + part] + ofB * corners[b + part] + ofC * corners[c + part];
      raster.put(x, y, mixed[2], mixed[3], mixed[4], mixed[5]);
    }
  }
}

/** A grid of more than `mostPoints` along a side is thinned. `gloss` is added to each of red, green and blue. */
export function fillSurface(
  raster: Raster,
  { x, y, z, colorscale, cmin = 0, cmax = 1 }: SurfaceTrace,
  place: Projection,
  { mostPoints = Infinity, gloss = 0 } = {},
): void {
  const [columns, rows] = [x, y].map(({ length }) =>
    linearSpace(0, length - 1, Math.min(length, mostPoints)).map(Math.round),
  );
  const mix = colourMixer(colorscale.map(([, hex]) => hex));
  const corners = new Float32Array(CORNER * columns.length * rows.length);
  const above = CORNER * columns.length;
  let at = 0;
  for (const row of rows) {
    for (const column of columns) {
      corners.set(place(x[column], y[row], z[row][column]), at);
      mix((z[row][column] - cmin) / (cmax - cmin) || 0, corners, at + 3);
      for (let part = 3; part < CORNER; part++) corners[at + part] += gloss;
      if (row > 0 && column > 0) {
        fillTriangle(raster, corners, at, at - CORNER, at - above);
        fillTriangle(raster, corners, at - above - CORNER, at - CORNER, at - above);
      }
      at += CORNER;
    }
  }
}
