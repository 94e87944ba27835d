import { clamp } from '../../numerics/arrays';
import type { Picture } from '../../workflows/run/picture';
import type { Palette } from '../plots/palette';

/** The largest cluster is purple; the others take these in turn. */
const CLUSTERS = ['#1fa874', '#e08a1e', '#2f9fd6', '#d6548f', '#9aa81f', '#b5651d', '#14b0a6'];
const LINKER = '#f0c020';
/** A linker that joins A to B, in the hue that it has in the Links plot. */
const BRIDGE = '#a45cf0';
/** How far towards the background a particle outside the gel is drawn. */
const FADE = 0.6;

function channels(hex: string): number[] {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

/** In kT/σ, each three times the last. Below the first, a tension is lost in the noise. */
export const TENSION_STOPS = [1, 3, 9, 27];
export const TENSION_COLOURS = ['axis', 'X', 'A', 'purple'] as const;

function tensionColours(tensions: Float32Array, palette: Palette): Uint8Array {
  const table = TENSION_COLOURS.map((name) => channels(palette[name]));
  const colours = new Uint8Array(3 * tensions.length);
  tensions.forEach((tension, i) => {
    const place =
      Math.log(clamp(tension, TENSION_STOPS[0], TENSION_STOPS.at(-1)!) / TENSION_STOPS[0]) / Math.log(3);
    const below = Math.min(Math.floor(place), table.length - 2);
    for (let n = 0; n < 3; n++)
      colours[3 * i + n] = table[below][n] + (place - below) * (table[below + 1][n] - table[below][n]);
  });
  return colours;
}

/** Red, green and blue for each particle. */
export function particleColours(
  { counts, clusters, inGel, joinsUnlike, tensions }: Picture,
  palette: Palette,
): Uint8Array {
  if (tensions) return tensionColours(tensions, palette);
  const table = (
    clusters ? [palette.axis, palette.purple, ...CLUSTERS] : [palette.A, palette.B, LINKER, BRIDGE]
  ).map(channels);
  const pale = channels(palette.surface);
  const firstBead = counts[0] + counts[1];
  const entryOf = (i: number): number => {
    if (clusters) return Math.min(clusters[i], 2 + ((clusters[i] + CLUSTERS.length - 2) % CLUSTERS.length));
    return i < counts[0] ? 0 : i < firstBead ? 1 : 2 + (joinsUnlike?.[(i - firstBead) >> 1] ?? 0);
  };
  const colours = new Uint8Array(3 * (firstBead + counts[2]));
  for (let i = 0; i < firstBead + counts[2]; i++) {
    const colour = table[entryOf(i)];
    const fade = inGel && !inGel[i] ? FADE : 0;
    for (let channel = 0; channel < 3; channel++)
      colours[3 * i + channel] = colour[channel] + fade * (pale[channel] - colour[channel]);
  }
  return colours;
}
