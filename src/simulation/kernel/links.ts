import { allocate, splat } from '../../numerics/kernel/vector';
import { bond } from './chains';
import { discardNearLists, mixedPairs, refreshLists } from './neighbours';
import { addPairForces, energyOfPairs } from './pair-forces';
import { PairList } from './pair-list';
import { prunePairs } from './pair-search';
import { Fene, Tether } from './potentials';
import { RECORD, recordOf, squaredDistance, system, TAG } from './system';

export const tether = new Tether();
const links = new PairList();
const contacts = new PairList();
/** For each linker bead, its monomer or −1. The reaction rules write here. */
let partners: usize = 0;
let tethered = false;

export function createLinks(): usize {
  const bytes = 4 * (system.particles - system.monomers);
  links.reserve(bytes);
  partners = allocate(bytes);
  return partners;
}

/** Takes up the partners. A FENE link replaces the pair force, so its bead takes the monomer's tag. */
export function updateLinks(asTethers: bool): void {
  if (!asTethers || !tethered) discardNearLists();
  tethered = asTethers;
  let size: usize = 0;
  for (let bead = system.monomers; bead < system.particles; bead++) {
    const monomer = load<i32>(partners + 4 * (bead - system.monomers));
    store<i32>(recordOf(bead), monomer >= 0 && !tethered ? monomer : bead, TAG);
    store<u32>(links.first + size, recordOf(bead));
    store<u32>(links.second + size, recordOf(monomer));
    size += monomer >= 0 ? 4 : 0;
  }
  links.close(size);
}

export function addLinkForces(): void {
  if (tethered) addPairForces<Tether>(links, tether);
  else addPairForces<Fene>(links, bond);
}

export function energyOfLinks(): f64 {
  return tethered ? energyOfPairs<Tether>(links, tether) : energyOfPairs<Fene>(links, bond);
}

/** Finds the bead–monomer pairs within `radius` that feel a pair force, grouped by bead. Returns how many. */
export function findContacts(radius: f32): u32 {
  refreshLists();
  prunePairs(radius <= mixedPairs.cutoff ? mixedPairs.near : mixedPairs.wide, radius, contacts);
  return <u32>contacts.size / 4;
}

/** The bead of a contact, counted from the first linker bead. */
export function contactBead(contact: u32): u32 {
  return <u32>((load<u32>(contacts.first + 4 * contact) - system.records) / RECORD) - system.monomers;
}

export function contactMonomer(contact: u32): u32 {
  return <u32>((load<u32>(contacts.second + 4 * contact) - system.records) / RECORD);
}

export function distanceToMonomer(bead: u32, monomer: u32): f32 {
  return sqrt(squaredDistance(recordOf(system.monomers + bead), recordOf(monomer)));
}

function addToVelocity(particle: u32, axis: u32, change: f32): void {
  const velocity = system.velocities + 48 * (particle >> 2) + 16 * axis + 4 * (particle & 3);
  store<f32>(velocity, load<f32>(velocity) + change);
}

/** Gives a bead and a monomer the impulse that a tether between them would in `time`, which may be negative. */
export function kickByTether(bead: u32, monomer: u32, time: f32): void {
  const from = recordOf(system.monomers + bead);
  const to = recordOf(monomer);
  const impulse = time * f32x4.extract_lane(tether.tension(splat(squaredDistance(from, to))), 0);
  for (let axis: u32 = 0; axis < 3; axis++) {
    const unit = axis === 0 ? system.unitX : axis === 1 ? system.unitY : system.unitZ;
    const change =
      impulse * <f32>(load<i32>(to + 4 * axis) - load<i32>(from + 4 * axis)) * f32x4.extract_lane(unit, 0);
    addToVelocity(system.monomers + bead, axis, change);
    addToVelocity(monomer, axis, -change);
  }
}
