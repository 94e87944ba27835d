// Draws a 3D drawing on a 2D canvas, as plotly will from its first camera: the same box, colours and ticks.
import type { Vector3 } from '../../numerics/vector3';
import type { Drawing } from './plotly-axes';
import { projection, Raster, type Projection } from './raster';
import { sketchAxes, type SketchAxis } from './sketch-axes';
import { fillSurface, type SurfaceTrace } from './surface-fill';

type Triple = Record<'x' | 'y' | 'z', number>;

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
/** The gloss is what plotly's lights add to a colour, on average. */
const FILL = { mostPoints: 64, gloss: 15 };
const SHADED_GLOSS = -25;

export function focalLengthFor(height: number): number {
  return height / 2 / Math.tan(FIELD_OF_VIEW / 2);
}

export function sketchSurface(canvas: HTMLCanvasElement, drawing: Drawing): void {
  const { width, height, paper_bgcolor, font, scene } = drawing.layout as unknown as SceneLayout;
  const ratio = Math.min(devicePixelRatio, 2);
  const raster = new Raster(Math.round(ratio * width), Math.round(ratio * height));
  const [sides, eye, target] = [scene.aspectratio, scene.camera.eye, scene.camera.center].map(
    ({ x, y, z }): Vector3 => [x, y, z],
  );
  const focalLength = focalLengthFor(raster.height);
  const project = projection({ eye, target, up: [0, 0, 1], focalLength }, raster.width, raster.height);
  const inBox: Projection = (u, v, w) =>
    project(sides[0] * (u - 0.5), sides[1] * (v - 0.5), sides[2] * (w - 0.5));
  const axes = [scene.xaxis, scene.yaxis, scene.zaxis];
  const share = (value: number, { range }: SketchAxis): number => (value - range[0]) / (range[1] - range[0]);
  for (const trace of drawing.data as unknown as SurfaceTrace[]) {
    if (!trace.hidesurface)
      fillSurface(
        raster,
        trace,
        (x, y, z) => inBox(share(x, axes[0]), share(y, axes[1]), share(z, axes[2])),
        trace.isShaded ? { ...FILL, gloss: SHADED_GLOSS } : FILL,
      );
  }

  Object.assign(canvas, { width: raster.width, height: raster.height });
  // This keeps the canvas off the graphics card, which takes long to start.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.putImageData(raster.image, 0, 0);
  context.globalCompositeOperation = 'destination-over';
  // From negative y, the walls and labels are those from positive y, turned by a quarter.
  const turned = [{ ...axes[1], range: axes[1].range.toReversed() as SketchAxis['range'] }, axes[0], axes[2]];
  if (eye[1] < 0) sketchAxes(context, turned, (u, v, w) => inBox(v, 1 - u, w), font, ratio);
  else sketchAxes(context, axes, inBox, font, ratio);
  context.fillStyle = paper_bgcolor;
  context.fillRect(0, 0, raster.width, raster.height);
}
