import { clamp } from '../../numerics/arrays';
import { combine, type Cell } from '../../model/cell';
import { norm, type Vector3 } from '../../numerics/vector3';
import type { Picture } from '../../workflows/run/picture';
import type { Palette } from '../plots/palette';
import { channels, projection, Raster } from '../plots/raster';
import { particleColours } from './colours';
import {
  BOX_DASHES,
  BOX_EDGES,
  LINKER_DRAWN,
  MONOMER_DRAWN,
  sceneScale,
  VIEW,
  type Painter,
} from './painter';
import { DOT_SIZE, withStrands } from './strands';

/** Larger systems are thinned to this many spheres. */
const MAX_SPHERES = 30_000;
const RADIANS_PER_PIXEL = 0.008;
/** The most points on one line, which a corner just before the camera would make endless. */
const LONGEST_LINE = 10_000;

function drawLine(raster: Raster, from: Vector3, to: Vector3, [red, green, blue]: number[]): void {
  if (Math.min(from[2], to[2]) < VIEW.nearest) return;
  const [across, down] = [to[0] - from[0], to[1] - from[1]];
  const steps = Math.min(Math.ceil(Math.max(Math.abs(across), Math.abs(down))), LONGEST_LINE);
  for (let step = 0; step <= steps; step++) {
    const share = step / steps;
    const x = Math.floor(from[0] + share * across);
    const y = Math.floor(from[1] + share * down);
    if (x >= 0 && x < raster.width && y >= 0 && y < raster.height)
      raster.put(x, y, 1 / ((1 - share) / from[2] + share / to[2]), red, green, blue);
  }
}

/** Lit from the upper left. `haze` is the background's share of the colour. */
function drawSphere(
  raster: Raster,
  centre: Vector3,
  radius: number,
  colour: Uint8Array,
  haze: number,
  background: number[],
): void {
  const right = Math.min(centre[0] + radius, raster.width);
  const bottom = Math.min(centre[1] + radius, raster.height);
  for (let y = Math.max(Math.round(centre[1] - radius), 0); y < bottom; y++) {
    for (let x = Math.max(Math.round(centre[0] - radius), 0); x < right; x++) {
      const across = (x + 0.5 - centre[0]) / radius;
      const down = (y + 0.5 - centre[1]) / radius;
      const rim = across * across + down * down;
      if (rim > 1) continue;
      const light = Math.max(0.82 * Math.sqrt(1 - rim) - 0.35 * across - 0.45 * down, 0);
      const own = (1 - haze) * (0.55 + 0.55 * light);
      raster.put(
        x,
        y,
        centre[2],
        own * colour[0] + haze * background[0],
        own * colour[1] + haze * background[1],
        own * colour[2] + haze * background[2],
      );
    }
  }
}

/** The WebGL painter's picture on a 2D canvas: until that painter has loaded, and for browsers without WebGL. */
export class FlatPainter implements Painter {
  readonly frameInterval = 160;
  private readonly canvas = document.createElement('canvas');
  // This keeps the canvas off the graphics card, which takes long to start.
  private readonly context = this.canvas.getContext('2d', { willReadFrequently: true })!;
  private raster?: Raster;
  private shown?: [Picture, Palette];

  constructor(
    parent: HTMLElement,
    public eye: Vector3,
  ) {
    const { canvas } = this;
    canvas.style.touchAction = 'none';
    canvas.addEventListener('pointermove', ({ buttons, movementX, movementY }) => {
      if (buttons) this.turn(movementX * RADIANS_PER_PIXEL, movementY * RADIANS_PER_PIXEL, 1);
    });
    canvas.addEventListener('wheel', (event) => {
      event.preventDefault();
      this.turn(0, 0, event.deltaY > 0 ? 1.1 : 1 / 1.1);
    });
    parent.append(canvas);
  }

  show(picture: Picture, palette: Palette): void {
    this.shown = [picture, palette];
    const { raster, eye } = this;
    if (!raster) return;
    const { cell, rest, counts, diameters } = picture;
    const { width, height } = raster;
    const scale = sceneScale(picture);
    const focalLength = Math.min(width, height) / 2 / Math.tan((VIEW.field * Math.PI) / 360);
    const project = projection({ eye, target: [0, 0, 0], up: [0, 1, 0], focalLength }, width, height);
    const place = (edges: Cell, u: number, v: number, w: number): Vector3 => {
      const at = combine(edges, [u - 0.5, v - 0.5, w - 0.5]);
      return project(scale * at[0], scale * at[1] + VIEW.lift, scale * at[2]);
    };
    const outline = (edges: Cell, ends: Vector3[]): void => {
      for (let n = 0; n < ends.length; n += 2)
        drawLine(raster, place(edges, ...ends[n]), place(edges, ...ends[n + 1]), channels(palette.axis));
    };
    raster.clear(palette.surface);
    outline(cell, BOX_EDGES);
    if (rest) outline(rest, BOX_DASHES);

    const { positions, colours } = withStrands(picture, particleColours(picture, palette));
    const sizeOf = (i: number): number =>
      i < counts[0] + counts[1]
        ? MONOMER_DRAWN * diameters[0]
        : 3 * i < picture.positions.length
          ? LINKER_DRAWN * diameters[1]
          : DOT_SIZE;
    const [background, distance] = [channels(palette.surface), norm(eye)];
    const stride = 3 * Math.ceil(positions.length / 3 / MAX_SPHERES);
    for (let n = 0; n < positions.length; n += stride) {
      const centre = place(cell, positions[n] / 65535, positions[n + 1] / 65535, positions[n + 2] / 65535);
      if (centre[2] < VIEW.nearest) continue;
      const radius = Math.max((sizeOf(n / 3) * scale * focalLength) / centre[2], 1.5) / 2;
      const far = clamp((centre[2] - distance + 0.25) / 0.8, 0, 1);
      drawSphere(
        raster,
        centre,
        radius,
        colours.subarray(n, n + 3),
        0.7 * far * far * (3 - 2 * far),
        background,
      );
    }
    this.context.putImageData(raster.image, 0, 0);
  }

  resize(width: number, height: number): void {
    const [columns, rows] = [width, height].map((length) =>
      Math.max(Math.floor(length * Math.min(devicePixelRatio, 2)), 1),
    );
    this.raster = new Raster(columns, rows);
    Object.assign(this.canvas, { width: columns, height: rows });
    Object.assign(this.canvas.style, { width: `${width}px`, height: `${height}px` });
    if (this.shown) this.show(...this.shown);
  }

  turn(left: number, up: number, zoom: number): void {
    const [x, y, z] = this.eye;
    const yaw = Math.atan2(x, z) - left;
    const pitch = clamp(Math.atan2(y, Math.hypot(x, z)) + up, -1.5, 1.5);
    const distance = clamp(zoom * norm(this.eye), VIEW.distances[0], VIEW.distances[1]);
    const level = distance * Math.cos(pitch);
    this.eye = [level * Math.sin(yaw), distance * Math.sin(pitch), level * Math.cos(yaw)];
    if (this.shown) this.show(...this.shown);
  }

  capture(): string {
    return this.canvas.toDataURL();
  }

  close(): void {
    this.canvas.remove();
  }
}
