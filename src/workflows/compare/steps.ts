// From the paper's bare spectrum to the chain model, one ingredient at a time.
import type { Spectra } from '../../analysis/spectra';
import type { Pair } from '../../model/species';
import { keysOf, PARAMETERS, type Settings } from '../../settings/settings';
import { predictChains } from '../../theory/chains/predict';
import type { ChainRequest } from '../../theory/chains/request';
import { predict } from '../../theory/predict';
import { compositionOf, forceFieldOf } from '../../settings/mixture';
import { decayOf, largestGap } from './chain-model';

export interface Step {
  ingredient: Settings['ingredient'];
  /** F/F(0) in the chosen shell, at the data's lags. */
  decay: number[];
  /** The largest difference from the data in that shell, and in all the judged ones. */
  gapHere: number;
  gapOverall: number;
}

/** The bare spectrum needs only the lengths and frictions. */
function bareTheoryOf(settings: Settings): Settings {
  if (settings.coupled) return settings;
  const { beadsA: lengthA, beadsB: lengthB } = compositionOf(settings);
  const friction = 1 / forceFieldOf(settings).dampingA;
  return {
    ...settings,
    lengthA,
    lengthB,
    gamma: friction,
    gammaA: friction,
    gammaB: friction,
    lambda: 2 * friction,
  };
}

/** The data only score each step. No step is made from them. */
export function stepsTowards(request: ChainRequest, spectra: Spectra, pair: Pair, q: number): Step[] {
  return keysOf(PARAMETERS.ingredient.options).map((ingredient) => {
    const prediction =
      ingredient === 'bare'
        ? predict({ settings: bareTheoryOf(request.settings), system: 'bare' })
        : predictChains({ ...request, upTo: ingredient });
    return {
      ingredient,
      decay: decayOf(prediction, pair, q, spectra.time) ?? [],
      gapHere: largestGap(prediction, spectra, [pair], (other) => other === q),
      gapOverall: largestGap(prediction, spectra, [pair]),
    };
  });
}
