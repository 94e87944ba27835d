import { sum } from '../../numerics/arrays';
import type { FitSettings } from '../../settings/fit-parameters';
import type { Prediction } from '../../theory/response';
import type { TargetCurve } from './target';

export interface ModelCurve {
  amplitude: number;
  background: number;
  /** amplitude·theory + background */
  model: number[];
  /** (data − model)/error */
  residual: number[];
}

/**
 * The prediction, with the amplitudes and backgrounds that suit the data best. They
 * enter linearly, so they are solved for exactly and the search never sees them.
 */
export function modelCurves(
  curves: TargetCurve[],
  prediction: Prediction,
  settings: FitSettings,
): ModelCurve[] | undefined {
  const parts = [];
  for (const { q, value, error, observe } of curves) {
    const response = prediction.at(q);
    if (!response) return undefined;
    const theory = observe(response);
    const weights = value.map((_, n) => (error ? error[n] ** -2 : 1));
    const weighted = (term: (n: number) => number): number =>
      sum(weights.map((weight, n) => weight * term(n)));
    const [meanTheory, meanData] = [theory, value].map((values) =>
      settings.fitBackground ? weighted((n) => values[n]) / sum(weights) : 0,
    );
    const overlap = weighted((n) => (theory[n] - meanTheory) * (value[n] - meanData));
    parts.push({
      theory,
      weights,
      value,
      meanTheory,
      meanData,
      overlap,
      size: weighted((n) => (theory[n] - meanTheory) ** 2),
    });
  }
  const shared = {
    overlap: sum(parts.map(({ overlap }) => overlap)),
    size: sum(parts.map(({ size }) => size)),
  };
  return parts.map((part) => {
    const { overlap, size } = settings.fitAmplitude === 'shared' ? shared : part;
    // An upside-down peak is not a fit.
    const amplitude = size > 0 ? Math.max(overlap / size, 0) : 0;
    const background = part.meanData - amplitude * part.meanTheory;
    const model = part.theory.map((value) => amplitude * value + background);
    return {
      amplitude,
      background,
      model,
      residual: model.map((value, n) => (part.value[n] - value) * Math.sqrt(part.weights[n])),
    };
  });
}
