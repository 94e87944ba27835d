// What the reaction rules ask of the kernel. Beads are counted from the first linker bead.
import { allocate } from '../../numerics/kernel/vector';
import { accumulate, increase } from './counting';
import { mixedPairs } from './interactions';
import { squaredDistance } from './metric';
import { refreshNearLists } from './near-lists';
import { refreshLists } from './neighbours';
import { PairList } from './pair-list';
import { prunePairs } from './pair-pruning';
import { stageCount } from './stages';
import { particleOf, recordOf, system } from './system';

const found = new PairList();
/** Numbers of beads and monomers, not addresses. */
const contacts = new PairList();
let beadStarts: usize = 0;

function beadOf(at: usize): u32 {
  return particleOf(load<u32>(found.first + at)) - system.monomers;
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

/** Finds the bead–monomer pairs within `radius` that no FENE link joins, grouped by bead. Returns how many. */
export function findContacts(radius: f32): u32 {
  refreshLists();
  const listed = radius <= mixedPairs.potential.cutoff ? mixedPairs.near : mixedPairs.wide;
  found.clear();
  for (let stage: u32 = 0; stage < stageCount(); stage++) {
    refreshNearLists(stage);
    prunePairs(listed.list, listed.start(stage), listed.end(stage), radius, found);
  }
  prunePairs(mixedPairs.late, 0, mixedPairs.late.size, radius, found);
  groupByBead();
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
