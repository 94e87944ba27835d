// Draws a 3D drawing on a 2D canvas, as plotly will from its first camera: the same box, colours and ticks.
import { clamp, linearSpace } from '../../numerics/arrays';
import type { Vector3 } from '../../numerics/vector3';
import type { Drawing } from './plotly-lines';
import { channels, projection, Raster, type Projection } from './raster';
import { sketchAxes, type SketchAxis } from './sketch-axes';

type Triple = Record<'x' | 'y' | 'z', number>;

interface SurfaceTrace {
  x: number[];
  y: number[];
  z: ArrayLike<number>[];
  /** Evenly spaced `#rrggbb` colours. */
  colorscale: [number, string][];
  cmin?: number;
  cmax?: number;
  hidesurface?: boolean;
}

interface SceneLayout {
  width: number;
  height: number;
  paper_bgcolor: string;
  font: { family: string; color: string };
  scene: Record<'xaxis' | 'yaxis' | 'zaxis', SketchAxis> & {
    aspectratio: Triple;
    camera: { eye: Triple; center: Triple };
  };
}

/** plotly's, from top to bottom. */
const FIELD_OF_VIEW = Math.PI / 4;
/** What plotly's lights make of a colour, on average. */
const LIGHT = { gain: 1, gloss: 15 };
/** Along each side. A finer grid is thinned. */
const MOST_POINTS = 64;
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

function fillSurface(raster: Raster, trace: SurfaceTrace, place: Projection): void {
  const { x, y, z, colorscale, cmin = 0, cmax = 1 } = trace;
  const [columns, rows] = [x, y].map(({ length }) =>
    linearSpace(0, length - 1, Math.min(length, MOST_POINTS)).map(Math.round),
  );
  const stops = colorscale.flatMap(([, hex]) =>
    channels(hex).map((level) => LIGHT.gain * level + LIGHT.gloss),
  );
  const last = colorscale.length - 1;
  const corners = new Float32Array(CORNER * columns.length * rows.length);
  const above = CORNER * columns.length;
  let at = 0;
  for (const row of rows) {
    for (const column of columns) {
      const seen = place(x[column], y[row], z[row][column]);
      const level = last * clamp((z[row][column] - cmin) / (cmax - cmin) || 0, 0, 1);
      const stop = Math.min(Math.floor(level), last - 1);
      for (let part = 0, n = 3 * stop; part < 3; part++, n++) {
        corners[at + part] = seen[part];
        corners[at + 3 + part] = stops[n] + (level - stop) * (stops[n + 3] - stops[n]);
      }
      if (row > 0 && column > 0) {
        fillTriangle(raster, corners, at, at - CORNER, at - above);
        fillTriangle(raster, corners, at - above - CORNER, at - CORNER, at - above);
      }
      at += CORNER;
    }
  }
}

export function sketchSurface(canvas: HTMLCanvasElement, drawing: Drawing): void {
  const { width, height, paper_bgcolor, font, scene } = drawing.layout as unknown as SceneLayout;
  const ratio = Math.min(devicePixelRatio, 2);
  const raster = new Raster(Math.round(ratio * width), Math.round(ratio * height));
  const [sides, eye, target] = [scene.aspectratio, scene.camera.eye, scene.camera.center].map(
    ({ x, y, z }): Vector3 => [x, y, z],
  );
  const focalLength = raster.height / 2 / Math.tan(FIELD_OF_VIEW / 2);
  const project = projection({ eye, target, up: [0, 0, 1], focalLength }, raster.width, raster.height);
  const inBox: Projection = (u, v, w) =>
    project(sides[0] * (u - 0.5), sides[1] * (v - 0.5), sides[2] * (w - 0.5));
  const axes = [scene.xaxis, scene.yaxis, scene.zaxis];
  const share = (value: number, { range }: SketchAxis): number => (value - range[0]) / (range[1] - range[0]);
  for (const trace of drawing.data as unknown as SurfaceTrace[]) {
    if (!trace.hidesurface)
      fillSurface(raster, trace, (x, y, z) => inBox(share(x, axes[0]), share(y, axes[1]), share(z, axes[2])));
  }

  Object.assign(canvas, { width: raster.width, height: raster.height });
  // This keeps the canvas off the graphics card, which takes long to start.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.putImageData(raster.image, 0, 0);
  context.globalCompositeOperation = 'destination-over';
  sketchAxes(context, axes, inBox, font, ratio);
  context.fillStyle = paper_bgcolor;
  context.fillRect(0, 0, raster.width, raster.height);
}
