// What a plot shows, apart from how it is drawn. Titles and names may use `_x` for subscripts.
import type { Facts } from './facts';
import type { Colour } from './palette';

/** `signed` is logarithmic on both sides of zero. `ratio` is logarithmic, with colours centred on 1. `saturating` is as on the ε slider. */
export type ScaleKind = 'linear' | 'log' | 'signed' | 'ratio' | 'saturating';

export interface Axis {
  title: string;
  scale: ScaleKind;
  /** Fixed limits. Without them the axis follows the data, but holds still where it can. */
  range?: [number, number];
  /** Values that the axis must reach, besides the data. */
  include?: ArrayLike<number>;
  /** Whether it goes back to `include` as soon as the data allow, and not only once they have shrunk far. */
  returns?: boolean;
  /** The run's own time, along which a plot already shows what came before. */
  isHistory?: boolean;
}

export interface Line {
  name: string;
  colour: Colour;
  x: readonly number[];
  /** NaN leaves a gap. */
  y: readonly number[];
  error?: readonly number[];
  /** `bound` marks an upper bound. */
  style?: 'solid' | 'dashed' | 'dotted' | 'points' | 'hollow' | 'bound' | 'bars';
  /** Drawn thicker, to be seen across a room. */
  bold?: boolean;
  /** Kept out of the legend, where another line stands for it. */
  unlisted?: boolean;
  /** As it was before the latest gesture: drawn faintly, and never exported. */
  ghost?: boolean;
}

/** Whether a style joins its points. */
export function isCurve(style: NonNullable<Line['style']>): style is 'solid' | 'dashed' | 'dotted' {
  return style === 'solid' || style === 'dashed' || style === 'dotted';
}

/** A stretch of the x axis, shaded and named. With `from` equal to `to` it is a marker line. */
export interface Band {
  from: number;
  to: number;
  label: string;
  /** A marker line that the user has placed, drawn to be seen on a map. */
  isChosen?: boolean;
}

export interface LineFigure {
  kind: 'lines';
  x: Axis;
  y: Axis;
  lines: Line[];
  /** For one that draws an earlier curve of its own. */
  ghostless?: boolean;
  bands?: Band[];
  facts?: Facts;
}

export interface MapFigure {
  kind: 'surface' | 'heatmap';
  x: Axis & { values: readonly number[] };
  y: Axis & { values: readonly number[] };
  /** Row by row, with x running fastest. NaN is masked. */
  z: Axis & { values: Float64Array };
  /** If given, each z is an index into these, and not a size. */
  categories?: { name: string; colour: Colour }[];
  /** A line over a heatmap; NaN lifts the pen. */
  outline?: { x: number[]; y: number[] };
  /** A named point on a heatmap. */
  point?: { name: string; x: number; y: number };
  /** Whether a surface is first seen from its lowest y, where a dip would otherwise hide behind it. */
  facesLowestY?: boolean;
  /** Whether to show the values from before the latest gesture, and those values. */
  keepsGhost?: boolean;
  ghost?: Float64Array;
  bands?: Band[];
  facts?: Facts;
}

export type Figure = LineFigure | MapFigure;

/** Makes the user's own text safe to use as a title or name: nothing in it is markup. */
export function literal(text: string): string {
  return text.replaceAll('_', '\\_');
}

export const SUBSCRIPT = /(?<!\\)_(?:\{([^}]*)\}|(.))/gu;

/** A title or name as plain text. */
export function plainText(text: string): string {
  return text.replace(SUBSCRIPT, '_$1$2').replaceAll('\\_', '_');
}
