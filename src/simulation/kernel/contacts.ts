// What the reaction rules ask of the kernel. Beads are counted from the first linker bead.
import { allocate } from '../../numerics/kernel/vector';
import { accumulate, increase } from './counting';
import { mixedPairs } from './interactions';
import { squaredDistance } from './metric';
import { refreshNearLists } from './near-lists';
import { refreshLists } from './neighbours';
import { PairList } from './pair-list';
import { appendClosePairs } from './pair-pruning';
import { groupCount } from './stages';
import { particleOf, recordOf, system } from './system';

const found = new PairList();
/** Numbers of beads and monomers, not addresses. */
const contacts = new PairList();
let beadStarts: usize = 0;

function beadOf(at: usize): u32 {
  return particleOf(load<u32>(found.first + at)) - system.monomers;
}

/** A pair that joins two shares is listed both ways round. */
function dropReversed(): void {
  let size: usize = 0;
  for (let at: usize = 0; at < found.size; at += 4) {
    const first = load<u32>(found.first + at);
    found.set(size, first, load<u32>(found.second + at));
    size += 4 * <usize>(particleOf(first) >= system.monomers);
  }
  found.size = size;
}

function groupByBead(): void {
  const entries = system.particles - system.monomers + 1;
  if (beadStarts === 0) beadStarts = allocate(4 * entries);
  memory.fill(beadStarts, 0, 4 * entries);
  for (let at: usize = 0; at < found.size; at += 4) increase(beadStarts + 4 * beadOf(at) + 4, 4);
  accumulate(beadStarts, entries);
  contacts.reserve(found.size);
  for (let at: usize = 0; at < found.size; at += 4) {
    const to = increase(beadStarts + 4 * beadOf(at), 4);
    store<u32>(contacts.first + to, beadOf(at));
    store<u32>(contacts.second + to, particleOf(load<u32>(found.second + at)));
  }
}

/** The rules draw from a bead's monomers by place, which must not depend on how the lists were cut. */
function sortWithinBeads(): void {
  for (let n: u32 = 1; n < <u32>found.size / 4; n++) {
    const monomer = contactMonomer(n);
    let to = n;
    for (; to > 0 && contactBead(to - 1) === contactBead(n) && contactMonomer(to - 1) > monomer; to--)
      store<u32>(contacts.second + 4 * to, contactMonomer(to - 1));
    store<u32>(contacts.second + 4 * to, monomer);
  }
}

/** Finds the bead–monomer pairs within `radius` that no FENE link joins, in order of bead and then of monomer. Returns how many. */
export function findContacts(radius: f32): u32 {
  refreshLists();
  const listed = radius <= mixedPairs.potential.cutoff ? mixedPairs.near : mixedPairs.wide;
  found.clear();
  for (let group: u32 = 0; group < groupCount(); group++) {
    refreshNearLists(group);
    appendClosePairs(listed.list, listed.start(group), listed.end(group), radius, found);
  }
  appendClosePairs(mixedPairs.late, 0, mixedPairs.late.size, radius, found);
  dropReversed();
  groupByBead();
  sortWithinBeads();
  return <u32>found.size / 4;
}

export function contactBead(contact: u32): u32 {
  return load<u32>(contacts.first + 4 * contact);
}

export function contactMonomer(contact: u32): u32 {
  return load<u32>(contacts.second + 4 * contact);
}

export function distanceToMonomer(bead: u32, monomer: u32): f32 {
  return sqrt(squaredDistance(recordOf(system.monomers + bead), recordOf(monomer)));
}
