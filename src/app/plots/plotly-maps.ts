import type { Data } from 'plotly.js';
import { range } from '../../numerics/arrays';
import { colourScaleOf } from './colour-scale';
import type { MapFigure } from './figure';
import { CATEGORY_OPACITY } from './legend-entries';
import { resolveColour } from './palette';
import {
  axisLayout,
  bandLayout,
  baseLayout,
  richText,
  tickOptions,
  ticksAcross,
  type Drawing,
  type Look,
} from './plotly-axes';
import { ghostContour } from './plotly-ghosts';
import { project, type Scale, type Scales } from './scale';

/** The width of a colour bar with its labels, in ems. */
const COLOUR_BAR = 4;

function rowsOf(values: Float64Array, columns: number): Float64Array[] {
  return range(values.length / columns).map((row) => values.subarray(row * columns, (row + 1) * columns));
}

function projected(values: Float64Array, scale: Scale, clipped: boolean): Float64Array {
  // A surface that lay exactly on the floor would flicker through it.
  const lift = 0.004 * (scale.range[1] - scale.range[0]);
  const [low, high] = clipped ? [scale.range[0] + lift, scale.range[1]] : [-Infinity, Infinity];
  const drawn = new Float64Array(values.length);
  for (let n = 0; n < drawn.length; n++) drawn[n] = Math.min(Math.max(project(scale, values[n]), low), high);
  return drawn;
}

export function grid(figure: MapFigure, { x, y, z }: Scales): object {
  return {
    x: figure.x.values.map((value) => project(x, value)),
    y: figure.y.values.map((value) => project(y, value)),
    z: rowsOf(projected(figure.z.values, z, figure.kind === 'surface'), figure.x.values.length),
  };
}

function isFineAndEven(values: readonly number[], scale: Scale): boolean {
  const places = values.map((value) => project(scale, value));
  const step = places[1] - places[0];
  return (
    places.length > 100 && places.every((place, n) => Math.abs(place - places[0] - n * step) < 1e-3 * step)
  );
}

function categoryColours({ categories }: MapFigure, { palette }: Look): object | undefined {
  if (!categories) return undefined;
  const colorscale = categories.flatMap(({ colour }, n) =>
    [n, n + 1].map((end) => [end / categories.length, resolveColour(colour, palette)]),
  );
  return {
    colorscale,
    zmin: -0.5,
    zmax: categories.length - 0.5,
    showscale: false,
    opacity: CATEGORY_OPACITY,
    hoverinfo: 'skip',
    hovertemplate: '',
  };
}

function outlines({ outline }: MapFigure, scales: Scales, { palette }: Look): object[] {
  if (!outline) return [];
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    outline[axis].map((value) => project(scales[axis], value)),
  );
  return [
    {
      type: 'scatter',
      mode: 'lines',
      x,
      y,
      line: { color: palette.ink, width: 2 },
      hoverinfo: 'skip',
      showlegend: false,
    },
  ];
}

function points({ point }: MapFigure, { x, y }: Scales, { palette, fontSize }: Look): object[] {
  if (!point) return [];
  const marker = { color: palette.ink, size: 0.7 * fontSize, line: { color: palette.surface, width: 1.5 } };
  return [
    {
      type: 'scatter',
      mode: 'markers',
      x: [project(x, point.x)],
      y: [project(y, point.y)],
      marker,
      cliponaxis: false,
    },
  ];
}

export function drawHeatmap(figure: MapFigure, scales: Scales, look: Look): Drawing {
  const [zmin, zmax] = scales.z.range;
  const heatmap = {
    type: 'heatmap',
    ...grid(figure, scales),
    colorscale: colourScaleOf(scales.z),
    zmin,
    zmax,
    // A fine, even grid can be one small image that the browser stretches, which is far quicker.
    zsmooth:
      !figure.categories &&
      isFineAndEven(figure.x.values, scales.x) &&
      isFineAndEven(figure.y.values, scales.y) &&
      'fast',
    customdata: rowsOf(figure.z.values, figure.x.values.length),
    hovertemplate: '%{customdata:.4~g}<extra></extra>',
    hoverongaps: false,
    colorbar: {
      title: { text: richText(figure.z.title), side: 'right' },
      ...tickOptions(scales.z, 6),
      thickness: 10,
      outlinewidth: 0,
      xpad: 6,
      ypad: 0,
    },
  };
  const axis = (name: 'x' | 'y', most?: number): object => ({
    ...axisLayout(figure[name].title, scales[name], look, most),
    showgrid: false,
    zeroline: false,
  });
  return {
    data: [
      { ...heatmap, ...categoryColours(figure, look) },
      ...outlines(figure, scales, look),
      ...points(figure, scales, look),
      ...ghostContour(figure, scales, look),
    ] as unknown as Data[],
    layout: {
      ...baseLayout(look),
      ...bandLayout(figure.bands ?? [], scales.x, look),
      xaxis: axis('x', ticksAcross(look, figure.categories ? 0 : COLOUR_BAR)),
      yaxis: axis('y'),
    },
  };
}
