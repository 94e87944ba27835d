// A weighted sum of one shell's pairs, as a scattering experiment sees it. The pairs' errors are not
// independent, and how they go together is not kept, so every error here is an upper bound.
import { blended, blendedError, type Blend } from '../model/contrast';
import { PAIR_INDICES, PAIRS, type Pair } from '../model/species';
import { mean } from '../numerics/arrays';
import type { PairSpectrum, Series, ShellSpectra } from './spectra';

/** Of √(F_aa(0)·F_bb(0)). */
function amplitudeError({ pairs }: ShellSpectra, pair: Pair): number {
  const own = PAIR_INDICES[pair].map((species) => pairs[PAIRS[species]].F);
  return pairs[pair].amplitude * mean(own.map(({ value, error }) => error[0] / value[0]));
}

export function blendedSpectrum(shell: ShellSpectra, weights: Blend): Omit<PairSpectrum, 'halfWidth'> {
  const { pairs } = shell;
  // A species that the run lacks adds nothing, and has no relative errors.
  const blend = weights.filter(([pair]) => pairs[pair].amplitude > 0);
  const amplitude = blended(blend, (pair) => pairs[pair].F.value[0]);
  const sumOf = (name: 'F' | 'S'): Series => {
    const value = pairs.AA[name].value.map((_, n) => blended(blend, (pair) => pairs[pair][name].value[n]));
    // With each pair's series as A·f, the ratio g = Σ w A f / Σ w A f(0) moves with f, with f(0) and with A.
    const movement = (pair: Pair, n: number): number => {
      const { amplitude: own, F, [name]: series } = pairs[pair];
      const ratio = value[n] / amplitude;
      const leverage = Math.abs(series.value[n] - ratio * F.value[0]) / own;
      return (
        own * (series.normalisedError[n] + Math.abs(ratio) * F.normalisedError[0]) +
        leverage * amplitudeError(shell, pair)
      );
    };
    return {
      value,
      error: value.map((_, n) => blendedError(blend, (pair) => pairs[pair][name].error[n])),
      normalisedError: value.map((_, n) => blendedError(blend, (pair) => movement(pair, n)) / amplitude),
    };
  };
  return { F: sumOf('F'), S: sumOf('S'), amplitude };
}
