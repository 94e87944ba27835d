import { contrastBlend } from '../../model/contrast';
import type { Vector3 } from '../../numerics/vector3';
import type { Prediction } from '../../theory/response';
import { signalOf } from '../../theory/signal';

/** A prediction whose one pair, AA, is the scattering at these lengths. Pairs that the theory lacks count as 0. */
export function atContrast(prediction: Prediction, lengths: Vector3, amounts: Vector3): Prediction {
  const blend = contrastBlend(lengths, amounts).filter(([pair]) => prediction.pairs.includes(pair));
  return {
    pairs: blend.length ? ['AA'] : [],
    warnings: prediction.warnings,
    at(k) {
      const response = prediction.at(k);
      if (!response) return undefined;
      const { spectrum, correlation } = signalOf(response, blend);
      return { spectrum: (_, omega) => spectrum(omega), correlation: (_, time) => correlation(time) };
    },
  };
}
