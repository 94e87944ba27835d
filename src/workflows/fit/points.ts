// The points that a fit uses.
import { formatCount, formatNumber } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { remembering } from '../../base/remember';
import { range, sum } from '../../numerics/arrays';
import { parseRange, type FitSettings } from '../../settings/fit-parameters';
import { ELASTIC } from '../../theory/signal';
import type { Observer, Seen } from './instrument';
import type { Target, TargetCurve } from './target';

export interface FitCurve extends Omit<TargetCurve, 'instrument'> {
  /** 1/error, or 1. */
  weight: Float64Array;
  observe: Observer;
  elastic: Seen;
}

const MAX_POINTS = 200_000;
const FEWEST_POINTS = 3;
/** An end of a range that went through a change of units still takes the point that lies on it. */
const SLACK = 1 + 1e-9;

export const countPoints = (curves: readonly { x: number[] }[]): number =>
  sum(curves.map(({ x }) => x.length));

function toFitCurve({ q, x, value, error, instrument }: TargetCurve, places: number[]): FitCurve {
  const pick = (values: number[]): number[] => places.map((n) => values[n]);
  const observe = instrument(pick(x), places);
  let elastic: Seen | undefined;
  return {
    q,
    x: pick(x),
    value: pick(value),
    error: error && pick(error),
    weight: Float64Array.from(places, (n) => (error ? 1 / error[n] : 1)),
    observe,
    elastic: remembering((centre: number) => (elastic ??= observe(ELASTIC))(centre), 4),
  };
}

function describeSpan(curves: TargetCurve[], { fitQMin, fitQMax }: FitSettings): string {
  const qs = curves.map(({ q }) => q);
  if (!qs.every((q) => q < fitQMin || q > fitQMax)) return '';
  return ` fitQMin and fitQMax are in the theory’s units, in which q runs from ${formatNumber(Math.min(...qs))} to ${formatNumber(Math.max(...qs))}.`;
}

export function selectCurves({ kind, curves, units }: Target, settings: FitSettings): FitCurve[] {
  const { fitQMin, fitQMax, fitOmegaMax } = settings;
  const [low, high] = parseRange(settings.fitRange).map((end) => end * units.x.size);
  const isInRange = (x: number): boolean =>
    x >= Math.min(low * SLACK, low / SLACK) &&
    x <= Math.max(high * SLACK, high / SLACK) &&
    (kind === 'decay' || Math.abs(x) <= fitOmegaMax);
  const chosen = curves
    .filter(({ q }) => !(q * SLACK < fitQMin || q > fitQMax * SLACK))
    .map((curve) => ({ curve, x: range(curve.x.length).filter((n) => isInRange(curve.x[n])) }))
    .filter(({ x }) => x.length >= FEWEST_POINTS);
  if (chosen.length === 0)
    throw new InputError(
      `No spectrum has usable points in the chosen range of q and ${kind === 'decay' ? 'time' : 'ω'}.${describeSpan(curves, settings)}`,
    );
  if (countPoints(chosen) > MAX_POINTS)
    throw new InputError('A fit takes at most 200,000 points. Narrow its range of q or ω.');
  return chosen.map(({ curve, x }) => toFitCurve(curve, x));
}

export function describeLeftOut({ curves: all }: Target, chosen: FitCurve[]): string[] {
  const [points, curves] = [countPoints(all) - countPoints(chosen), all.length - chosen.length];
  if (points === 0) return [];
  const whole = curves ? `, with ${curves} of the ${all.length} curves` : '';
  return [`The range left out ${formatCount(points)} of ${formatCount(countPoints(all))} points${whole}.`];
}
