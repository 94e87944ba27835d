// What the two kinds of fit, a theory at all q and a line shape at each, have in common.
import { InputError } from '../../base/input-error';
import { range, sum } from '../../numerics/arrays';
import { quadraticForm } from '../../numerics/cholesky';
import type { Signal } from '../../theory/signal';
import type { Extras, Mix } from './linear-part';
import { countPoints, type FitCurve } from './points';
import type { FitResult, Quantities } from './result';

/** One curve's model at some values of the parameters that are searched. */
export interface CurveModel {
  signals: Signal[];
  centre: number;
  mix: Mix;
}

export interface Solution extends Pick<FitResult, 'parameters' | 'correlations' | 'values' | 'warnings'> {
  /** The quantities are in the theory's units. */
  curves: (CurveModel & { quantities: Quantities })[];
  parameterCount: number;
  /** Why the search may have missed the best fit, if it may have. */
  doubt?: string;
  /** Whether a parameter of the theory ended on one of its bounds. */
  isAtBound?: boolean;
  /** The χ² that a search from here reaches with other extras. */
  chiSquaredWith(extras: Extras): number;
}

export function requireFreedom(curves: FitCurve[], parameters: number): number {
  const freedom = countPoints(curves) - parameters;
  if (freedom < 1) throw new InputError('There are no more points than parameters to fit.');
  return freedom;
}

/** Of one residual. Errors are widened where χ² shows them too small, and come from the scatter where there are none. */
export function varianceOf(curves: FitCurve[], reducedChiSquared: number): number {
  return Math.max(reducedChiSquared, curves.every(({ error }) => error) ? 1 : Number.MIN_VALUE * 1e100);
}

/** The models at the best values, and a small step to either side along each parameter. */
export interface Neighbourhood<Model> {
  best: Model;
  sides: [behind: Model | undefined, ahead: Model | undefined][];
}

const STEP = 1e-4;

export function neighbourhoodOf<Model>(
  x: number[],
  modelAt: (x: number[]) => Model | undefined,
): Neighbourhood<Model> {
  return {
    best: modelAt(x)!,
    sides: x.map((value, n) => [modelAt(x.with(n, value - STEP)), modelAt(x.with(n, value + STEP))]),
  };
}

/** The variance that a quantity gets from the searched parameters. */
export function varianceThrough<Model>(
  { best, sides }: Neighbourhood<Model>,
  covariance: number[][],
  quantity: (model: Model) => number,
): number {
  const gradient = sides.map(
    ([behind, ahead]) =>
      (quantity(ahead ?? best) - quantity(behind ?? best)) / (STEP * (behind && ahead ? 2 : 1)),
  );
  return quadraticForm(covariance, gradient);
}

/** F(0) of each line. The elastic one's is 1. */
function strengthsOf({ signals, mix }: CurveModel): number[] {
  return mix.amplitudes.map((_, n) => Math.abs(signals[n]?.correlation(0) ?? 1));
}

/** The share of one line in the scattering. The elastic line comes after the model's own. */
export function shareOf(model: CurveModel, line: number): number {
  const areas = strengthsOf(model).map((strength, n) => strength * model.mix.amplitudes[n]);
  return (areas[line] ?? 0) / sum(areas);
}

/** The variance that this share gets from the amplitudes. It adds to that from the searched parameters. */
export function shareVariance(model: CurveModel, line: number): number {
  const strengths = strengthsOf(model);
  const total = sum(strengths.map((strength, n) => strength * model.mix.amplitudes[n]));
  const share = shareOf(model, line);
  const gradient = range(strengths.length).map((n) => (strengths[n] * (Number(n === line) - share)) / total);
  return quadraticForm(model.mix.covariance(), gradient);
}
