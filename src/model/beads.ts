// The beads of a coupled mixture, as the theory's v and κ make them. Energies are in kT and lengths in σ.
import { roundTo } from '../base/decimal';
import { remembering } from '../base/remember';
import { CUTOFF, pairSize, SOFT_CORE, TETHER } from './constants';

/** The v at which the beads are the paper's. */
export const PAPER_REPULSION = 2;

/** Where the core of a bond ends. */
export const WCA_CUTOFF = 2 ** (1 / 6);

export interface Beads {
  /** The Lennard-Jones ε. */
  pairEnergy: number;
  /** The factor on every pair's σ. */
  swelling: number;
  /** A link's rest length, which grows with the beads that it holds together. */
  tetherLength: number;
}

/** Lennard-Jones with ε = 1 at x = r/σ, cut and shifted. Within the soft core it goes on as a parabola. */
export function softRepulsion(x: number, cutoff = CUTOFF, core = SOFT_CORE): number {
  if (x >= cutoff) return 0;
  const unshifted = (at: number): number => 4 * (at ** -12 - at ** -6);
  const outside = unshifted(Math.max(x, core)) - unshifted(cutoff);
  const tension = 48 * core ** -14 - 24 * core ** -8;
  return outside + 0.5 * tension * Math.max(core ** 2 - x * x, 0);
}

/** The linker's own bond: a spring around the core that every bond has. */
export function springEnergy(length: number, kappa: number): number {
  return 0.5 * kappa * length * length + softRepulsion(length, WCA_CUTOFF);
}

const SHELLS = Array.from({ length: 200 }, (_, n) => ((n + 0.5) * CUTOFF) / 200);
const SHELL_ENERGIES = SHELLS.map((x) => softRepulsion(x));

/** In proportion to ∫ (1 − exp(−U)) d³r. */
function excludedVolume(pairEnergy: number): number {
  return SHELLS.reduce((total, x, n) => total - x * x * Math.expm1(-pairEnergy * SHELL_ENERGIES[n]), 0);
}

/** The ε that excludes this share of the paper's volume, by bisection of its logarithm. */
const softenedEnergy = remembering((share: number): number => {
  const wanted = share * excludedVolume(1);
  let [low, high] = [-40, 0];
  for (let halving = 0; halving < 32; halving++) {
    const middle = (low + high) / 2;
    if (excludedVolume(Math.exp(middle)) < wanted) low = middle;
    else high = middle;
  }
  return share > 0 ? roundTo(Math.exp(high), 7) : 0;
});

/** Beads whose excluded volume is v/2 times the paper's. Below that they soften, and above it they swell. */
export function beadsFor(v: number, linkerSize: number): Beads {
  const share = v / PAPER_REPULSION;
  const swelling = Math.cbrt(Math.max(share, 1));
  return {
    pairEnergy: share < 1 ? softenedEnergy(share) : 1,
    swelling,
    tetherLength: TETHER.length + (swelling - 1) * pairSize(linkerSize, 1),
  };
}
