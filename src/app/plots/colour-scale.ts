// The colours of a map.
import { clamp, linearSpace } from '../../numerics/arrays';
import { channels } from './raster';
import type { Scale } from './scale';

/** Evenly spaced places from 0 to 1, each with its `#rrggbb` colour. */
export type ColourScale = [number, string][];

const VIRIDIS = [
  '#440154',
  '#472d7b',
  '#3b528b',
  '#2c728e',
  '#21918c',
  '#28ae80',
  '#5ec962',
  '#addc30',
  '#fde725',
];
/** ColorBrewer's BrBG, which stays clear of the species' red and blue. */
const DIVERGING = [
  '#8c510a',
  '#bf812d',
  '#dfc27d',
  '#f6e8c3',
  '#f5f5f5',
  '#c7eae5',
  '#80cdc1',
  '#35978f',
  '#01665e',
];
const STOPS = 33;

/** Gives a function that writes the red, green and blue at a place from 0 to 1 into `target`, from index `at`. */
export function colourMixer(
  colours: string[],
): (place: number, target: Record<number, number>, at: number) => void {
  const stops = colours.flatMap(channels);
  const last = colours.length - 1;
  return (place, target, at) => {
    const level = last * clamp(place, 0, 1);
    const stop = Math.min(Math.floor(level), last - 1);
    for (let channel = 0, n = 3 * stop; channel < 3; channel++, n++)
      target[at + channel] = stops[n] + (level - stop) * (stops[n + 3] - stops[n]);
  };
}

/** Signed values and ratios take a diverging palette, white at 0 or at 1. It is cut to the range, so a sign that is absent gets no colours. */
export function colourScaleOf({ kind, range: [low, high] }: Scale): ColourScale {
  const diverges = kind === 'signed' || kind === 'ratio' || (kind === 'linear' && low < 0);
  const reach = Math.max(-low, high);
  const mix = colourMixer(diverges ? DIVERGING : VIRIDIS);
  const mixed = new Uint8ClampedArray(3);
  return linearSpace(0, 1, STOPS).map((share) => {
    mix(diverges ? 0.5 + (low + share * (high - low)) / (2 * reach) : share, mixed, 0);
    return [share, `#${[...mixed].map((level) => level.toString(16).padStart(2, '0')).join('')}`];
  });
}
