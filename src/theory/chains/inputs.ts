// The chain model: Gaussian semiflexible chains with inertia, in a network of links that break. It is not the
// paper's theory. Its parts are standard, and docs/model.md derives it. Mass and kT are 1.

export interface Polymer {
  beads: number;
  friction: number;
  /** The shares of its monomers that hold a linker whose other end is on A, and on B. */
  bridging: readonly [number, number];
  /** The share that hold one whose other end is free. */
  dangling: number;
}

export interface ChainInputs {
  /** A, then B. */
  polymers: readonly [Polymer, Polymer];
  /** k_θ, and the mean length of a chain's bond. */
  bending: number;
  bond: number;
  /** 1, or 0 to leave out inertia. */
  mass: number;
  linkerFriction: number;
  /** The root mean square length of a linker's own bond. */
  linkerBond: number;
  /** The stiffness of each of a bridge's two arms. */
  arm: number;
  /** If given, each bead of a bridge hangs on its own link, of this stiffness. Otherwise only its centre is held. */
  link?: number;
  /** The time for which a link lasts. */
  lifetime: number;
  /** Shares of the linkers. */
  linkers: Record<'free' | 'onA' | 'onB' | 'AA' | 'AB' | 'BB', number>;
}
