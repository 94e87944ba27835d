import { logSpace, sum } from '../numerics/arrays';
import { springEnergy } from './beads';

/** Lengths of a free linker, finely spaced, and the chance of each. */
export interface LinkerShape {
  lengths: number[];
  chances: number[];
}

const POINTS = 400;

/** The Boltzmann distribution r²·exp(−U/kT) of a bond that is never longer than `longest`. */
export function boltzmannShape(energy: (length: number) => number, longest: number, kT = 1): LinkerShape {
  const lengths = logSpace(0.2, longest, POINTS);
  const energies = lengths.map(energy);
  const least = Math.min(...energies);
  // The third factor of r is the spacing of the lengths.
  const weights = lengths.map((r, n) => r ** 3 * Math.exp((least - energies[n]) / kT));
  const total = sum(weights);
  return { lengths, chances: weights.map((weight) => weight / total) };
}

export function springShape(kappa: number, kT = 1): LinkerShape {
  return boltzmannShape((length) => springEnergy(length, kappa), 1.3 + 7 * Math.sqrt(kT / kappa), kT);
}

export function meanLength({ lengths, chances }: LinkerShape): number {
  return sum(lengths.map((length, n) => length * chances[n]));
}
