// Whole results, for the page and the command line alike.
import { logSpace } from '../../numerics/arrays';
import { InputError } from '../../base/input-error';
import { perPair } from '../../model/species';
import type { Settings } from '../../settings/settings';
import { predict } from '../../theory/predict';
import { SYSTEMS } from '../../theory/systems';
import { summarise } from '../../theory/summary';
import { surfaces } from '../../theory/surfaces';

/** The theory's S[ω][k] of every pair and system, for saving. */
export function theoryArrays(settings: Settings): object {
  const [k, omega] = [logSpace(0.01, 10, 128), [0, ...logSpace(1e-3, 100, 127)]];
  const { obstacle, solution } = summarise(settings);
  if (!solution) throw new InputError(obstacle);
  const spectra = SYSTEMS.map((system) => {
    const all = surfaces(predict({ settings, system }), k, omega);
    return [
      system,
      perPair((pair) => omega.map((_, row) => all[pair].subarray(row * k.length, (row + 1) * k.length))),
    ];
  });
  const { potentials, vMin, linkFractions } = solution;
  return { k, omega, ...Object.fromEntries(spectra), potentials, vMin, linkFractions };
}
