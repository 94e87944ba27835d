import { chainOfEachMonomer, monomerCount, NO_LINK, speciesCounts } from '../model/configuration';
import type { Engine } from './engine';

/** Lifetimes are counted in bins that double: bin n holds 2ⁿ ≤ steps < 2ⁿ⁺¹. */
const LIFETIME_BINS = 40;

/** Who is linked to whom and since when. The reaction rules change links only through it. */
export class LinkBook {
  readonly chainOf: Int32Array;
  /** For each monomer, the bead linked to it. */
  readonly beadOn: Int32Array;
  /** For each bead, the step at which its link formed; NaN if it came with the start. */
  readonly formedAt: Float64Array;
  readonly lifetimes = new Float64Array(LIFETIME_BINS);
  bindings = 0;
  unbindings = 0;
  /** Motors' steps towards plus ends, and away from them. */
  readonly steps = { forward: 0, backward: 0 };
  private readonly firstB: number;

  constructor(readonly engine: Engine) {
    this.chainOf = chainOfEachMonomer(engine.topology);
    this.firstB = speciesCounts(engine.topology)[0];
    this.beadOn = new Int32Array(monomerCount(engine.topology));
    this.formedAt = new Float64Array(engine.links.length).fill(NaN);
    this.readLinks();
  }

  /** Takes up the engine's links as they are. */
  readLinks(): void {
    this.beadOn.fill(NO_LINK);
    this.engine.links.forEach((monomer, bead) => {
      if (monomer !== NO_LINK) this.beadOn[monomer] = bead;
    });
  }

  /** Grows with every change to the links. */
  get changes(): number {
    return this.bindings + this.unbindings + this.steps.forward + this.steps.backward;
  }

  /** The net number of steps towards plus ends. */
  get walked(): number {
    return this.steps.forward - this.steps.backward;
  }

  /** 0 for A, 1 for B. */
  speciesOf(monomer: number): number {
    return monomer < this.firstB ? 0 : 1;
  }

  /** The number of bonds between two monomers of one chain, and `far` for any other two or for no monomer. */
  contourDistance(monomer: number, other: number, far: number): number {
    return other !== NO_LINK && this.chainOf[monomer] === this.chainOf[other]
      ? Math.abs(monomer - other)
      : far;
  }

  bind(bead: number, monomer: number, step: number): void {
    this.engine.links[bead] = monomer;
    this.beadOn[monomer] = bead;
    this.formedAt[bead] = step;
    this.bindings++;
  }

  /** Moves a link by one monomer. It stays the same link, and keeps its age. */
  slide(bead: number, direction: number): void {
    const { links } = this.engine;
    this.beadOn[links[bead]] = NO_LINK;
    links[bead] += direction;
    this.beadOn[links[bead]] = bead;
    if (direction > 0) this.steps.forward++;
    else this.steps.backward++;
  }

  unbind(bead: number, step: number): void {
    const { links } = this.engine;
    this.beadOn[links[bead]] = NO_LINK;
    links[bead] = NO_LINK;
    this.unbindings++;
    const lifetime = step - this.formedAt[bead];
    if (lifetime >= 1) this.lifetimes[Math.floor(Math.log2(lifetime))]++;
  }
}

/** The two beads of a linker are neighbours in the list of beads. */
export function otherBead(bead: number): number {
  return bead ^ 1;
}
