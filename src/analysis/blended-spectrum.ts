// A weighted sum of one shell's pairs, as a scattering experiment sees it. The pairs' errors are not
// independent, and how they go together is not kept, so every error here is an upper bound.
import { blended, blendedError, type Blend } from '../model/contrast';
import { PAIR_INDICES, PAIRS, type Pair } from '../model/species';
import { mean } from '../numerics/arrays';
import {
  isResolved,
  throughWindow,
  type PairSpectrum,
  type Series,
  type ShellSpectra,
  type Windowing,
} from './spectra';
import { sampledHalfWidth } from './transform';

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

/** For each shell, with no error. */
export function blendedWidths(
  { shells, ...windowing }: Windowing & { shells: ShellSpectra[] },
  blend: Blend,
): PairSpectrum['halfWidth'][] {
  const { taper, time, omega } = windowing;
  // A fixed window is the same in every shell, and its own frequencies are too coarse to read a width from.
  const fixed = taper === 'adaptive' ? undefined : throughWindow({ ...windowing, omega: [] }, time.at(-1)!);
  return shells.map((shell) => {
    const { F, S } = blendedSpectrum(shell, blend);
    const value = fixed ? fixed(F.value).halfWidth : sampledHalfWidth(omega, S.value);
    return { value, error: NaN, resolved: isResolved(value, time, F.value, shell.window) };
  });
}
