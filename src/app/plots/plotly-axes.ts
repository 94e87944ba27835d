// Every axis is linear to plotly; `project` and `ticksOf` make it logarithmic or signed. That gives
// lines, heatmaps, surfaces and colour bars the same scales and the same ticks.
import type { Annotations, Data, Layout, LayoutAxis, Shape } from 'plotly.js';
import { clamp } from '../../numerics/arrays';
import type { Theme } from '../browser/appearance';
import { SUBSCRIPT, type Band } from './figure';
import { PALETTES, type Palette } from './palette';
import { project, type Scale } from './scale';
import { ticksOf } from './ticks';

const MOST_TICKS = 6;
/** In ems, as is the room that a label such as 0.05 takes. */
const MARGIN = { left: 5, right: 1 };
const LABEL_WIDTH = 2.9;

export interface Drawing {
  data: Data[];
  layout: Partial<Layout>;
}

export interface Look {
  palette: Palette;
  fontSize: number;
  width: number;
  height: number;
}

export function lookOf(element: HTMLElement, theme: Theme, size: Pick<Look, 'width' | 'height'>): Look {
  const fontSize = Math.round(0.8 * parseFloat(getComputedStyle(element).fontSize));
  return { palette: PALETTES[theme], fontSize, ...size };
}

/** A title or name in plotly's markup, with everything else escaped. */
export function richText(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return escaped.replace(SUBSCRIPT, '<sub>$1$2</sub>').replaceAll('\\_', '_');
}

export function tickOptions(scale: Scale, most: number): Partial<LayoutAxis> {
  return scale.kind === 'linear'
    ? { tickmode: 'auto', nticks: most + 1, exponentformat: 'power' }
    : { tickmode: 'array', ...ticksOf(scale, most) };
}

/** How many ticks to ask for, so that their labels stand side by side in a plot this wide. `beside` is in ems. */
export function ticksAcross({ width, fontSize }: Look, beside = 0): number {
  const room = width / fontSize - MARGIN.left - MARGIN.right - beside;
  return clamp(Math.round(room / LABEL_WIDTH) - 2, 2, MOST_TICKS);
}

export function axisLayout(
  title: string,
  scale: Scale,
  { palette, fontSize }: Look,
  most = MOST_TICKS,
): Partial<LayoutAxis> {
  return {
    type: 'linear',
    title: { text: richText(title), standoff: 6, font: { size: fontSize + 1 } },
    range: [...scale.range],
    ...tickOptions(scale, most),
    tickangle: 0,
    gridcolor: palette.grid,
    linecolor: palette.axis,
    zeroline: scale.kind === 'signed' || scale.kind === 'linear',
    zerolinecolor: palette.axis,
    ticks: 'outside',
    ticklen: 3,
    tickcolor: palette.axis,
  };
}

export function baseLayout({ palette, fontSize, width, height }: Look): Partial<Layout> {
  return {
    width,
    height,
    font: { family: 'Inter Variable, system-ui, sans-serif', size: fontSize, color: palette.text },
    paper_bgcolor: palette.surface,
    plot_bgcolor: palette.surface,
    margin: { l: MARGIN.left * fontSize, r: MARGIN.right * fontSize, t: fontSize, b: 3.4 * fontSize },
    showlegend: false,
    hoverlabel: { bgcolor: palette.surface, bordercolor: palette.axis, font: { color: palette.ink } },
  };
}

export function bandLayout(
  bands: readonly Band[],
  x: Scale,
  { palette, fontSize }: Look,
): Pick<Layout, 'shapes' | 'annotations'> {
  const [left, right] = x.range;
  const place = (value: number): number => (value <= 0 && x.kind === 'log' ? -Infinity : project(x, value));
  const visible = bands
    .filter(({ from, to }) => place(to) >= left && place(from) <= right)
    .map(({ from, to, label, isChosen }) => ({
      x0: clamp(place(from), left, right),
      x1: clamp(place(to), left, right),
      label,
      isChosen,
      isLine: from === to,
    }));
  return {
    shapes: visible.map(({ x0, x1, isLine, isChosen }): Partial<Shape> => ({
      type: isLine ? 'line' : 'rect',
      yref: 'paper',
      x0,
      x1,
      y0: 0,
      y1: 1,
      fillcolor: `${palette.grey}26`,
      line: isChosen
        ? { width: 2, color: palette.A }
        : { width: isLine ? 1 : 0, color: palette.grey, dash: 'dot' },
    })),
    annotations: visible
      .filter(({ x0, x1, isLine }) => isLine || x1 - x0 > 0.04 * (right - left))
      .map(({ x0, x1, label, isLine, isChosen }): Partial<Annotations> => {
        const upright = !isLine && x1 - x0 < 0.3 * (right - left);
        return {
          text: richText(label),
          x: (x0 + x1) / 2,
          y: isLine ? 1 : 0.04,
          yref: 'paper',
          xanchor: !isLine ? 'center' : x0 > 0.25 * left + 0.75 * right ? 'right' : 'left',
          yanchor: isLine ? 'top' : 'bottom',
          textangle: upright ? '-90' : '0',
          showarrow: false,
          bgcolor: isChosen ? palette.surface : undefined,
          font: { size: fontSize - 1 },
        };
      }),
  };
}
