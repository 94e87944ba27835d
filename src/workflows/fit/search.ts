// The search for the least χ², from many starts.
import { range } from '../../numerics/arrays';
import {
  dotProduct,
  minimise,
  type Bounds,
  type Minimum,
  type Residuals,
} from '../../numerics/least-squares';

export interface Effort {
  /** Points tried across the bounds, for each parameter. */
  screened: number;
  /** How many of the best of them are followed downhill. */
  followed: number;
}

export interface Found extends Minimum {
  starts: number;
  /** How many of them came to this χ². */
  agreeing: number;
}

export const MAX_ITERATIONS = 150;
const ROUGH = { iterations: 30, tolerance: 1e-5 };
const AGREEMENT = 0.02;
/** Up to this many parameters, every smaller set of them is fitted first. Beyond, only the sets that the list starts with. */
const ALL_SUBSETS = 4;

/** Points that fill a cube evenly however many are taken: Roberts's additive sequence. */
function spreadPoints(count: number, dimensions: number): number[][] {
  let root = 2;
  for (let n = 0; n < 30; n++) root = (1 + root) ** (1 / (dimensions + 1));
  return range(count).map((n) => range(dimensions).map((axis) => (0.5 + n / root ** (axis + 1)) % 1));
}

function searchFrom(
  residuals: Residuals,
  bounds: Bounds,
  known: number[][],
  effort: Effort,
): Found | undefined {
  const screened = spreadPoints(effort.screened * bounds.length, bounds.length)
    .flatMap((shares) => {
      const x = bounds.map(([low, high], n) => low + shares[n] * (high - low));
      const residual = residuals(x);
      return residual ? [{ x, chiSquared: dotProduct(residual, residual) }] : [];
    })
    .sort((a, b) => a.chiSquared - b.chiSquared);
  const minima = [...known, ...screened.slice(0, effort.followed).map(({ x }) => x)]
    .flatMap((start) => minimise(residuals, start, bounds, ROUGH) ?? [])
    .sort((a, b) => a.chiSquared - b.chiSquared);
  if (minima.length === 0) return undefined;
  const best = minimise(residuals, minima[0].x, bounds, { iterations: MAX_ITERATIONS })!;
  const agreeing = minima.filter(({ chiSquared }) => chiSquared <= best.chiSquared * (1 + AGREEMENT)).length;
  return { ...best, starts: minima.length, agreeing };
}

/**
 * Each search also starts from the best fits with one parameter fewer, which are found in the same way.
 * So a further free parameter never fits worse. `names` make the result independent of the parameters' order.
 */
export function search(
  problem: { residuals: Residuals; start: number[]; bounds: Bounds; names: string[] },
  effort: Effort,
  onProgress: (share: number) => void,
): Found | undefined {
  const { residuals, start, bounds, names } = problem;
  const sets = 2 ** Math.min(start.length, ALL_SUBSETS) + Math.max(start.length - ALL_SUBSETS, 0);
  const done = new Map<string, Found | undefined>();
  const bestFor = (chosen: number[]): Found | undefined => {
    const free = chosen.toSorted((a, b) => names[a].localeCompare(names[b], 'en'));
    if (done.has(free.join())) return done.get(free.join());
    const dropped = chosen.length > ALL_SUBSETS ? chosen.slice(-1) : free;
    const smaller = dropped
      .flatMap((one) => bestFor(chosen.filter((n) => n !== one)) ?? [])
      .map(({ x }) => x);
    const whole = (x: number[]): number[] => start.map((value, n) => x[free.indexOf(n)] ?? value);
    const known = (free.length > 1 || smaller.length === 0 ? [start, ...smaller] : smaller).map((x) =>
      free.map((n) => x[n]),
    );
    onProgress(done.size / sets);
    const found = searchFrom(
      (x) => residuals(whole(x)),
      free.map((n) => bounds[n]),
      known,
      effort,
    );
    done.set(free.join(), found && { ...found, x: whole(found.x) });
    return done.get(free.join());
  };
  return bestFor(range(start.length));
}
