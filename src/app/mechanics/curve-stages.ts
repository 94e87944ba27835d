// A stress curve as it is drawn. Nothing is ever averaged across a turn, so peaks and corners keep their place.
import { mean, range } from '../../numerics/arrays';
import type { StressCurve } from '../../workflows/run/stress-curve';

export interface Point {
  time: number;
  strain: number;
  stress: number;
  /** Of the stress, from the scatter of a study's replicas. */
  error?: number;
}

export interface Stage {
  motion: 'out' | 'held' | 'back';
  points: Point[];
}

/** A held strain is a mean of equal numbers, so it differs only by rounding. */
const SAME_STRAIN = 1e-9;
/** An interval in which the box moved for under half the time is this close to the held one beside it. */
const MOSTLY_HELD = 1 / 7;
/** A line averages this many neighbours on either side. */
const NEIGHBOURS = 2;

export function pointsOf({ time, strain, stress, stressError }: StressCurve): Point[] {
  return time.map((at, n) => ({
    time: at,
    strain: strain[n],
    stress: stress[n],
    ...(stressError && { error: stressError[n] }),
  }));
}

function meanPoint(points: Point[]): Point {
  const [time, strain, stress] = (['time', 'strain', 'stress'] as const).map((part) =>
    mean(points.map((point) => point[part])),
  );
  // Neighbours share their replica's noise, so the mean error is an upper bound.
  const errors = points.flatMap(({ error }) => error ?? []);
  return { time, strain, stress, ...(errors.length > 0 && { error: mean(errors) }) };
}

/** Splits where the box stops, starts or turns. */
export function stagesOf(points: Point[]): Stage[] {
  const stages: Stage[] = [];
  points.forEach((point, n) => {
    // At either end of the curve, the box is taken to move as it does beside it.
    const came =
      n > 0 ? point.strain - points[n - 1].strain : (points[1]?.strain ?? 2 * point.strain) - point.strain;
    const goes = (points[n + 1]?.strain ?? point.strain + came) - point.strain;
    const [less, more] = [Math.abs(came), Math.abs(goes)].sort((a, b) => a - b);
    const isHeld = less < SAME_STRAIN + MOSTLY_HELD * more;
    const isBack = point.strain * came <= 0;
    const motion = isHeld ? 'held' : isBack ? 'back' : 'out';
    if (stages.at(-1)?.motion !== motion) stages.push({ motion, points: [] });
    stages.at(-1)!.points.push(point);
  });
  return stages;
}

/** The means of `size` points at a time. */
export function pooled(points: Point[], size: number): Point[] {
  return range(Math.ceil(points.length / size)).map((n) => meanPoint(points.slice(n * size, (n + 1) * size)));
}

/** A running mean of the stress. Its window is centred, and narrows at the ends, so a straight line stays as it is. */
export function smoothed(points: Point[]): Point[] {
  return points.map((point, n) => {
    const reach = Math.min(NEIGHBOURS, n, points.length - 1 - n);
    return { ...point, stress: meanPoint(points.slice(n - reach, n + reach + 1)).stress };
  });
}

/** One cycle of `intervals` points, each the mean of those at its phase. The first cycle is left out, as it is of G′ and G″. */
export function meanCycle(points: Point[], period: number, intervals: number): Point[] {
  const phases = range(intervals).map((): Point[] => []);
  for (const point of points)
    if (point.time > period) phases[Math.floor(((point.time % period) / period) * intervals)].push(point);
  return phases.map(meanPoint);
}
