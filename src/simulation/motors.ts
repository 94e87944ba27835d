import { NO_LINK } from '../model/configuration';
import { tetherEnergy } from '../model/constants';
import { markMotors } from '../model/motors';
import type { Random } from '../numerics/random';
import type { Mixture } from '../settings/mixture';
import { otherBead, type LinkBook } from './link-book';

/** Moves the bound ends of motors along their chains, at fixed positions. */
export class MotorRule {
  private marks: Uint8Array = new Uint8Array();
  private share = NaN;

  constructor(
    private readonly book: LinkBook,
    private readonly random: Random,
  ) {}

  /** Each bound end tries a step with the chance `stepChance`, either way alike. */
  attempt(step: number, mixture: Mixture): void {
    const { book, random } = this;
    const { links, topology } = book.engine;
    if (mixture.motorShare !== this.share)
      this.marks = markMotors(topology.linkers, (this.share = mixture.motorShare));
    for (let bead = 0; bead < links.length; bead++) {
      if (links[bead] === NO_LINK || !this.marks[bead >> 1]) continue;
      const draw = random.uniform();
      if (draw >= mixture.stepChance) continue;
      const direction = 2 * draw < mixture.stepChance ? 1 : -1;
      const from = links[bead];
      if (book.chainOf[from + direction] === book.chainOf[from]) this.tryStep(bead, direction, mixture);
      else if (mixture.atChainEnd === 'fall') this.tryFall(bead, direction, step, mixture);
    }
  }

  /** Accepted with min(1, exp(±drive − ΔU)). With no drive that leaves the Boltzmann distribution stationary. */
  private tryStep(bead: number, direction: number, mixture: Mixture): void {
    const { book } = this;
    const { kernel, links } = book.engine;
    const [from, to] = [links[bead], links[bead] + direction];
    if (book.beadOn[to] !== NO_LINK) return;
    if (book.contourDistance(to, links[otherBead(bead)], Infinity) < mixture.shortestLoop) return;
    const change =
      tetherEnergy(kernel.distanceToMonomer(bead, to), mixture.tetherLength) -
      tetherEnergy(kernel.distanceToMonomer(bead, from), mixture.tetherLength);
    if (Math.log(this.random.uniform()) >= direction * mixture.drive - change) return;
    book.slide(bead, direction);
    book.engine.switchTether(bead, from, false);
    book.engine.switchTether(bead, to, true);
  }

  /**
   * Accepted with 1 − exp(−drive), the share of forward steps that no backward step balances.
   * So nothing falls off without a drive, and equilibrium is kept then too.
   */
  private tryFall(bead: number, direction: number, step: number, { drive }: Mixture): void {
    const { book } = this;
    if (direction * drive <= 0 || this.random.uniform() < Math.exp(-direction * drive)) return;
    book.engine.switchTether(bead, book.engine.links[bead], false);
    book.unbind(bead, step);
  }
}
