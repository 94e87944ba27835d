// The times at which the chain model is solved. Between them the logarithm of a quantity is interpolated.
import { range } from '../../numerics/arrays';
import { whereRisingTo } from '../../numerics/solve';
import { spline } from '../../numerics/spline';

const [FIRST, LAST] = [4e-4, 1e7];
/** Points in a decade, before and after the time by which inertia is over. */
const DENSITY = { early: 10, late: 3.5 };
const INERTIA_OVER = 10;

function level(time: number): number {
  return DENSITY.early * Math.log10(time) - (DENSITY.early - DENSITY.late) * Math.log10(time + INERTIA_OVER);
}

const FIRST_LEVEL = level(FIRST);

/** 0 for the first time, 1 for the second, and so on. */
export function placeOfTime(time: number): number {
  return level(time) - FIRST_LEVEL;
}

export const TIMES = range(Math.ceil(placeOfTime(LAST)) + 1).map((place) =>
  whereRisingTo(placeOfTime, place),
);

/** A positive quantity at any time, from its values at `TIMES`. Beyond them it goes on as a power. */
export function overTime(values: ArrayLike<number>): (time: number) => number {
  const logarithm = spline(Float64Array.from(values, Math.log));
  return (time) => (time > 0 ? Math.exp(logarithm(placeOfTime(time))) : 0);
}
