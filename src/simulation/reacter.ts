import { NO_LINK } from '../model/configuration';
import type { Random } from '../numerics/random';
import type { Reactions } from '../settings/mixture';
import { REACTER } from '../model/constants';
import { otherBead, type LinkBook } from './link-book';

/** A reaction's site takes in this many monomers on each side of a linked one. */
const SITE = 2;
const FAR = 1 << 20;

/** The paper's twelve reactions, by the rules of LAMMPS's `fix bond/react`. */
export class Reacter {
  /** The last step at which each monomer, and each linker, is locked. */
  readonly monomerLocks: Float64Array;
  readonly linkerLocks: Float64Array;
  /** The nearest monomer of each species to each bead (at 2·bead + species), and its distance. */
  private readonly nearestMonomer: Int32Array;
  private readonly monomerDistance: Float32Array;
  private readonly nearestBead: Int32Array;
  private readonly beadDistance: Float32Array;
  /** A binding is its index in `nearestMonomer`; an unbinding is −1 − bead. */
  private readonly candidates: Int32Array;
  private candidateCount = 0;
  private step = 0;

  constructor(
    private readonly book: LinkBook,
    private readonly random: Random,
  ) {
    const beads = book.formedAt.length;
    const monomers = book.beadOn.length;
    this.monomerLocks = new Float64Array(monomers).fill(-1);
    this.linkerLocks = new Float64Array(beads / 2).fill(-1);
    this.nearestMonomer = new Int32Array(2 * beads);
    this.monomerDistance = new Float32Array(2 * beads);
    this.nearestBead = new Int32Array(monomers);
    this.beadDistance = new Float32Array(monomers);
    this.candidates = new Int32Array(2 * beads);
  }

  attempt(step: number, rates: Reactions): void {
    this.step = step;
    this.candidateCount = 0;
    this.proposeUnbindings(rates.unbind);
    this.findNearest();
    this.proposeBindings(rates);
    this.random.shuffle(this.candidates, this.candidateCount);
    for (let n = 0; n < this.candidateCount; n++) this.react(this.candidates[n]);
  }

  private proposeUnbindings(probability: number): void {
    const { links, kernel } = this.book.engine;
    for (let bead = 0; bead < links.length; bead++) {
      if (links[bead] === NO_LINK || this.random.uniform() >= probability) continue;
      const length = kernel.distanceToMonomer(bead, links[bead]);
      if (length > REACTER.breakFrom && length < REACTER.breakTo)
        this.candidates[this.candidateCount++] = -1 - bead;
    }
  }

  /** Among unlocked pairs in reach and more than three bonds apart. */
  private findNearest(): void {
    const { book, step } = this;
    const { kernel } = book.engine;
    const contacts = kernel.findContacts(REACTER.bindWithin);
    const { links } = book.engine;
    this.monomerDistance.fill(Infinity);
    this.beadDistance.fill(Infinity);
    for (let contact = 0; contact < contacts; contact++) {
      const bead = kernel.contactBead(contact);
      const monomer = kernel.contactMonomer(contact);
      if (1 + book.contourDistance(monomer, links[bead], FAR) <= 3) continue;
      if (2 + book.contourDistance(monomer, links[otherBead(bead)], FAR) <= 3) continue;
      if (this.linkerLocks[bead >> 1] >= step || this.monomerLocks[monomer] >= step) continue;
      const distance = kernel.distanceToMonomer(bead, monomer);
      const slot = 2 * bead + book.speciesOf(monomer);
      if (distance < this.monomerDistance[slot]) {
        this.monomerDistance[slot] = distance;
        this.nearestMonomer[slot] = monomer;
      }
      if (distance < this.beadDistance[monomer]) {
        this.beadDistance[monomer] = distance;
        this.nearestBead[monomer] = bead;
      }
    }
  }

  private proposeBindings({ bindFirst, bindSecond }: Reactions): void {
    const { links } = this.book.engine;
    for (let slot = 0; slot < this.nearestMonomer.length; slot++) {
      const bead = slot >> 1;
      if (this.monomerDistance[slot] === Infinity || links[bead] !== NO_LINK) continue;
      const monomer = this.nearestMonomer[slot];
      const otherMonomer = links[otherBead(bead)];
      if (this.nearestBead[monomer] !== bead || !this.fitsTemplate(monomer, otherMonomer)) continue;
      if (this.random.uniform() < (otherMonomer === NO_LINK ? bindFirst : bindSecond)) {
        this.candidates[this.candidateCount++] = slot;
      }
    }
  }

  /** Five monomers of one chain, the inner three unlinked, none shared with the other end's five. */
  private fitsTemplate(monomer: number, otherMonomer: number): boolean {
    const { book } = this;
    const { chainStarts } = book.engine.topology;
    const chain = book.chainOf[monomer];
    return (
      monomer - SITE >= chainStarts[chain] &&
      monomer + SITE < chainStarts[chain + 1] &&
      book.beadOn[monomer - 1] === NO_LINK &&
      book.beadOn[monomer] === NO_LINK &&
      book.beadOn[monomer + 1] === NO_LINK &&
      book.contourDistance(monomer, otherMonomer, FAR) > 2 * SITE
    );
  }

  private react(candidate: number): void {
    const { book, step } = this;
    const { links } = book.engine;
    const bead = candidate < 0 ? -1 - candidate : candidate >> 1;
    if (this.linkerLocks[bead >> 1] >= step) return;
    const monomer = candidate < 0 ? links[bead] : this.nearestMonomer[candidate];
    const otherMonomer = links[otherBead(bead)];
    if (this.isLockedAround(monomer) || this.isLockedAround(otherMonomer)) return;
    if (candidate < 0) book.unbind(bead, step);
    else book.bind(bead, monomer, step);
    this.linkerLocks[bead >> 1] = step + REACTER.lockSteps;
    this.lockAround(monomer);
    this.lockAround(otherMonomer);
  }

  private isLockedAround(centre: number): boolean {
    if (centre === NO_LINK) return false;
    const { chainOf } = this.book;
    for (let i = centre - SITE; i <= centre + SITE; i++) {
      if (chainOf[i] === chainOf[centre] && this.monomerLocks[i] >= this.step) return true;
    }
    return false;
  }

  private lockAround(centre: number): void {
    if (centre === NO_LINK) return;
    const { chainOf } = this.book;
    for (let i = centre - SITE; i <= centre + SITE; i++) {
      if (chainOf[i] === chainOf[centre]) this.monomerLocks[i] = this.step + REACTER.lockSteps;
    }
  }
}
