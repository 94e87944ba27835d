// Every model on the same points, ranked so that each parameter has to earn its place.
import { InputError } from '../../base/input-error';
import { keysOf, PARAMETERS, type Settings } from '../../settings/settings';
import { fitModel, type FitData, type FitOptions } from './fit';
import type { FitResult } from './result';

export interface RankedModel {
  shape: Settings['fitShape'];
  /** Absent where the model cannot be fitted, and then `obstacle` says why. */
  fit?: FitResult;
  obstacle?: string;
  /** Akaike's and the Bayesian information criterion, above the best model's. */
  deltaAIC: number;
  deltaBIC: number;
}

/** −2 ln(likelihood), up to a constant. Without errors, their size is one more thing that is fitted. */
function deviance({ chiSquared, curves }: FitResult, points: number): number {
  return curves[0].error ? chiSquared : points * Math.log(chiSquared / points);
}

export function compareModels(data: FitData, settings: Settings, options: FitOptions = {}): RankedModel[] {
  const shapes = keysOf(PARAMETERS.fitShape.options);
  const attempts = shapes.map((shape, n): Pick<RankedModel, 'shape' | 'fit' | 'obstacle'> => {
    const onProgress = (share: number): void => options.onProgress?.((n + share) / shapes.length);
    try {
      return { shape, fit: fitModel(data, { ...settings, fitShape: shape }, { ...options, onProgress }) };
    } catch (error) {
      if (error instanceof InputError) return { shape, obstacle: error.message };
      throw error;
    }
  });
  if (attempts.every(({ fit }) => !fit))
    throw new InputError(attempts.find(({ shape }) => shape === settings.fitShape)!.obstacle);
  const [akaike, bayes] = [() => 2, Math.log].map((price) => {
    const scores = attempts.map(({ fit }) => {
      if (!fit) return NaN;
      const points = fit.degreesOfFreedom + fit.parameterCount;
      return deviance(fit, points) + price(points) * fit.parameterCount;
    });
    const least = Math.min(...scores.filter((score) => !Number.isNaN(score)));
    return scores.map((score) => (score === least ? 0 : score - least));
  });
  return attempts.map((attempt, n) => ({ ...attempt, deltaAIC: akaike[n], deltaBIC: bayes[n] }));
}
