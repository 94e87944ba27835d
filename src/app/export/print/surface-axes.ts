// The box around a printed surface, seen from any side. Its text is upright, and kept clear of the box.
import { clamp } from '../../../numerics/arrays';
import type { Vector3 } from '../../../numerics/vector3';
import { PALETTES } from '../../plots/palette';
import type { Projection } from '../../plots/raster';
import { INK, TYPE } from './page';
import { runsOf, tag, text, tickRuns, widthOf, type Run } from './svg';

export interface BoxAxis {
  title: string;
  /** Each tick's share of the axis, and its text. */
  ticks: [number, string][];
}

type Point = [x: number, y: number];

interface Label {
  svg: string;
  centre: Point;
  /** Half its width and height. */
  half: Point;
}

const TICK_LENGTH = 4;
const CLEARANCE = 3;

function path(points: Point[]): string {
  return `M${points.map((point) => point.map((part) => part.toFixed(1)).join(' ')).join('L')}`;
}

function collide(a: Label, b: Label): boolean {
  return [0, 1].every((n) => Math.abs(a.centre[n] - b.centre[n]) < a.half[n] + b.half[n] + 1);
}

/** How far a label reaches from its centre in a direction. */
function reachOf(half: Point, out: Point): number {
  return half[0] * Math.abs(out[0]) + half[1] * Math.abs(out[1]);
}

/** Placed with its nearest corner `gap` out from `foot`. */
function label(runs: Run[], size: number, foot: Point, out: Point, gap: number, isTurned = false): Label {
  const sides: Point = [widthOf(runs, size) / 2, size / 2];
  const half = (isTurned ? sides.toReversed() : sides) as Point;
  const [x, y] = foot.map((part, n) => part + gap * out[n] + (half[n] + 1) * clamp(2.5 * out[n], -1, 1));
  const transform = isTurned ? `rotate(-90 ${x.toFixed(1)} ${y.toFixed(1)})` : undefined;
  return {
    svg: text(runs, x, y + 0.36 * size, size, { 'text-anchor': 'middle', transform }),
    centre: [x, y],
    half,
  };
}

/** `inBox` takes shares of the box's sides. Gives what goes behind the surface, what goes over it, and the corners of all that. */
export function surfaceAxes(
  axes: BoxAxis[],
  inBox: Projection,
  eye: Vector3,
): { walls: string; labels: string; extent: Point[] } {
  const at = ([u, v, w]: number[]): Point => inBox(u, v, w).slice(0, 2) as Point;
  const far = [+(eye[0] < 0), +(eye[1] < 0), 0];
  const near = far.map((side) => 1 - side);
  const sideCorners = [far.with(0, near[0]), far.with(1, near[1])];
  const starts = [
    sideCorners[1],
    sideCorners[0],
    sideCorners[+(at(sideCorners[1])[0] < at(sideCorners[0])[0])],
  ];
  const middle = at([0.5, 0.5, 0]);
  const extent = [0, 1].flatMap((u) => [0, 1].flatMap((v) => [0, 1].map((w) => at([u, v, w]))));
  let [grid, frame, lines] = ['', '', ''];
  const labels: Label[] = [];

  // The vertical axis goes first, so that its labels win where two axes meet.
  for (const along of [2, 0, 1]) {
    const [next, last] = [(along + 1) % 3, (along + 2) % 3];
    const overWalls = (share: number): string => {
      const corner = far.with(along, share);
      return path([corner.with(next, near[next]), corner, corner.with(last, near[last])].map(at));
    };
    const onEdge = (share: number): Point => at(starts[along].with(along, share));
    const [from, centre, to] = [0, 0.5, 1].map(onEdge);
    const normal = [to[1] - from[1], from[0] - to[0]];
    const sign = Math.sign(
      along === 2 ? -normal[0] : normal[0] * (centre[0] - middle[0]) + normal[1] * (centre[1] - middle[1]),
    );
    const out = normal.map((part) => (sign * part) / Math.hypot(...normal)) as Point;
    frame += overWalls(0) + overWalls(1);
    lines += path([from, to]);
    let depth = 0;
    for (const [share, tick] of axes[along].ticks) {
      const foot = onEdge(share);
      grid += overWalls(share);
      lines += path([foot, [foot[0] + TICK_LENGTH * out[0], foot[1] + TICK_LENGTH * out[1]]]);
      const placed = label(tickRuns(tick), TYPE.tick, foot, out, TICK_LENGTH + CLEARANCE);
      if (labels.some((other) => collide(other, placed))) continue;
      labels.push(placed);
      depth = Math.max(depth, 2 * reachOf(placed.half, out));
    }
    const titleAt = (gap: number): Label =>
      label(runsOf(axes[along].title), TYPE.title, centre, out, gap, along === 2);
    let gap = TICK_LENGTH + CLEARANCE + depth;
    while (labels.some((other) => collide(other, titleAt(gap)))) gap += CLEARANCE;
    labels.push(titleAt(gap + 2 * CLEARANCE));
  }

  for (const { centre, half } of labels)
    extent.push([centre[0] - half[0], centre[1] - half[1]], [centre[0] + half[0], centre[1] + half[1]]);
  const stroked = (d: string, stroke: string, width: number): string =>
    tag('path', { d, stroke, fill: 'none', 'stroke-width': width });
  return {
    walls: stroked(grid, PALETTES.light.axis, 0.6) + stroked(frame, PALETTES.light.grey, 0.8),
    labels: stroked(lines, INK, 1) + labels.map(({ svg }) => svg).join(''),
    extent,
  };
}
