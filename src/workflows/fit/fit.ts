import { inv } from 'mathjs';
import { clamp, range, sum } from '../../numerics/arrays';
import { formatNumber } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { parseFreeKnobs, type FitSettings } from '../../settings/fit-parameters';
import { KNOBS, knobValue, turned, type Knob } from '../../settings/knobs';
import { WARPS } from '../../settings/slider-scale';
import type { TheorySettings } from '../../settings/theory-parameters';
import { predict } from '../../theory/predict';
import type { Prediction } from '../../theory/response';
import {
  dotProduct,
  jacobian,
  minimise,
  type Bounds,
  type Minimum,
  type Residuals,
} from '../../numerics/least-squares';
import { modelCurves, type ModelCurve } from './model-curves';
import type { Target, TargetCurve } from './target';

export interface FittedParameter {
  name: Knob;
  value: number;
  /** One standard error; NaN unless the parameter is `determined`. */
  error: number;
  /** `above`: the data give only a lower limit; `below`: only an upper one. `atBound`: the bound stopped it. */
  status: 'determined' | 'above' | 'below' | 'undetermined' | 'atBound';
}

export interface FitResult {
  parameters: FittedParameter[];
  /** Between the parameters, in their order. */
  correlations: number[][];
  /** The settings that the fit changed. */
  values: Partial<TheorySettings>;
  reducedChiSquared: number;
  degreesOfFreedom: number;
  curves: (Omit<TargetCurve, 'observe'> & ModelCurve)[];
  warnings: string[];
}

const MAX_POINTS = 200_000;
const MAX_ITERATIONS = 150;
const PROFILE_ITERATIONS = 12;
/** A parameter is not limited on a side where its bound costs less χ² than this: two standard errors. */
const LIMIT_COST = 4;
/** ε and μ have no slope once they saturate, so the search also starts from these. */
const UNSATURATED_STARTS = [5, 1];
const POOR_FIT = 3;

function selectCurves({ curves }: Target, { fitQMin, fitQMax, fitOmegaMax }: FitSettings): TargetCurve[] {
  const selected = curves
    .filter(({ q }) => q >= fitQMin && q <= fitQMax)
    .map((curve): TargetCurve => {
      const pick = (values: number[]): number[] =>
        values.filter((_, n) => Math.abs(curve.omega[n]) <= fitOmegaMax);
      return {
        q: curve.q,
        omega: pick(curve.omega),
        value: pick(curve.value),
        error: curve.error && pick(curve.error),
        observe: (response) => pick(curve.observe(response)),
      };
    })
    .filter(({ omega }) => omega.length > 2);
  if (selected.length === 0)
    throw new InputError('No spectrum has usable points in the chosen range of q and ω.');
  if (sum(selected.map(({ omega }) => omega.length)) > MAX_POINTS)
    throw new InputError('A fit takes at most 200,000 points. Narrow its range of q or ω.');
  return selected;
}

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
    const found = minimise(
      (x) => residuals(x.toSpliced(n, 0, fixed)),
      others,
      bounds.toSpliced(n, 1),
      PROFILE_ITERATIONS,
      allowed,
    );
    if (!found || found.chiSquared > allowed) return false;
    others = found.x;
  }
  return true;
}

/** (JᵀJ)⁻¹ times the variance of a residual. A faint prior keeps it finite where the data say nothing. */
function covarianceAt(residuals: Residuals, { x }: Minimum, variance: number): number[][] {
  const columns = jacobian(residuals, x, residuals(x)!);
  const curvature = columns.map((a) => columns.map((b) => dotProduct(a, b) / variance));
  return x.length ? inv(curvature.map((row, n) => row.with(n, row[n] * (1 + 1e-12) + 1e-4))) : [];
}

const linkedTheory = (settings: TheorySettings): Prediction => predict({ settings, system: 'linked' });

/** Fits the knobs named in `settings.fit` to all curves at once, starting from their values in `settings`. */
export function fitTheory<Given extends TheorySettings & FitSettings>(
  target: Target,
  settings: Given,
  onProgress?: (share: number) => void,
  theory: (settings: Given) => Prediction = linkedTheory,
): FitResult {
  const { pairs, obstacle } = theory(settings);
  if (!pairs.includes(target.pair))
    throw new InputError(`This theory does not describe the pair ${target.pair}, only ${pairs.join(', ')}.`);
  const curves = selectCurves(target, settings);
  const free = parseFreeKnobs(settings.fit);
  if (settings.coupled && free.some(({ knob }) => knob === 'alpha'))
    throw new InputError('While the halves are coupled, α follows from the beads. Uncouple them to fit it.');
  const warps = free.map(({ knob }) => WARPS[KNOBS[knob].scale]);
  const bounds = free.map(({ bounds: [low, high] }, n) => [warps[n].to(low), warps[n].to(high)] as const);
  const valuesAt = (x: number[]): Partial<TheorySettings> =>
    Object.assign({}, ...free.map(({ knob }, n) => turned(knob, warps[n].from(x[n]))));
  const residuals: Residuals = (x) => {
    const prediction = theory({ ...settings, ...valuesAt(x) });
    const all = modelCurves(curves, prediction, settings)?.flatMap(({ residual }) => residual);
    return all && Float64Array.from(all);
  };
  const linear =
    (settings.fitAmplitude === 'shared' ? 1 : curves.length) + (settings.fitBackground ? curves.length : 0);
  const degreesOfFreedom = sum(curves.map(({ omega }) => omega.length)) - linear - free.length;
  if (degreesOfFreedom < 1) throw new InputError('There are no more points than parameters to fit.');

  const startWith = (advantage?: number): number[] =>
    free.map(({ knob }, n) =>
      clamp(
        warps[n].to((KNOBS[knob].scale === 'saturating' && advantage) || knobValue(settings, knob)),
        ...bounds[n],
      ),
    );
  const starts = [
    undefined,
    ...(free.some(({ knob }) => KNOBS[knob].scale === 'saturating') ? UNSATURATED_STARTS : []),
  ].map(startWith);
  const tasks = starts.length + free.length;
  const minima = starts.flatMap((start, n) => {
    onProgress?.(n / tasks);
    return minimise(residuals, start, bounds, MAX_ITERATIONS) ?? [];
  });
  if (minima.length === 0)
    throw new InputError(
      obstacle ??
        'At its starting values the theory is masked at some of the data’s q. Raise v, or narrow the range of q.',
    );
  const best = minima.reduce((a, b) => (b.chiSquared < a.chiSquared ? b : a));

  const reducedChiSquared = best.chiSquared / degreesOfFreedom;
  const hasErrors = curves.every(({ error }) => error);
  const variance = hasErrors
    ? Math.max(reducedChiSquared, 1)
    : Math.max(reducedChiSquared, Number.MIN_VALUE * 1e100);
  const covariance = covarianceAt(residuals, best, variance);
  const parameters = free.map(({ knob }, n): FittedParameter => {
    onProgress?.((starts.length + n) / tasks);
    const [down, up] = ([0, 1] as const).map((side) =>
      reachesBound(residuals, best, bounds, n, side, best.chiSquared + LIMIT_COST * variance),
    );
    const spread = Math.sqrt(covariance[n][n]);
    const isAtBound = bounds[n].includes(best.x[n]);
    const status =
      (down && up) || (!down && !up && spread > 1)
        ? 'undetermined'
        : isAtBound && spread < 1
          ? 'atBound'
          : up
            ? 'above'
            : down
              ? 'below'
              : 'determined';
    const slope = (warps[n].from(best.x[n] + 1e-6) - warps[n].from(best.x[n] - 1e-6)) / 2e-6;
    return {
      name: knob,
      value: warps[n].from(best.x[n]),
      error: status === 'determined' ? spread * slope : NaN,
      status,
    };
  });

  const values = valuesAt(best.x);
  const prediction = theory({ ...settings, ...values });
  const fitted = modelCurves(curves, prediction, settings)!;
  const warnings = [
    hasErrors &&
      reducedChiSquared > POOR_FIT &&
      `The theory does not describe these data: reduced χ² is ${formatNumber(reducedChiSquared)}. The uncertainties are widened to match, but the values mean little.`,
    !hasErrors &&
      'The data have no errors, so χ² is in their own units and the uncertainties come from their scatter.',
    !best.converged && `The search was still creeping after ${MAX_ITERATIONS} steps.`,
    ...prediction.warnings,
    ...target.caveats,
  ];
  return {
    parameters,
    correlations: range(free.length).map((i) =>
      range(free.length).map((j) => covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j])),
    ),
    values,
    reducedChiSquared,
    degreesOfFreedom,
    curves: curves.map(({ q, omega, value, error }, n) => ({ q, omega, value, error, ...fitted[n] })),
    warnings: warnings.filter((warning) => warning !== false),
  };
}
