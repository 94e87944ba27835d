// Lines and maps for print. plotly draws them as it does on screen, in a black frame and with upright ticks.
import type { Data, Layout, LayoutAxis } from 'plotly.js';
import contour from 'plotly.js/lib/contour';
import Plotly from 'plotly.js/lib/core';
import heatmap from 'plotly.js/lib/heatmap';
import type { Figure } from '../../plots/figure';
import { PALETTES } from '../../plots/palette';
import { tickOptions } from '../../plots/plotly-axes';
import { toDrawing } from '../../plots/plotter';
import type { Scale, Scales } from '../../plots/scale';
import { FONT, INK, MM, TYPE, type Size } from './page';
import { regionShapes } from './regions';

Plotly.register([contour, heatmap]);

const CONTOUR_LEVELS = 48;
const MARGIN = { l: 4.3 * TYPE.tick, r: TYPE.tick, t: 0.8 * TYPE.tick, b: 3 * TYPE.tick };
/** Under this width, a map's colour bar lies along its top. */
const NARROW = 55 * MM;

function printedAxis(axis: Partial<LayoutAxis>, scale: Scale, mostTicks: number): Partial<LayoutAxis> {
  return {
    ...axis,
    ...tickOptions(scale, Math.min(Math.max(Math.round(mostTicks), 3), 7)),
    showgrid: false,
    showline: true,
    mirror: true,
    linecolor: INK,
    tickcolor: INK,
    ticklen: 4,
    tickangle: 0,
    automargin: true,
  };
}

/** plotly embeds a heatmap as a bitmap, so the vector form of a map is filled contours. */
function asContours(trace: Data): Data {
  const { zmin, zmax } = trace as { zmin: number; zmax: number };
  const size = (zmax - zmin) / CONTOUR_LEVELS;
  return {
    ...trace,
    type: 'contour',
    connectgaps: false,
    autocontour: false,
    contours: { start: zmin + size, end: zmax - size / 2, size, showlines: false },
    line: { smoothing: 0 },
  } as Data;
}

function withColourBar(trace: Data, z: Scale, { width }: Size): Data {
  const { colorbar } = trace as { colorbar: { title: object } };
  // A lone letter on its side, such as I, would pass for a tick.
  const title = { ...colorbar.title, font: { size: TYPE.title }, side: z.title.length > 1 ? 'right' : 'top' };
  const along = {
    orientation: 'h',
    title: { ...title, side: 'top' },
    thickness: 7,
    y: 1.06,
    xpad: 0,
    ypad: 0,
    ...tickOptions(z, 3),
  };
  return {
    ...trace,
    colorbar: {
      ...colorbar,
      title,
      tickangle: 0,
      ticks: 'outside',
      ticklen: 3,
      tickcolor: INK,
      ...(width < NARROW && along),
    },
  } as Data;
}

/** A nested `svg` element. With `isVector`, it holds no bitmap. */
export async function flatPlot(
  figure: Figure,
  scales: Scales,
  size: Size,
  isVector: boolean,
): Promise<string> {
  const drawing = toDrawing(figure, scales, { palette: PALETTES.light, fontSize: TYPE.tick, ...size });
  const regions = figure.kind === 'lines' || !figure.categories ? [] : regionShapes(figure, scales);
  const data = drawing.data.flatMap((trace) => {
    // A marker on the frame is drawn whole.
    if (trace.type !== 'heatmap') return { ...trace, cliponaxis: false } as Data;
    if (regions.length) return [];
    const map = withColourBar(trace, scales.z, size);
    return isVector ? asContours(map) : map;
  });
  const inner = size.width - MARGIN.l - (figure.kind === 'lines' ? MARGIN.r : 5 * TYPE.tick);
  const layout: Partial<Layout> = {
    ...drawing.layout,
    font: { family: FONT, size: TYPE.tick, color: INK },
    margin: { ...MARGIN },
    shapes: [...regions, ...drawing.layout.shapes!],
    xaxis: printedAxis(drawing.layout.xaxis!, scales.x, inner / (3.6 * TYPE.tick)),
    yaxis: printedAxis(drawing.layout.yaxis!, scales.y, (size.height - MARGIN.b) / (2.6 * TYPE.tick)),
  };
  const url = await Plotly.toImage({ data, layout }, { format: 'svg', ...size });
  return decodeURIComponent(url.slice(url.indexOf(',') + 1));
}
