import type { Data } from 'plotly.js';
import { clamp, range } from '../../numerics/arrays';
import { plainText, SUBSCRIPT, type MapFigure } from './figure';
import { DIVERGING, resolveColour, VIRIDIS } from './palette';
import { axisLayout, bandLayout, baseLayout, richText, tickOptions, type Look } from './plotly-axes';
import { ghostContour, ghostFrame } from './plotly-ghosts';
import type { Drawing } from './plotly-lines';
import { project, type Scale, type Scales } from './scale';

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

/** Signed values and ratios take a diverging palette, centred on 0 or on 1. */
function colouring(z: Scale): { colorscale: [number, string][]; range: [number, number] } {
  const diverges =
    z.kind === 'signed' || z.kind === 'ratio' || (z.kind === 'linear' && z.range[0] < -0.02 * z.range[1]);
  const reach = Math.max(-z.range[0], z.range[1]);
  return {
    colorscale: (diverges ? DIVERGING : VIRIDIS).map((colour, n, all) => [n / (all.length - 1), colour]),
    range: diverges ? [-reach, reach] : z.range,
  };
}

function grid(figure: MapFigure, { x, y, z }: Scales): object {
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
    opacity: 0.45,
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

export function drawHeatmap(figure: MapFigure, scales: Scales, look: Look): Drawing {
  const {
    colorscale,
    range: [zmin, zmax],
  } = colouring(scales.z);
  const heatmap = {
    type: 'heatmap',
    ...grid(figure, scales),
    colorscale,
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
      ...tickOptions({ ...scales.z, range: [zmin, zmax] }, 6),
      thickness: 10,
      outlinewidth: 0,
      xpad: 6,
      ypad: 0,
    },
  };
  const axis = (name: 'x' | 'y'): object => ({
    ...axisLayout(figure[name].title, scales[name], look),
    showgrid: false,
    zeroline: false,
  });
  return {
    data: [
      { ...heatmap, ...categoryColours(figure, look) },
      ...outlines(figure, scales, look),
      ...ghostContour(figure, scales, look),
    ] as unknown as Data[],
    layout: {
      ...baseLayout(look),
      ...bandLayout(figure.bands ?? [], scales.x, look),
      xaxis: axis('x'),
      yaxis: axis('y'),
    },
  };
}

const SUPERSCRIPTS: Record<string, string> = { ...'⁰¹²³⁴⁵⁶⁷⁸⁹'.split(''), '−': '⁻' } as unknown as Record<
  string,
  string
>;

/** WebGL text is set without markup. */
function withoutMarkup(text: string): string {
  return text.replace(/<sup>(.*)<\/sup>/, (_, exponent: string) =>
    exponent.replace(/./g, (digit) => SUPERSCRIPTS[digit]),
  );
}

/** A grey patch under each band in which the surface is missing. */
function maskedFloors({ bands = [] }: MapFigure, { x, y, z }: Scales, { palette }: Look): object[] {
  const floor = [z.range[0], z.range[0]];
  return bands
    .map(({ from, to }) =>
      [from, to].map((edge) => clamp(edge > 0 ? project(x, edge) : -Infinity, ...x.range)),
    )
    .filter(([left, right]) => left < right)
    .map((edges) => ({
      type: 'surface',
      x: edges,
      y: y.range,
      z: [floor, floor],
      colorscale: [0, 1].map((end) => [end, palette.grid]),
      showscale: false,
      hoverinfo: 'skip',
      lighting: { ambient: 0.95, diffuse: 0, specular: 0 },
    }));
}

export function drawSurface(figure: MapFigure, scales: Scales, look: Look): Drawing {
  const {
    colorscale,
    range: [cmin, cmax],
  } = colouring(scales.z);
  // The camera's field of view is vertical, so a narrow plot needs a smaller scene.
  const fontSize = Math.min(look.fontSize, Math.max(look.height / 24, 10));
  const fit = Math.min(1 - (1.6 * fontSize) / look.height, look.width / look.height / 1.4);
  const noContours = { highlight: false };
  const surface = {
    type: 'surface',
    ...grid(figure, scales),
    colorscale,
    cmin,
    cmax,
    showscale: false,
    hoverinfo: 'skip',
    contours: { x: noContours, y: noContours, z: noContours },
    lighting: { ambient: 0.85, diffuse: 0.35, specular: 0.05 },
  };
  const axis = (name: keyof Scales): object => {
    const ticks = tickOptions(scales[name], 4);
    return {
      title: {
        text: plainText(figure[name].title.replace(SUBSCRIPT, '[$1$2]')),
        font: { size: fontSize + 1 },
      },
      range: [...scales[name].range],
      ...ticks,
      ticktext: ticks.ticktext?.map(withoutMarkup),
      tickfont: { size: fontSize - 1 },
      gridcolor: look.palette.axis,
      zeroline: false,
      showspikes: false,
    };
  };
  return {
    data: [
      surface,
      ...maskedFloors(figure, scales, look),
      ...ghostFrame(figure, scales, look),
    ] as unknown as Data[],
    layout: {
      ...baseLayout(look),
      margin: { l: 0, r: 0, t: 0, b: 0 },
      scene: {
        xaxis: axis('x'),
        yaxis: axis('y'),
        zaxis: axis('z'),
        aspectmode: 'manual',
        aspectratio: { x: 1.1 * fit, y: 1.1 * fit, z: 0.75 * Math.sqrt(fit) },
        camera: { eye: { x: 1.2, y: 1.5, z: 0.62 }, center: { x: 0, y: 0, z: -0.17 * fit } },
        hovermode: false,
      },
    },
  };
}
