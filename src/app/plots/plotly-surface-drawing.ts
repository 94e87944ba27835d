import type { Data } from 'plotly.js';
import { clamp } from '../../numerics/arrays';
import { colourScaleOf } from './colour-scale';
import { plainText, SUBSCRIPT, type MapFigure } from './figure';
import { baseLayout, type Drawing, type Look } from './plotly-axes';
import { ghostFrame } from './plotly-ghosts';
import { grid } from './plotly-maps';
import { project, type Scales } from './scale';
import { ticksOf } from './ticks';

const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A tick's exponent in raised characters, which WebGL and the sketch set alike. */
function withoutMarkup(text: string): string {
  return text.replace(/<sup>(.*)<\/sup>/, (_, exponent: string) =>
    exponent.replace(/./g, (digit) => RAISED_DIGITS[Number(digit)] ?? '⁻'),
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

/** The chosen x, as a line across the surface. */
function markerLine({ bands = [] }: MapFigure, { x }: Scales, { palette }: Look): object | undefined {
  const marker = bands.find(({ isChosen }) => isChosen);
  if (!marker) return undefined;
  const start = project(x, marker.from);
  return { show: true, start, end: start + 1, size: 2, color: palette.A, width: 4 };
}

export function drawSurface(figure: MapFigure, scales: Scales, look: Look): Drawing {
  const [cmin, cmax] = scales.z.range;
  // The camera's field of view is vertical, so a narrow plot needs a smaller scene.
  const fontSize = Math.min(look.fontSize, Math.max(look.height / 24, 10), Math.max(look.width / 40, 12));
  const fit = Math.min(1 - (1.6 * fontSize) / look.height, look.width / look.height / 1.4);
  const noContours = { highlight: false };
  // Where signs differ, zero is white, and a flat stretch would vanish without shade and a net.
  const isShaded = scales.z.kind === 'linear' && cmin < 0;
  const net = {
    ...noContours,
    ...(isShaded && { show: true, color: look.palette.grey }),
  };
  const surface = {
    type: 'surface',
    ...grid(figure, scales),
    colorscale: colourScaleOf(scales.z),
    cmin,
    cmax,
    showscale: false,
    hoverinfo: 'skip',
    contours: { x: { ...net, ...markerLine(figure, scales, look) }, y: net, z: noContours },
    isShaded,
    lighting: { ambient: 0.85, diffuse: isShaded ? 0.05 : 0.35, specular: 0.05 },
  };
  const axis = (name: keyof Scales): object => {
    const { tickvals, ticktext } = ticksOf(scales[name], 4);
    return {
      title: {
        text: plainText(figure[name].title.replace(SUBSCRIPT, '<sub>$1$2</sub>')),
        font: { size: fontSize + 1 },
      },
      range: [...scales[name].range],
      tickmode: 'array',
      tickvals,
      ticktext: ticktext.map(withoutMarkup),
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
        camera: figure.facesLowestY
          ? { eye: { x: 0.3, y: -1.95, z: 0.55 }, center: { x: 0, y: 0, z: -0.3 * fit } }
          : { eye: { x: 1.2, y: 1.5, z: 0.62 }, center: { x: 0, y: 0, z: -0.17 * fit } },
        hovermode: false,
      },
    },
  };
}
