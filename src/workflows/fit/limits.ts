// Whether the data fix a parameter.
import { minimise, type Bounds, type Minimum, type Residuals } from '../../numerics/least-squares';
import type { FittedParameter } from './result';

const PROFILE_ITERATIONS = 12;
/** A parameter is not limited on a side where its bound costs less χ² than this: two standard errors. */
const LIMIT_COST = 4;

/** Whether the parameter can go all the way to one of its bounds while the others make up for it. */
function reachesBound(
  residuals: Residuals,
  best: Minimum,
  bounds: Bounds,
  n: number,
  side: 0 | 1,
  allowed: number,
): boolean {
  let others = best.x.toSpliced(n, 1);
  // In stages, so that the others can follow a curved valley.
  for (const share of [0.1, 0.4, 1]) {
    const fixed = best.x[n] + share * (bounds[n][side] - best.x[n]);
    const found = minimise((x) => residuals(x.toSpliced(n, 0, fixed)), others, bounds.toSpliced(n, 1), {
      iterations: PROFILE_ITERATIONS,
      tolerance: 1e-7,
      goodEnough: allowed,
    });
    if (!found || found.chiSquared > allowed) return false;
    others = found.x;
  }
  return true;
}

/** `spread` is the parameter's standard error from the curvature, and `variance` that of one residual.
 * It is pushed as far as its `limits`, since a bound that the user set close by says nothing of the data. */
export function statusOf(
  { residuals, bounds, limits }: { residuals: Residuals; bounds: Bounds; limits: Bounds },
  best: Minimum,
  n: number,
  spread: number,
  variance: number,
): FittedParameter['status'] {
  const [down, up] = ([0, 1] as const).map((side) =>
    reachesBound(
      residuals,
      best,
      bounds.with(n, limits[n]),
      n,
      side,
      best.chiSquared + LIMIT_COST * variance,
    ),
  );
  if ((down && up) || (!down && !up && spread > 1)) return 'undetermined';
  if (bounds[n].includes(best.x[n]) && spread < 1) return 'atBound';
  if (up) return 'above';
  return down ? 'below' : 'determined';
}
