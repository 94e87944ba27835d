import { clamp, range } from '../../numerics/arrays';
import { combine } from '../../model/cell';
import type { Vector3 } from '../../numerics/vector3';
import type { Picture } from '../../workflows/run/picture';
import type { Palette } from '../plots/palette';
import { particleColours } from './colours';
import { BOX_EDGES, extentOf, LINKER_DRAWN, type Painter } from './painter';
import { DOT_SIZE, withStrands } from './strands';

/** Larger systems are thinned to this many discs. */
const MAX_DISCS = 30_000;
const RADIANS_PER_PIXEL = 0.008;

/** A parallel projection on a 2D canvas, for browsers without WebGL. */
export class FlatPainter implements Painter {
  readonly frameInterval = 200;
  private readonly canvas = document.createElement('canvas');
  private readonly view = { yaw: 0.52, pitch: 0.33, zoom: 1 };
  private shown?: [Picture, Palette];

  constructor(parent: HTMLElement) {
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
    const { canvas, view } = this;
    const { cell, rest, counts, diameters } = picture;
    const context = canvas.getContext('2d')!;
    const scale = (view.zoom * Math.min(canvas.width, canvas.height)) / extentOf(picture);
    const project = ([u, v, w]: Vector3, edges = cell): Vector3 => {
      const [x, y, z] = combine(edges, [u - 0.5, v - 0.5, w - 0.5]);
      const depth = x * Math.sin(view.yaw) + z * Math.cos(view.yaw);
      const across = x * Math.cos(view.yaw) - z * Math.sin(view.yaw);
      const up = y * Math.cos(view.pitch) - depth * Math.sin(view.pitch);
      return [
        canvas.width / 2 + scale * across,
        canvas.height / 2 - scale * up,
        y * Math.sin(view.pitch) + depth * Math.cos(view.pitch),
      ];
    };
    context.fillStyle = palette.surface;
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.strokeStyle = palette.axis;
    for (const edges of rest ? [rest, cell] : [cell]) {
      context.setLineDash(edges === rest ? [0.01 * canvas.width] : []);
      context.beginPath();
      BOX_EDGES.map((corner) => project(corner, edges)).forEach(([x, y], n) =>
        n % 2 ? context.lineTo(x, y) : context.moveTo(x, y),
      );
      context.stroke();
    }
    const { positions, colours } = withStrands(picture, particleColours(picture, palette));
    const sizeOf = (i: number): number =>
      i < counts[0] + counts[1]
        ? diameters[0]
        : 3 * i < picture.positions.length
          ? LINKER_DRAWN * diameters[1]
          : DOT_SIZE;
    const stride = Math.ceil(positions.length / 3 / MAX_DISCS);
    const discs = range(Math.floor(positions.length / 3 / stride)).map((n) => {
      const i = n * stride;
      return {
        i,
        at: project([positions[3 * i] / 65536, positions[3 * i + 1] / 65536, positions[3 * i + 2] / 65536]),
      };
    });
    for (const { i, at } of discs.sort((a, b) => a.at[2] - b.at[2])) {
      context.fillStyle = `rgb(${colours[3 * i]} ${colours[3 * i + 1]} ${colours[3 * i + 2]})`;
      context.beginPath();
      context.arc(at[0], at[1], (scale * sizeOf(i)) / 2, 0, 2 * Math.PI);
      context.fill();
    }
  }

  resize(width: number, height: number): void {
    Object.assign(this.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    this.canvas.style.width = `${width}px`;
    this.turn(0, 0, 1);
  }

  turn(left: number, up: number, zoom: number): void {
    const { view } = this;
    Object.assign(view, {
      yaw: view.yaw - left,
      pitch: clamp(view.pitch + up, -1.5, 1.5),
      zoom: clamp(view.zoom / zoom, 0.4, 10),
    });
    if (this.shown) this.show(...this.shown);
  }

  capture(): string {
    return this.canvas.toDataURL();
  }

  close(): void {
    this.canvas.remove();
  }
}
