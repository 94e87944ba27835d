import { allocate, mul, splat } from '../../numerics/kernel/vector';
import { bond } from './chains';
import { squaredDistance, vectorOf } from './metric';
import { energyOfGroups } from './pair-energies';
import { kickGroup } from './pair-forces';
import { PairList } from './pair-list';
import { Fene, Tether } from './potentials';
import { inBlocks, offsetBetween, TAG } from './record';
import { StagedPairs } from './staged-pairs';
import { recordOf, slotOf, system } from './system';

export const tether = new Tether();
const links = new StagedPairs();
const unsorted = new PairList();
/** For each linker bead, its monomer or −1. The reaction rules write here. */
let partners: usize = 0;
const TETHERED = memory.data(1);

function areTethers(): bool {
  return load<bool>(TETHERED);
}

export function createLinks(): usize {
  const bytes = 4 * (system.particles - system.monomers);
  links.create();
  unsorted.reserve(bytes);
  partners = allocate(bytes);
  return partners;
}

/** Returns whether that can change any tags. */
export function setTethered(asTethers: bool): bool {
  const retags = !asTethers || !areTethers();
  store<bool>(TETHERED, asTethers);
  return retags;
}

/** Takes up the partners. A FENE link replaces the pair force, so its bead takes the monomer's tag. */
export function listLinks(): void {
  let size: usize = 0;
  for (let bead = system.monomers; bead < system.particles; bead++) {
    const monomer = load<i32>(partners + 4 * (bead - system.monomers));
    store<i32>(recordOf(bead), monomer >= 0 && !areTethers() ? monomer : bead, TAG);
    store<u32>(unsorted.first + size, recordOf(bead));
    store<u32>(unsorted.second + size, recordOf(monomer));
    size += monomer >= 0 ? 4 : 0;
  }
  unsorted.close(size);
  links.sortFrom(unsorted);
}

export function kickLinks(group: u32, time: f32): void {
  if (areTethers()) kickGroup<Tether>(links, group, tether, time);
  else kickGroup<Fene>(links, group, bond, time);
}

export function energyOfLinks(): f64 {
  return areTethers() ? energyOfGroups<Tether>(links, tether) : energyOfGroups<Fene>(links, bond);
}

function addVelocity(record: usize, change: v128): void {
  const at = system.velocities + inBlocks(slotOf(record));
  store<f32>(at, load<f32>(at) + f32x4.extract_lane(change, 0));
  store<f32>(at, load<f32>(at, 16) + f32x4.extract_lane(change, 1), 16);
  store<f32>(at, load<f32>(at, 32) + f32x4.extract_lane(change, 2), 32);
}

/** Gives a bead and a monomer the impulse that a tether between them would in `time`, which may be negative. */
export function kickByTether(bead: u32, monomer: u32, time: f32): void {
  const from = recordOf(system.monomers + bead);
  const to = recordOf(monomer);

  const tension = tether.tension(splat(squaredDistance(from, to)));
  const impulse = mul(mul(tension, splat(time)), vectorOf(offsetBetween(from, to)));
  addVelocity(from, impulse);
  addVelocity(to, f32x4.neg(impulse));
}
