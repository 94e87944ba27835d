// A map as it was before the latest gesture: a wire frame around a surface, or one contour on a heatmap.
import { clamp, range } from '../../numerics/arrays';
import { zeroContour } from '../../numerics/contour';
import type { MapFigure } from './figure';
import type { Look } from './plotly-axes';
import { project, type Scales } from './scale';

/** The frame has this many points along each side, and this many wires. */
const [POINTS, WIRES] = [32, 4];

/** The value of the greatest size. */
function peakOf(values: Float64Array): number {
  return values.reduce((top, value) => (Math.abs(value) > Math.abs(top) ? value : top), 0);
}

function wireFrame(grid: object, count: number, { x, y }: Scales, { palette }: Look): object {
  const wires = ([low, high]: [number, number]): object => {
    // A wire on the very edge would not be drawn.
    const inset = 0.002 * (high - low);
    const size = (high - low - 2 * inset) / (count - 1);
    return {
      show: true,
      start: low + inset,
      end: high,
      size,
      color: palette.grey,
      width: 1,
      highlight: false,
    };
  };
  const contours = { x: wires(x.range), y: wires(y.range), z: { highlight: false } };
  return {
    type: 'surface',
    meta: 'ghost',
    ...grid,
    hidesurface: true,
    showscale: false,
    hoverinfo: 'skip',
    contours,
  };
}

/** A surface that has risen hides its ghost, so a rim also marks the height of the earlier peak. */
export function ghostFrame({ x, y, ghost }: MapFigure, scales: Scales, look: Look): object[] {
  if (!ghost?.some(Number.isFinite)) return [];
  const height = (value: number): number => clamp(project(scales.z, value), ...scales.z.range);
  const [columns, rows] = [x, y].map(({ values }) =>
    range(POINTS).map((n) => Math.round((n * (values.length - 1)) / (POINTS - 1))),
  );
  const shape = {
    x: columns.map((n) => project(scales.x, x.values[n])),
    y: rows.map((n) => project(scales.y, y.values[n])),
    z: rows.map((row) => columns.map((n) => height(ghost[row * x.values.length + n]))),
  };
  const top = height(peakOf(ghost));
  const rim = {
    x: scales.x.range,
    y: scales.y.range,
    z: [
      [top, top],
      [top, top],
    ],
  };
  return [wireFrame(shape, WIRES, scales, look), wireFrame(rim, 2, scales, look)];
}

const contours = new WeakMap<Float64Array, { x: number[]; y: number[] }>();

/** Where the earlier map was at half its peak. */
export function ghostContour({ x, y, ghost }: MapFigure, scales: Scales, { palette }: Look): object[] {
  if (!ghost) return [];
  if (!contours.has(ghost)) {
    const half = Math.abs(peakOf(ghost)) / 2;
    const places = (values: readonly number[], scale: Scales['x']): number[] =>
      values.map((value) => project(scale, value));
    contours.set(
      ghost,
      zeroContour(
        places(x.values, scales.x),
        places(y.values, scales.y),
        ghost.map((value) => Math.abs(value) - half),
      ),
    );
  }
  const line = { color: palette.surface, width: 2 };
  return [
    {
      type: 'scatter',
      meta: 'ghost',
      mode: 'lines',
      ...contours.get(ghost),
      line,
      opacity: 0.7,
      hoverinfo: 'skip',
      showlegend: false,
    },
  ];
}
