// A linker's own bond, where it is a spring. It is then a listed pair, and the chain passes leave it out.
import { energyOfGroups } from './pair-energies';
import { kickGroup } from './pair-forces';
import { PairList } from './pair-list';
import { Spring } from './potentials';
import { RECORD } from './record';
import { StagedPairs } from './staged-pairs';
import { recordOf, system } from './system';

const spring = new Spring();
const springs = new StagedPairs();
const unsorted = new PairList();

export function createSprings(): void {
  springs.create();
}

/** A stiffness of 0 leaves the linkers their FENE bond. */
export function setSpring(stiffness: f32, core: f32): void {
  spring.set(stiffness, core);
  system.firstSprung = stiffness > 0 ? system.monomers : system.particles;
}

export function listSprings(): void {
  unsorted.clear();
  unsorted.reserve(2 * (system.particles - system.firstSprung));
  let size: usize = 0;
  for (let bead = system.firstSprung; bead < system.particles; bead += 2, size += 4) {
    store<u32>(unsorted.first + size, recordOf(bead));
    store<u32>(unsorted.second + size, recordOf(bead) + RECORD);
  }
  unsorted.close(size);
  springs.sortFrom(unsorted);
}

export function kickSprings(group: u32, time: f32): void {
  kickGroup<Spring>(springs, group, spring, time);
}

export function energyOfSprings(): f64 {
  return energyOfGroups<Spring>(springs, spring);
}
