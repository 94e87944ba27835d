// As a slider moves, a heatmap's axes and colour bar hold still, and only its picture changes.
// Replacing that picture is far quicker than having plotly draw the whole plot.
import { colourMixer, type ColourScale } from './colour-scale';
import type { Drawing } from './plotly-axes';
import { dataUrlOf } from './raster';

/** A heatmap that plotly shows as one stretched image, with a pixel for each value. */
interface ImageTrace {
  zsmooth: 'fast';
  z: Float64Array[];
  zmin: number;
  zmax: number;
  colorscale: ColourScale;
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
  const mix = colourMixer(colorscale.map(([, hex]) => hex));
  const image = new ImageData(z[0].length, z.length);
  const { data } = image;
  let pixel = 0;
  for (const row of z.toReversed()) {
    for (let column = 0; column < row.length; column++, pixel += 4) {
      if (!Number.isFinite(row[column])) continue;
      mix((row[column] - zmin) / (zmax - zmin), data, pixel);
      data[pixel + 3] = 255;
    }
  }
  return image;
}

/** Shows a drawing whose frame is the one that plotly last drew. Returns false if there is no picture to replace. */
export function repaintHeatmap(element: HTMLElement, drawing: Drawing): boolean {
  const picture = element.querySelector('.heatmaplayer image');
  if (!picture) return false;
  picture.setAttributeNS(XLINK, 'href', dataUrlOf(pixelsOf(drawing.data[0] as unknown as ImageTrace)));
  return true;
}
