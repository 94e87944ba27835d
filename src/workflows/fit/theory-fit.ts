// A theory at all q at once.
import { InputError } from '../../base/input-error';
import { clamp, range } from '../../numerics/arrays';
import {
  covarianceAt,
  minimise,
  type Bounds,
  type Minimum,
  type Residuals,
} from '../../numerics/least-squares';
import { blendOf, theoryAmounts } from '../../settings/contrast';
import { defaultBounds, parseFreeKnobs, type FreeKnob } from '../../settings/fit-parameters';
import { KNOBS, knobValue, turned } from '../../settings/knobs';
import type { Settings } from '../../settings/settings';
import { WARPS } from '../../settings/slider-scale';
import type { TheorySettings } from '../../settings/theory-parameters';
import { halfWidthOf } from '../../theory/response';
import { signalOf, type Signal } from '../../theory/signal';
import { centreReach } from './instrument';
import { statusOf } from './limits';
import { bestMix, countLinear, designOf, sharedMixes, type Extras } from './linear-part';
import type { FitCurve } from './points';
import type { FittedParameter, Quantities } from './result';
import { MAX_ITERATIONS, search, type Found } from './search';
import { centresOf } from './shape-fit';
import {
  neighbourhoodOf,
  requireFreedom,
  shareOf,
  shareVariance,
  varianceOf,
  varianceThrough,
  type CurveModel,
  type Solution,
} from './solution';
import type { FittableTheory } from './theories';

/** A centre's search runs in units of this share of its reach. */
const CENTRE_UNIT = 0.02;
const REFIT = { iterations: 20, tolerance: 1e-5 };

/** The free parameters are warped as on their sliders. The centres are held while those are searched. */
class Problem {
  readonly bounds: Bounds;
  /** The usual bounds, or the user's where those are wider. */
  readonly limits: Bounds;
  readonly start: number[];
  readonly names: string[];
  centres: number[];

  constructor(
    readonly curves: FitCurve[],
    private readonly theory: FittableTheory,
    private readonly settings: Settings,
    readonly free: FreeKnob[],
    private readonly extras: Extras,
  ) {
    const warps = free.map(({ knob }) => WARPS[KNOBS[knob].scale]);
    this.bounds = free.map(({ bounds: [low, high] }, n) => [warps[n].to(low), warps[n].to(high)] as const);
    this.limits = free.map(({ knob, bounds }, n) => {
      const ends = [...bounds, ...defaultBounds(knob)].map(warps[n].to);
      return [Math.min(...ends), Math.max(...ends)] as const;
    });
    this.start = free.map(({ knob }, n) => clamp(warps[n].to(knobValue(settings, knob)), ...this.bounds[n]));
    this.names = free.map(({ knob }) => knob);
    this.centres = extras.centre ? centresOf(curves, extras) : curves.map(() => 0);
  }

  valueOf(n: number, warped: number): number {
    return WARPS[KNOBS[this.free[n].knob].scale].from(warped);
  }

  valuesAt(x: number[]): Partial<TheorySettings> {
    return Object.assign({}, ...this.free.map(({ knob }, n) => turned(knob, this.valueOf(n, x[n]))));
  }

  private signalsAt(x: number[]): Signal[] | undefined {
    const settings = { ...this.settings, ...this.valuesAt(x) };
    const prediction = this.theory.predict(settings);
    const blend = blendOf(settings, theoryAmounts(settings)).filter(([pair]) =>
      prediction.pairs.includes(pair),
    );
    const responses = this.curves.map(({ q }) => prediction.at(q));
    return responses.includes(undefined)
      ? undefined
      : responses.map((response) => signalOf(response!, blend));
  }

  readonly modelsAt = (x: number[]): CurveModel[] | undefined => {
    const { curves, centres, extras } = this;
    const signals = this.signalsAt(x);
    if (!signals) return undefined;
    const designs = curves.map((curve, n) =>
      designOf(curve, [curve.observe(signals[n])(centres[n])], centres[n], extras),
    );
    if (designs.some(({ gram }) => !Number.isFinite(gram[0][0]))) return undefined;
    const mixes = this.settings.fitAmplitude === 'shared' ? sharedMixes(designs) : designs.map(bestMix);
    return mixes.map((mix, n) => ({ signals: [signals[n]], centre: centres[n], mix }));
  };

  readonly residuals: Residuals = (x) => {
    const parts = this.modelsAt(x)?.map(({ mix }) => mix.residual);
    if (!parts) return undefined;
    const all = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
    parts.reduce((at, part) => (all.set(part, at), at + part.length), 0);
    return all;
  };

  /** Moves each centre to where it suits the theory at `x`. Returns their variances for errors that are right. */
  recentre(x: number[]): number[] {
    return this.signalsAt(x)!.map((signal, n) => {
      const curve = this.curves[n];
      const seen = curve.observe(signal);
      const unit = CENTRE_UNIT * centreReach(curve.x);
      const residuals: Residuals = ([shift]) =>
        bestMix(designOf(curve, [seen(shift * unit)], shift * unit, this.extras)).residual;
      const best = minimise(
        residuals,
        [this.centres[n] / unit],
        [[-1 / CENTRE_UNIT, 1 / CENTRE_UNIT]],
        REFIT,
      )!;
      this.centres[n] = best.x[0] * unit;
      return covarianceAt(residuals, best.x, 1)[0][0] * unit ** 2;
    });
  }
}

function doubtAbout({ converged, starts, agreeing, x }: Found): string | undefined {
  if (x.length === 0) return undefined;
  if (!converged) return `it was still creeping after ${MAX_ITERATIONS} steps`;
  return agreeing < 2 ? `no two of its ${starts} starts came to the same best fit` : undefined;
}

function checkPairs(theory: FittableTheory, settings: Settings): void {
  const { pairs, obstacle } = theory.predict(settings);
  if (pairs.length === 0) throw new InputError(obstacle);
  if (!settings.contrast && !pairs.includes(settings.pair))
    throw new InputError(
      `This theory does not describe the pair ${settings.pair}, only ${pairs.join(', ')}.`,
    );
}

function describeParameters(
  problem: Problem,
  best: Minimum,
  covariance: number[][],
  variance: number,
): FittedParameter[] {
  return problem.free.map(({ knob }, n) => {
    const spread = Math.sqrt(covariance[n][n]);
    const status = statusOf(problem, best, n, spread, variance);
    const slope = (problem.valueOf(n, best.x[n] + 1e-6) - problem.valueOf(n, best.x[n] - 1e-6)) / 2e-6;
    return {
      name: knob,
      value: problem.valueOf(n, best.x[n]),
      error: status === 'determined' ? spread * slope : NaN,
      status,
    };
  });
}

/** Fits the knobs named in `settings.fit`. The others keep their values in `settings`. */
export function fitTheory(
  curves: FitCurve[],
  theory: FittableTheory,
  settings: Settings,
  extras: Extras,
  onProgress: (share: number) => void,
): Solution {
  const free = parseFreeKnobs(settings.fit);
  theory.check?.(
    settings,
    free.map(({ knob }) => knob),
  );
  checkPairs(theory, settings);
  const amplitudes = settings.fitAmplitude === 'shared' ? 1 : curves.length;
  const parameterCount =
    free.length + amplitudes + curves.length * (countLinear(extras) + Number(extras.centre));
  const freedom = requireFreedom(curves, parameterCount);

  const problem = new Problem(curves, theory, settings, free, extras);
  const found = search(problem, theory.effort, onProgress);
  if (!found)
    throw new InputError(
      theory.predict(settings).obstacle ??
        'Wherever the search began, the theory is masked at some of the data’s q. Raise v or let it be fitted, or narrow the range of q.',
    );
  const centreVariances = extras.centre ? problem.recentre(found.x) : [];
  const best = extras.centre
    ? minimise(problem.residuals, found.x, problem.bounds, { iterations: MAX_ITERATIONS })!
    : found;

  const variance = varianceOf(curves, best.chiSquared / freedom);
  const covariance = covarianceAt(problem.residuals, best.x, variance);
  const around = neighbourhoodOf(best.x, problem.modelsAt);
  const quantitiesOf = (model: CurveModel, n: number): Quantities => ({
    halfWidth: halfWidthOf(model.signals[0].spectrum, model.signals[0].slowestRate),
    ...(extras.centre && { centre: model.centre, centreError: Math.sqrt(variance * centreVariances[n]) }),
    ...(extras.elastic && {
      elasticFraction: shareOf(model, 1),
      elasticFractionError: Math.sqrt(
        variance * shareVariance(model, 1) +
          varianceThrough(around, covariance, (models) => shareOf(models[n], 1)),
      ),
    }),
  });
  const values = problem.valuesAt(best.x);
  const fitted = { ...settings, ...values };
  return {
    parameters: describeParameters(problem, best, covariance, variance),
    correlations: range(free.length).map((i) =>
      range(free.length).map((j) => covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j])),
    ),
    values,
    warnings: [...(theory.faults?.(fitted) ?? []), ...theory.predict(fitted).warnings],
    parameterCount,
    curves: around.best.map((model, n) => ({ ...model, quantities: quantitiesOf(model, n) })),
    doubt: doubtAbout(found),
    isAtBound: best.x.some((value, n) => problem.bounds[n].includes(value)),
    chiSquaredWith(other) {
      const { residuals, bounds } = new Problem(curves, theory, settings, free, other);
      return minimise(residuals, best.x, bounds, REFIT)?.chiSquared ?? Infinity;
    },
  };
}
