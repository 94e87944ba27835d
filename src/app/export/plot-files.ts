// A figure as a file. Images are drawn afresh: on white, at one size, with a title and a legend.
import contour from 'plotly.js/lib/contour';
import Plotly from 'plotly.js/lib/core';
import type { Data, Layout, PlotlyHTMLElement } from 'plotly.js';
import { writeCsv } from '../../formats/csv';
import { plainText, type Figure } from '../plots/figure';
import { PALETTES } from '../plots/palette';
import { richText } from '../plots/plotly-axes';
import type { Drawing } from '../plots/plotly-lines';
import { toDrawing } from '../plots/plotter';
import { fitScales } from '../plots/scale';
import { annotatedPng } from './png-text';

Plotly.register(contour);

const LOOK = { palette: PALETTES.light, fontSize: 15, width: 860, height: 560 };
const CONTOUR_LEVELS = 48;

export interface PlotToSave {
  figure: Figure;
  title: string;
  notes: Record<string, string>;
  /** The plot on screen, whose camera a picture of a surface keeps. */
  element: PlotlyHTMLElement | null;
}

function drawingOf(figure: Figure, title: string): Drawing {
  const { data, layout } = toDrawing(figure, fitScales(figure, undefined, false), LOOK);
  const key =
    figure.kind === 'lines'
      ? []
      : (figure.categories ?? []).map(({ name, colour }): Data => ({
          type: 'scatter',
          mode: 'markers',
          x: [null],
          y: [null],
          name,
          marker: { color: LOOK.palette[colour as 'A'], symbol: 'square', size: 12, opacity: 0.45 },
        }));
  const extras: Partial<Layout> = {
    title: { text: richText(title), x: 0.5 },
    font: { ...layout.font, family: 'Helvetica, Arial, sans-serif' },
    margin: { ...layout.margin, t: 48 },
    showlegend: key.length > 0 || (figure.kind === 'lines' && figure.lines.length > 1),
  };
  return { data: [...data, ...key], layout: { ...layout, ...extras } };
}

export async function toPng({ figure, title, notes, element }: PlotToSave): Promise<Uint8Array> {
  const { data, layout } = drawingOf(figure, title);
  if (layout.scene && element?.layout.scene) layout.scene.camera = element.layout.scene.camera;
  return annotatedPng(
    await Plotly.toImage(
      { data, layout },
      { format: 'png', width: LOOK.width, height: LOOK.height, scale: 2 },
    ),
    notes,
  );
}

/** plotly embeds a heatmap as a bitmap, so the vector form of a map is filled contours. */
function asContours(trace: Data, figure: Figure): Data {
  if (trace.type !== 'heatmap') return trace;
  const { zmin = 0, zmax = 1 } = trace as { zmin?: number; zmax?: number };
  const size = figure.kind !== 'lines' && figure.categories ? 1 : (zmax - zmin) / CONTOUR_LEVELS;
  return {
    ...trace,
    type: 'contour',
    connectgaps: false,
    autocontour: false,
    contours: { start: zmin + size, end: zmax - size / 2, size, showlines: false },
    line: { smoothing: 0 },
  } as Data;
}

export async function toSvg({ figure, title, notes }: PlotToSave): Promise<string> {
  const flat = figure.kind === 'surface' ? { ...figure, kind: 'heatmap' as const } : figure;
  const { data, layout } = drawingOf(flat, title);
  const url = await Plotly.toImage(
    { data: data.map((trace) => asContours(trace, flat)), layout },
    { format: 'svg', width: LOOK.width, height: LOOK.height },
  );
  const text = Object.entries(notes)
    .map(([key, value]) => `${key}: ${value}`)
    .join('\n');
  const description = `<desc>${text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</desc>`;
  return decodeURIComponent(url.slice(url.indexOf(',') + 1)).replace('>', () => `>${description}`);
}

export async function toCsv({ figure, notes }: PlotToSave): Promise<string> {
  const [xTitle, yTitle] = [figure.x.title, figure.y.title].map(plainText);
  if (figure.kind === 'lines') {
    const rows = figure.lines.flatMap(({ name, x, y, error }) =>
      x.map((value, n) => [plainText(name), value, y[n], error?.[n]]),
    );
    return writeCsv(notes, ['series', xTitle, yTitle, 'error'], rows);
  }
  const { x, y, z, categories } = figure;
  const rows = x.values.flatMap((across, column) =>
    y.values.map((up, row) => {
      const value = z.values[row * x.values.length + column];
      return [across, up, categories ? categories[value].name : value];
    }),
  );
  return writeCsv(notes, [xTitle, yTitle, plainText(z.title)], rows);
}
