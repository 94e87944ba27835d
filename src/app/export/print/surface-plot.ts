// A surface for print. WebGL has no subscripts and tilts its text, so this paints the pixels itself and sets the text in SVG.
import { clamp, linearSpace, range } from '../../../numerics/arrays';
import { norm, type Vector3 } from '../../../numerics/vector3';
import type { MapFigure } from '../../plots/figure';
import { PALETTES } from '../../plots/palette';
import { drawSurface } from '../../plots/plotly-surface-drawing';
import { dataUrlOf, projection, Raster, type Camera, type Projection } from '../../plots/raster';
import type { Scales } from '../../plots/scale';
import { fillSurface, type SurfaceTrace } from '../../plots/surface-fill';
import { ticksAlong } from '../../plots/ticks';
import { MM, TYPE, type Size } from './page';
import { surfaceAxes } from './surface-axes';
import { moved, tag } from './svg';

const SIDES = [1.1, 1.1, 0.8];
/** Further than on screen, so that upright edges stay nearly upright. */
const DISTANCE = 5;
/** The least and the greatest angle over the floor, in radians. */
const ELEVATIONS = [0.3, 1.1];
/** A mesh shows the shape, and keeps a pale surface from fading into the page. */
const MESH = { wires: 13, width: 0.09 * MM, grey: 70 };

function eyeTowards([x, y, z]: Vector3): Vector3 {
  const elevation = clamp(Math.asin(z / norm([x, y, z])), ELEVATIONS[0], ELEVATIONS[1]);
  const [azimuth, reach] = [Math.atan2(y, x), DISTANCE * Math.cos(elevation)];
  return [reach * Math.cos(azimuth), reach * Math.sin(azimuth), DISTANCE * Math.sin(elevation)];
}

function drawWire(raster: Raster, points: Vector3[], width: number): void {
  for (let n = 1; n < points.length; n++) {
    const [from, to] = [points[n - 1], points[n]];
    // At a masked point this is NaN, which leaves a gap.
    const steps = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]));
    for (let step = 0; step < steps; step++) {
      const [x, y, depth] = from.map((part, axis) => part + ((to[axis] - part) * step) / steps);
      // It lies a little in front of the surface.
      for (let cell = 0; cell < width * width; cell++) {
        const [column, row] = [x + (cell % width), y + Math.floor(cell / width)].map((at) =>
          Math.round(at - width / 2),
        );
        raster.put(column, row, depth - 0.015, MESH.grey, MESH.grey, MESH.grey);
      }
    }
  }
}

function drawMesh(raster: Raster, { x, y, z }: SurfaceTrace, place: Projection, width: number): void {
  const wires = ({ length }: number[]): number[] =>
    linearSpace(0, length - 1, Math.min(length, MESH.wires)).map(Math.round);
  const point = (column: number, row: number): Vector3 => place(x[column], y[row], z[row][column]);
  for (const column of wires(x))
    drawWire(
      raster,
      range(y.length).map((row) => point(column, row)),
      width,
    );
  for (const row of wires(y))
    drawWire(
      raster,
      range(x.length).map((column) => point(column, row)),
      width,
    );
}

/** It is seen from the side that `camera` is on, and always fills its room. `density` is pixels to a unit of length. */
export function surfacePlot(
  figure: MapFigure,
  scales: Scales,
  size: Size,
  density: number,
  camera?: Pick<Camera, 'eye' | 'target'>,
): string {
  const { data, layout } = drawSurface(figure, scales, {
    palette: PALETTES.light,
    fontSize: TYPE.tick,
    ...size,
  });
  const { x, y, z } = layout.scene!.camera!.eye!;
  const eye = eyeTowards(
    camera ? (camera.eye.map((part, n) => part - camera.target[n]) as Vector3) : [x!, y!, z!],
  );
  const names = ['x', 'y', 'z'] as const;
  const mostTicks = Math.min(size.width, size.height) < 50 * MM ? 3 : 4;
  const axes = names.map((name) => ({
    title: figure[name].title,
    ticks: ticksAlong(scales[name], mostTicks),
  }));

  const viewAt = (focalLength: number) => {
    const project = projection({ eye, target: [0, 0, 0], up: [0, 0, 1], focalLength }, 0, 0);
    const inBox: Projection = (u, v, w) =>
      project(SIDES[0] * (u - 0.5), SIDES[1] * (v - 0.5), SIDES[2] * (w - 0.5));
    const { extent, ...drawn } = surfaceAxes(axes, inBox, eye);
    const [[left, right], [top, bottom]] = [0, 1].map((n) =>
      [Math.min, Math.max].map((end) => end(...extent.map((point) => point[n]))),
    );
    const fill = Math.max(
      (right - left) / (size.width - TYPE.tick),
      (bottom - top) / (size.height - TYPE.tick / 2),
    );
    return {
      ...drawn,
      inBox,
      fill,
      shift: [(size.width - left - right) / 2, (size.height - top - bottom) / 2],
    };
  };
  // Text keeps its size as the box grows, so the fit takes a few rounds.
  const { walls, labels, inBox, shift } = viewAt(
    range(6).reduce((focal) => focal / viewAt(focal).fill, 3 * size.height),
  );

  const raster = new Raster(Math.round(density * size.width), Math.round(density * size.height));
  const shareOf = (value: number, { range: [low, high] }: Scales['x']): number =>
    (value - low) / (high - low);
  const place: Projection = (across, along, up) => {
    const seen = inBox(shareOf(across, scales.x), shareOf(along, scales.y), shareOf(up, scales.z));
    return [density * (seen[0] + shift[0]), density * (seen[1] + shift[1]), seen[2]];
  };
  const traces = data as unknown as SurfaceTrace[];
  for (const trace of traces) fillSurface(raster, trace, place);
  drawMesh(raster, traces[0], place, Math.max(Math.round(density * MESH.width), 1));
  return (
    moved(shift[0], shift[1], walls) +
    tag('image', { ...size, 'xlink:href': dataUrlOf(raster.image) }) +
    moved(shift[0], shift[1], labels)
  );
}
