import { KNEE } from '../../settings/slider-scale';
import type { Axis, Figure, MapFigure, ScaleKind } from './figure';

/** An axis as drawn. */
export interface Scale {
  title: string;
  kind: ScaleKind;
  /** On a signed scale, the size below which it turns linear. */
  floor: number;
  /** In drawn units: decades, on all but linear scales. */
  range: [number, number];
}

export type Scales = Record<'x' | 'y' | 'z', Scale>;

const SIGNED_DECADES = 5;
export const MAX_DECADES = 14;
/** An axis is refitted once the data fill less of it than this. */
const LEAST_FILL = 0.4;
/** A negative value within this share of a map's peak could not be told from zero by its colour. */
const NOISE = { linear: 0.02, signed: 1e-7 };

/** A value in drawn units; NaN if the scale cannot show it. */
export function project({ kind, floor }: Pick<Scale, 'kind' | 'floor'>, value: number): number {
  if (kind === 'linear') return value;
  if (kind === 'saturating') return Math.asinh(value / KNEE);
  if (kind === 'signed') return Math.sign(value) * Math.log10(1 + Math.abs(value) / floor);
  return value > 0 ? Math.log10(value) : NaN;
}

function extentOf(series: readonly ArrayLike<number>[], positiveOnly: boolean): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const values of series) {
    for (let n = 0; n < values.length; n++) {
      const value = values[n];
      if (!Number.isFinite(value) || (positiveOnly && value <= 0)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}

function roundedOutwards(kind: ScaleKind, low: number, high: number): [number, number] {
  if (kind !== 'linear') {
    const step = high - low < 3 ? 0.25 : 0.5;
    const top = step * Math.ceil(high / step + 0.1);
    return [Math.max(step * Math.floor(low / step - 0.1), top - MAX_DECADES), top];
  }
  const span = Math.max(high - low, 1e-6 * Math.abs(high)) || 1;
  const step = 10 ** Math.floor(Math.log10(span)) / 4;
  return [step * Math.floor(low / step - 0.1), step * Math.ceil(high / step + 0.1)];
}

/** Fits an axis to the data. It keeps `previous` while `frozen`, and afterwards if that still suits. */
export function fitScale(
  axis: Axis,
  series: readonly ArrayLike<number>[],
  previous: Scale | undefined,
  frozen: boolean,
): Scale {
  const { title, scale: kind } = axis;
  const [low, high] =
    axis.range ?? extentOf([...series, axis.include ?? []], kind === 'log' || kind === 'ratio');
  if (!axis.range && previous?.title === title && previous.kind === kind) {
    const [bottom, top] = previous.range;
    const [from, to] = [
      Math.max(project(previous, low), kind === 'linear' ? -Infinity : top - MAX_DECADES),
      project(previous, high),
    ];
    const suits = !axis.returns && from >= bottom && to <= top && to - from >= LEAST_FILL * (top - bottom);
    if (frozen || low > high || suits) return previous;
  }
  if (low > high) return { title: '', kind, floor: 1, range: [0, 1] };
  const floor = 10 ** (Math.ceil(Math.log10(Math.max(-low, high) || 1)) - SIGNED_DECADES);
  const [from, to] = [low, high].map((value) => project({ kind, floor }, value));
  if (axis.range) return { title, kind, floor, range: [from, to] };
  const [bottom, top] =
    kind === 'signed'
      ? roundedOutwards(kind, Math.min(from, 0), Math.max(to, 0))
      : roundedOutwards(kind, from, to);
  // Rounding brings in no negative values that the data lack.
  const stopsAtZero = low >= 0 && (kind === 'linear' || kind === 'signed');
  return { title, kind, floor, range: [stopsAtZero ? Math.max(bottom, 0) : bottom, top] };
}

/** The height or the colours of a map. Values that are positive but for noise get no negative range, whatever came before. */
function fitMapScale(z: MapFigure['z'], previous: Scale | undefined, frozen: boolean): Scale {
  if (z.scale !== 'linear' && z.scale !== 'signed') return fitScale(z, [z.values], previous, frozen);
  const [low, high] = extentOf([z.values, z.include ?? []], false);
  const isPositive = low >= -NOISE[z.scale] * high && low <= high;
  const kept = isPositive && !frozen && previous && previous.range[0] < 0 ? undefined : previous;
  return fitScale({ ...z, include: [] }, [[isPositive ? Math.max(low, 0) : low, high]], kept, frozen);
}

export function fitScales(figure: Figure, previous: Scales | undefined, frozen: boolean): Scales {
  if (figure.kind === 'lines') {
    const x = fitScale(
      figure.x,
      figure.lines.map((line) => line.x),
      previous?.x,
      frozen,
    );
    const y = fitScale(
      figure.y,
      figure.lines.map((line) => line.y),
      previous?.y,
      frozen,
    );
    return { x, y, z: y };
  }
  const [x, y] = [figure.x, figure.y].map((axis) =>
    fitScale({ range: [axis.values[0], axis.values.at(-1)!], ...axis }, [], undefined, false),
  );
  return { x, y, z: fitMapScale(figure.z, previous?.z, frozen) };
}
