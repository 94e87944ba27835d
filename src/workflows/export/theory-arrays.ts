// Whole results, for the page and the command line alike.
import { logSpace } from '../../numerics/arrays';
import { InputError } from '../../base/input-error';
import type { Pair } from '../../model/species';
import type { Settings } from '../../settings/settings';
import { predictChains } from '../../theory/chains/predict';
import type { Prediction } from '../../theory/response';
import { predict } from '../../theory/predict';
import { SYSTEMS } from '../../theory/systems';
import { summarise } from '../../theory/summary';
import { surfaces } from '../../theory/surfaces';

/** The theory's S[ω][k] of every pair and system, for saving. */
export function theoryArrays(settings: Settings): object {
  const [k, omega] = [logSpace(0.01, 10, 128), [0, ...logSpace(1e-3, 100, 127)]];
  const { obstacle, solution } = summarise(settings);
  if (!solution) throw new InputError(obstacle);
  const arraysOf = (prediction: Prediction): object => {
    const all = surfaces(prediction, k, omega);
    const rowsOf = (pair: Pair): Float64Array[] =>
      omega.map((_, row) => all[pair].subarray(row * k.length, (row + 1) * k.length));
    return Object.fromEntries(prediction.pairs.map((pair) => [pair, rowsOf(pair)]));
  };
  const spectra = SYSTEMS.map((system): [string, object] => [
    system,
    arraysOf(predict({ settings, system })),
  ]);
  // Without a run, the chain model has link shares only if the halves are coupled.
  const chains = predictChains({ settings });
  if (!chains.obstacle) spectra.push(['chains', arraysOf(chains)]);
  const { potentials, vMin, linkFractions } = solution;
  return { k, omega, ...Object.fromEntries(spectra), potentials, vMin, linkFractions };
}
