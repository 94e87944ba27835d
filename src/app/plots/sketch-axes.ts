// The walls and labels of a sketched surface, placed as plotly places them for a camera at positive x and y.
import { sum } from '../../numerics/arrays';
import type { Vector3 } from '../../numerics/vector3';
import type { Projection } from './raster';

export interface SketchAxis {
  range: [number, number];
  title: { text: string; font: { size: number } };
  tickfont: { size: number };
  gridcolor: string;
  tickvals: number[];
  ticktext: string[];
}

/** For each axis, in shares of the box: where its labelled edge starts, and the way out from there. */
const EDGES: { start: Vector3; out: Vector3 }[] = [
  { start: [0, 1, 0], out: [0, 1, 0] },
  { start: [1, 0, 0], out: [1, 0, 0] },
  { start: [1, 0, 0], out: [1, -1, 0] },
];
/** Pixels from an edge to the middle of its ticks' text, and of its title. */
const GAPS = { tick: 23, title: 64 };
/** A subscript's size and how far it drops, as shares of the type's size. */
const SUB = { size: 0.75, drop: 0.3 };

/** Writes about the origin. `<sub>` marks a subscript. */
function fillCentred(context: CanvasRenderingContext2D, text: string, size: number, family: string): void {
  const runs = text.split(/<\/?sub>/).map((run, n) => {
    const [scale, drop] = n % 2 ? [SUB.size, SUB.drop] : [1, 0];
    const font = (context.font = `${scale * size}px ${family}`);
    return { run, font, y: drop * size, width: context.measureText(run).width };
  });
  let x = -sum(runs.map(({ width }) => width)) / 2;
  for (const { run, font, y, width } of runs) {
    context.font = font;
    context.fillText(run, x, y);
    x += width;
  }
}

export function sketchAxes(
  context: CanvasRenderingContext2D,
  axes: SketchAxis[],
  inBox: Projection,
  font: { family: string; color: string },
  pixelRatio: number,
): void {
  Object.assign(context, {
    fillStyle: font.color,
    textBaseline: 'middle',
    lineWidth: 0.6 * pixelRatio,
  });
  const at = (point: number[]): Vector3 => inBox(point[0], point[1], point[2]);
  axes.forEach((axis, along) => {
    const { start, out } = EDGES[along];
    const write = (text: string, share: number, gap: number, size: number, angle?: number): void => {
      const foot = start.with(along, share);
      const [[x, y], [outX, outY]] = [foot, foot.map((part, n) => part + 0.01 * out[n])].map(at);
      const reach = (gap * pixelRatio) / Math.hypot(outX - x, outY - y);
      context.translate(x + reach * (outX - x), y + reach * (outY - y));
      context.rotate(angle ?? Math.atan((outY - y) / (outX - x)));
      fillCentred(context, text, size * pixelRatio, font.family);
      context.resetTransform();
    };
    context.strokeStyle = axis.gridcolor;
    for (const [n, value] of axis.tickvals.entries()) {
      const share = (value - axis.range[0]) / (axis.range[1] - axis.range[0]);
      // A grid line runs over the two far walls that hold this axis.
      const corner = [0, 0, 0].with(along, share);
      context.beginPath();
      for (const point of [corner.with((along + 1) % 3, 1), corner, corner.with((along + 2) % 3, 1)])
        context.lineTo(at(point)[0], at(point)[1]);
      context.stroke();
      write(axis.ticktext[n], share, GAPS.tick, axis.tickfont.size);
    }
    write(axis.title.text, 0.5, GAPS.title, axis.title.font.size, along === 2 ? 1.35 : 0);
  });
}
