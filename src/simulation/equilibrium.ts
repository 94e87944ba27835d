import { NO_LINK } from '../model/configuration';
import type { Random } from '../numerics/random';
import type { Mixture, Reactions } from '../settings/mixture';
import { tetherEnergy, tetherReach } from '../model/constants';
import { otherBead, type LinkBook } from './link-book';

/** ln of the factor by which a linker's weight grows when an end binds `monomer`. */
function logWeightGain(book: LinkBook, weights: Reactions, monomer: number, otherMonomer: number): number {
  const oneEnd = Math.log(weights.oneEndWeight);
  if (otherMonomer === NO_LINK) return oneEnd;
  const endsOnB = book.speciesOf(monomer) + book.speciesOf(otherMonomer);
  return (endsOnB === 0 ? weights.muA : endsOnB === 1 ? weights.epsilon : weights.muB) - oneEnd;
}

/**
 * One Metropolis–Hastings move for each linker bead, at fixed positions. A free bead proposes one of
 * the n monomers in reach; a bound bead in reach proposes to let go. With R = n·(w′/w)·exp(−U_tether)
 * they are accepted with min(1, R) and min(1, 1/R), which leaves the Boltzmann distribution stationary.
 */
export function attemptEquilibriumMoves(
  book: LinkBook,
  random: Random,
  step: number,
  mixture: Mixture,
): void {
  const { kernel } = book.engine;
  const contacts = kernel.findContacts(tetherReach(mixture.tetherLength));
  const { links } = book.engine;
  for (let first = 0, end = 0; first < contacts; first = end) {
    const bead = kernel.contactBead(first);
    let holdsOneInReach = false;
    for (; end < contacts && kernel.contactBead(end) === bead; end++) {
      holdsOneInReach ||= kernel.contactMonomer(end) === links[bead];
    }
    const inReach = end - first;
    const isFree = links[bead] === NO_LINK;
    const monomer = isFree ? kernel.contactMonomer(first + random.index(inReach)) : links[bead];
    if (isFree ? book.beadOn[monomer] !== NO_LINK : !holdsOneInReach) continue;
    // A loop that is too short has no weight: it never forms, and one from before the rule always lets go.
    const isForbidden =
      book.contourDistance(monomer, links[otherBead(bead)], Infinity) < mixture.shortestLoop;
    if (isForbidden && isFree) continue;
    const logRatio =
      Math.log(inReach) +
      logWeightGain(book, mixture, monomer, links[otherBead(bead)]) -
      tetherEnergy(kernel.distanceToMonomer(bead, monomer), mixture.tetherLength);
    if (!isForbidden && Math.log(random.uniform()) >= (isFree ? logRatio : -logRatio)) continue;
    if (isFree) book.bind(bead, monomer, step);
    else book.unbind(bead, step);
    book.engine.switchTether(bead, monomer, isFree);
  }
}
