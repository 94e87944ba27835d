// The fixed parts of the model, in Lennard-Jones units (σ = m = kT = 1).

/** A pair's cutoff, in units of its σ: the paper's rounding of 2^(1/6). */
export const CUTOFF = 1.12;

/** `reacter` kinetics: links form within `bindWithin`, and break at lengths from `breakFrom` to `breakTo`. */
export const REACTER = { bindWithin: 1.6, breakFrom: 1.1, breakTo: 2.5, lockSteps: 100 };

/** `equilibrium` kinetics: a link is ½·stiffness·(r − length)², and forms and breaks within `reach`. */
export const TETHER = { stiffness: 30, length: 1.6, reach: 2.2 };

/** The least 1 − r²/R₀² in the force of a FENE bond, as in LAMMPS. The kernel has the same number. */
export const LOG_FLOOR = 0.1;

/** Close to the mean length of a FENE bond at kT = 1. */
export const BOND_LENGTH = 0.975;

/**
 * In a coupled mixture every repulsion stops stiffening within this share of its σ. The paper's beads would need
 * 44 kT to get there, so they are unchanged; but weak ones can pass through each other, and hot ones stay stable.
 */
export const SOFT_CORE = 0.8;

/** σ of a pair with 0, 1 or 2 linker beads in it. */
export function pairSize(linkerSize: number, beads: number): number {
  return 1 + (beads * (linkerSize - 1)) / 2;
}

export function tetherEnergy(length: number, restLength = TETHER.length): number {
  return 0.5 * TETHER.stiffness * (length - restLength) ** 2;
}

/** A tether of this rest length forms and breaks within this distance. */
export function tetherReach(restLength: number): number {
  return TETHER.reach + (restLength - TETHER.length);
}
