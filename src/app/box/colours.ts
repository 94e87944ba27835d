import { markMotors } from '../../model/motors';
import { clamp } from '../../numerics/arrays';
import type { Picture } from '../../workflows/run/picture';
import type { Palette } from '../plots/palette';
import { channels } from '../plots/raster';

/** The largest cluster is purple; the others take these in turn. */
const CLUSTERS = ['#1fa874', '#e08a1e', '#2f9fd6', '#d6548f', '#9aa81f', '#b5651d', '#14b0a6'];
const LINKER = '#f0c020';
/** A linker that joins A to B, in the hue that it has in the Links plot. */
const BRIDGE = '#a45cf0';
/** How far towards the background a particle outside the gel is drawn. */
const FADE = 0.6;

/** In kT/σ, each three times the last. Below the first, a tension is lost in the noise. */
export const TENSION_STOPS = [1, 3, 9, 27];
export const TENSION_COLOURS = ['axis', 'X', 'A', 'purple'] as const;

/** From a chain's minus end to its plus end. Cyan and red stay apart in every common colour blindness. */
export const POLARITY_COLOURS = ['teal', 'axis', 'A'] as const;
export const MOTOR_COLOUR = 'ink';

/** `place` runs from 0 at the table's first colour, by 1 for each. */
function blend(table: number[][], place: number, colours: Uint8Array, particle: number): void {
  const below = Math.min(Math.floor(place), table.length - 2);
  for (let n = 0; n < 3; n++)
    colours[3 * particle + n] = table[below][n] + (place - below) * (table[below + 1][n] - table[below][n]);
}

function tensionColours(tensions: Float32Array, palette: Palette): Uint8Array {
  const table = TENSION_COLOURS.map((name) => channels(palette[name]));
  const colours = new Uint8Array(3 * tensions.length);
  tensions.forEach((tension, i) => {
    const place =
      Math.log(clamp(tension, TENSION_STOPS[0], TENSION_STOPS.at(-1)!) / TENSION_STOPS[0]) / Math.log(3);
    blend(table, place, colours, i);
  });
  return colours;
}

function polarityColours({ counts, polarChains, motorShare = 0 }: Picture, palette: Palette): Uint8Array {
  const table = POLARITY_COLOURS.map((name) => channels(palette[name]));
  const firstBead = counts[0] + counts[1];
  const colours = new Uint8Array(3 * (firstBead + counts[2]));
  for (let i = 0; i < firstBead; i++) {
    const [monomer, beads] = i < counts[0] ? [i, polarChains![0]] : [i - counts[0], polarChains![1]];
    blend(table, ((table.length - 1) * (monomer % beads)) / Math.max(beads - 1, 1), colours, i);
  }
  const ofLinkers = [LINKER, palette[MOTOR_COLOUR]].map(channels);
  const isMotor = markMotors(counts[2] / 2, motorShare);
  for (let bead = 0; bead < counts[2]; bead++)
    colours.set(ofLinkers[isMotor[bead >> 1]], 3 * (firstBead + bead));
  return colours;
}

/** Red, green and blue for each particle. */
export function particleColours(picture: Picture, palette: Palette): Uint8Array {
  const { counts, clusters, inGel, joinsUnlike, tensions, motorShare } = picture;
  if (picture.polarChains) return polarityColours(picture, palette);
  if (tensions) return tensionColours(tensions, palette);
  const table = (
    clusters
      ? [palette.axis, palette.purple, ...CLUSTERS]
      : [palette.A, palette.B, LINKER, BRIDGE, palette[MOTOR_COLOUR]]
  ).map(channels);
  const pale = channels(palette.surface);
  const firstBead = counts[0] + counts[1];
  const isMotor = motorShare ? markMotors(counts[2] / 2, motorShare) : undefined;
  const entryOf = (i: number): number => {
    if (clusters) return Math.min(clusters[i], 2 + ((clusters[i] + CLUSTERS.length - 2) % CLUSTERS.length));
    if (i < firstBead) return i < counts[0] ? 0 : 1;
    const linker = (i - firstBead) >> 1;
    return isMotor?.[linker] ? 4 : 2 + (joinsUnlike?.[linker] ?? 0);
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
