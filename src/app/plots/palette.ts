import type { Theme } from '../browser/appearance';

// A is red, B blue and linkers yellow, as in the paper. The shades also differ in lightness, and
// lines differ in dashes, so that no distinction rests on hue alone.
const LIGHT = {
  A: '#c8372d',
  B: '#2a6fbb',
  X: '#e0a800',
  purple: '#7a4cc2',
  green: '#0b8a6a',
  orange: '#d9730d',
  teal: '#00a5b8',
  ink: '#1c2230',
  grey: '#7c8494',
  text: '#4a5263',
  grid: '#e9ebf0',
  axis: '#b9bfcb',
  surface: '#ffffff',
};

const DARK: typeof LIGHT = {
  A: '#f0665a',
  B: '#5ba2f0',
  X: '#f5cf4a',
  purple: '#b494f5',
  green: '#3fc9a2',
  orange: '#f5a04a',
  teal: '#3ad3e6',
  ink: '#eef1f6',
  grey: '#8b94a6',
  text: '#b4bccb',
  grid: '#2a303d',
  axis: '#4d5668',
  surface: '#1a1f29',
};

export const PALETTES: Record<Theme, typeof LIGHT> = { light: LIGHT, dark: DARK };
export type Palette = typeof LIGHT;

/** A name in the palette, or a place from 0 to 1 in an ordered family. */
export type Colour = keyof Palette | number;

const FAMILY = ['#5b4bc4', '#3470cf', '#1a97b8', '#1fa874', '#86a821', '#d9900f', '#dc5a28'];

export function resolveColour(colour: Colour, palette: Palette): string {
  return typeof colour === 'number' ? FAMILY[Math.round(colour * (FAMILY.length - 1))] : palette[colour];
}
