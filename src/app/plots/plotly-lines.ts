import type { Data } from 'plotly.js';
import { isCurve, type Line, type LineFigure } from './figure';
import { resolveColour } from './palette';
import {
  axisLayout,
  bandLayout,
  baseLayout,
  richText,
  ticksAcross,
  type Drawing,
  type Look,
} from './plotly-axes';
import { project, type Scale } from './scale';

const DASHES = { solid: 'solid', dashed: 'dash', dotted: 'dot' } as const;

const GHOST_OPACITY = 0.28;

const SYMBOLS = {
  points: 'circle',
  hollow: 'circle-open',
  bound: 'triangle-down-open',
  bars: 'circle',
} as const;

function errorBars({ y: values, error }: Line, y: Scale, color: string): object | undefined {
  if (!error) return undefined;
  const reach = (n: number, sign: number): number => {
    const end = project(y, values[n] + sign * error[n]);
    // On a logarithmic axis, a bar that reaches zero runs off the bottom.
    return Number.isNaN(error[n])
      ? 0
      : Math.abs((Number.isNaN(end) ? y.range[0] : end) - project(y, values[n]));
  };
  return {
    array: values.map((_, n) => reach(n, 1)),
    arrayminus: values.map((_, n) => reach(n, -1)),
    symmetric: false,
    color: `${color}70`,
    thickness: 1,
    width: 0,
  };
}

function trace(line: Line, x: Scale, y: Scale, { palette, fontSize }: Look): Data {
  const { style = 'solid' } = line;
  const color = resolveColour(line.colour, palette);
  const weight = fontSize / 12;
  const common = {
    type: 'scatter',
    name: richText(line.name),
    showlegend: !line.unlisted,
    ...(line.ghost && { opacity: GHOST_OPACITY, meta: 'ghost' }),
    x: line.x.map((value) => project(x, value)),
    y: line.y.map((value) => project(y, value)),
    customdata: line.x.map((value, n) => [value, line.y[n]]),
    hovertemplate: '%{customdata[0]:.4~g}, %{customdata[1]:.4~g}<extra></extra>',
  } as const;
  if (isCurve(style)) {
    return {
      ...common,
      mode: 'lines',
      line: { color, width: (line.bold ? 3.2 : 2) * weight, dash: DASHES[style] },
    };
  }
  const marker = {
    color,
    size: (style === 'points' ? 4.5 : 6) * weight,
    symbol: SYMBOLS[style],
  };
  const stems =
    style === 'bars'
      ? {
          array: line.y.map(() => 0),
          arrayminus: common.y.map((top) => top - y.range[0]),
          symmetric: false,
          color,
          thickness: 2,
          width: 0,
        }
      : undefined;
  return { ...common, mode: 'markers', marker, error_y: stems ?? errorBars(line, y, color) } as Data;
}

export function drawLines(figure: LineFigure, x: Scale, y: Scale, look: Look): Drawing {
  return {
    data: figure.lines.map((line) => trace(line, x, y, look)),
    layout: {
      ...baseLayout(look),
      ...bandLayout(figure.bands ?? [], x, look),
      xaxis: axisLayout(figure.x.title, x, look, ticksAcross(look)),
      yaxis: axisLayout(figure.y.title, y, look),
    },
  };
}
