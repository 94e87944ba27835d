// The sizes of a printed figure. Lengths are in half points, the units of its SVG, unless they say otherwise.

/** In mm: a column of a journal's page, and two. */
export const PAGE_WIDTHS = { one: 86, two: 178 };
export type Columns = keyof typeof PAGE_WIDTHS;

export const MM = 144 / 25.4;

/** From 7 to 9 pt. */
export const TYPE = { note: 14, tick: 15, title: 16, letter: 18 };
export const FONT = 'Helvetica, Arial, sans-serif';
export const INK = '#000000';

export interface Size {
  width: number;
  height: number;
}
