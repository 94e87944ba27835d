import type { Blend } from '../model/contrast';
import { blendedSpectrum } from './blended-spectrum';
import { isResolved, throughWindow, type PairSpectrum, type ShellSpectra, type Windowing } from './spectra';
import { sampledHalfWidth } from './transform';

/** The half-width of a weighted sum of pairs in each shell, with no error. */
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
