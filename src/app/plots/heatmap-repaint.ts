// As a slider moves, a heatmap's axes and colour bar hold still, and only its picture changes.
// Replacing that picture is far quicker than having plotly draw the whole plot.
import { clamp } from '../../numerics/arrays';
import type { Drawing } from './plotly-lines';

/** A heatmap that plotly shows as one stretched image, with a pixel for each value. */
interface ImageTrace {
  zsmooth: 'fast';
  z: Float64Array[];
  zmin: number;
  zmax: number;
  /** Evenly spaced `#rrggbb` colours. */
  colorscale: [number, string][];
}

const XLINK = 'http://www.w3.org/1999/xlink';

/** Everything in a drawing but its heatmap's values and its ghost; undefined if it cannot be repainted. */
export function frameOf(drawing: Drawing): string | undefined {
  if ((drawing.data[0] as Partial<ImageTrace> | undefined)?.zsmooth !== 'fast') return undefined;
  const data = drawing.data.filter((trace) => (trace as { meta?: string }).meta !== 'ghost');
  return JSON.stringify({ ...drawing, data }, (key, value: unknown) =>
    key === 'z' || key === 'customdata' ? undefined : value,
  );
}

function pixelsOf({ z, zmin, zmax, colorscale }: ImageTrace): ImageData {
  const stops = colorscale.flatMap(([, hex]) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)));
  const last = colorscale.length - 1;
  const image = new ImageData(z[0].length, z.length);
  const { data } = image;
  let pixel = 0;
  for (const row of z.toReversed()) {
    for (let column = 0; column < row.length; column++, pixel += 4) {
      if (!Number.isFinite(row[column])) continue;
      const place = last * clamp((row[column] - zmin) / (zmax - zmin), 0, 1);
      const stop = Math.min(Math.floor(place), last - 1);
      for (let channel = 0, n = 3 * stop; channel < 3; channel++, n++) {
        data[pixel + channel] = stops[n] + (place - stop) * (stops[n + 3] - stops[n]);
      }
      data[pixel + 3] = 255;
    }
  }
  return image;
}

/** Shows a drawing whose frame is the one that plotly last drew. Returns false if there is no picture to replace. */
export function repaintHeatmap(element: HTMLElement, drawing: Drawing): boolean {
  const picture = element.querySelector('.heatmaplayer image');
  if (!picture) return false;
  const pixels = pixelsOf(drawing.data[0] as unknown as ImageTrace);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: pixels.width,
    height: pixels.height,
  });
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(pixels, 0, 0);
  picture.setAttributeNS(XLINK, 'href', canvas.toDataURL());
  return true;
}
