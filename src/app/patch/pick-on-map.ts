// Choosing k by pointing at a plot of S(k,ω).
import type { PointerEvent } from 'react';
import { roundTo } from '../../base/decimal';
import { indexOfNearest } from '../../numerics/arrays';
import type { MapFigure } from '../plots/figure';
import { projection } from '../plots/raster';
import { focalLengthFor } from '../plots/sketch';
import { cameraIn } from '../plots/user-view';

type Ranged = { range: [number, number] };

/** What plotly keeps on its element: the traces, and the layout with the user's own zoom. */
interface Drawn extends HTMLElement {
  data: { x: number[]; y: number[]; z: ArrayLike<number>[] }[];
  layout: {
    xaxis: Ranged;
    scene?: Record<'xaxis' | 'yaxis' | 'zaxis', Ranged> & { aspectratio: Record<'x' | 'y' | 'z', number> };
  };
}

/** Pixels. A press that moves further turns or zooms the plot, and one further from the surface misses it. */
const SLACK = { press: 6, surface: 24 };
/** Pixels. Of the points this near the pointer, the one in front is taken. */
const UNDER_POINTER = 4;

function columnOnHeatmap(plot: Drawn, x: number, y: number): number | undefined {
  const { left, right, top, bottom } = plot.querySelector('.nsewdrag')!.getBoundingClientRect();
  if (x < left || x > right || y < top || y > bottom) return undefined;
  const [low, high] = plot.layout.xaxis.range;
  return indexOfNearest(plot.data[0].x, low + ((x - left) / (right - left)) * (high - low));
}

function columnOnSurface(plot: Drawn, x: number, y: number): number | undefined {
  const { xaxis, yaxis, zaxis, aspectratio } = plot.layout.scene!;
  const camera = cameraIn(plot.parentElement!);
  if (!camera) return undefined;
  const { left, top, width, height } = plot.getBoundingClientRect();
  const project = projection({ ...camera, focalLength: focalLengthFor(height) }, width, height);
  const inBox = (value: number, { range: [low, high] }: Ranged): number => (value - low) / (high - low) - 0.5;
  const [trace] = plot.data;
  let best = { column: undefined as number | undefined, distance: SLACK.surface, depth: Infinity };
  trace.y.forEach((along, row) =>
    trace.x.forEach((across, column) => {
      const [seenX, seenY, depth] = project(
        aspectratio.x * inBox(across, xaxis),
        aspectratio.y * inBox(along, yaxis),
        aspectratio.z * inBox(trace.z[row][column], zaxis),
      );
      const distance = Math.max(Math.hypot(left + seenX - x, top + seenY - y), UNDER_POINTER);
      if (distance < best.distance || (distance === best.distance && depth < best.depth))
        best = { column, distance, depth };
    }),
  );
  return best.column;
}

/** Follows a press on a map, and gives the x under it if it is let go on the spot. */
export function pickOnRelease(press: PointerEvent, figure: MapFigure, onPick: (x: number) => void): void {
  const plot = (press.target as Element).closest<Drawn>('.js-plotly-plot');
  if (!plot || press.button !== 0) return;
  const { clientX: x, clientY: y } = press;
  const done = new AbortController();
  const release = ({ type, clientX, clientY }: globalThis.PointerEvent): void => {
    done.abort();
    if (type === 'pointercancel' || Math.hypot(clientX - x, clientY - y) > SLACK.press) return;
    const column = (plot.layout.scene ? columnOnSurface : columnOnHeatmap)(plot, x, y);
    if (column !== undefined) onPick(roundTo(figure.x.values[column], 2));
  };
  for (const type of ['pointerup', 'pointercancel'] as const)
    window.addEventListener(type, release, { signal: done.signal, capture: true });
}
