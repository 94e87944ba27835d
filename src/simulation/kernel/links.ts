import { allocate, mul, splat } from '../../numerics/kernel/vector';
import { bond } from './chains';
import { squaredDistance, vectorOf } from './metric';
import { energyOfPairs, kickPairs, pullTogether } from './pair-forces';
import { PairList } from './pair-list';
import { Fene, Tether } from './potentials';
import { offsetBetween, TAG } from './record';
import { StagedPairs } from './stages';
import { recordOf, system } from './system';

export const tether = new Tether();
const links = new StagedPairs();
const unsorted = new PairList();
/** For each linker bead, its monomer or −1. The reaction rules write here. */
let partners: usize = 0;
let tethered = false;

export function createLinks(): usize {
  const bytes = 4 * (system.particles - system.monomers);
  unsorted.reserve(bytes);
  partners = allocate(bytes);
  return partners;
}

/** Returns whether that can change any tags. */
export function setTethered(asTethers: bool): bool {
  const retags = !asTethers || !tethered;
  tethered = asTethers;
  return retags;
}

/** Takes up the partners. A FENE link replaces the pair force, so its bead takes the monomer's tag. */
export function listLinks(): void {
  let size: usize = 0;
  for (let bead = system.monomers; bead < system.particles; bead++) {
    const monomer = load<i32>(partners + 4 * (bead - system.monomers));
    store<i32>(recordOf(bead), monomer >= 0 && !tethered ? monomer : bead, TAG);
    store<u32>(unsorted.first + size, recordOf(bead));
    store<u32>(unsorted.second + size, recordOf(monomer));
    size += monomer >= 0 ? 4 : 0;
  }
  unsorted.close(size);
  links.sortFrom(unsorted);
}

export function kickLinks(stage: u32, time: f32): void {
  if (tethered) kickPairs<Tether>(links.list, links.start(stage), links.end(stage), tether, time);
  else kickPairs<Fene>(links.list, links.start(stage), links.end(stage), bond, time);
}

export function energyOfLinks(): f64 {
  return tethered
    ? energyOfPairs<Tether>(unsorted, 0, unsorted.size, tether)
    : energyOfPairs<Fene>(unsorted, 0, unsorted.size, bond);
}

/** Gives a bead and a monomer the impulse that a tether between them would in `time`, which may be negative. */
export function kickByTether(bead: u32, monomer: u32, time: f32): void {
  const from = recordOf(system.monomers + bead);
  const to = recordOf(monomer);

  const tension = tether.tension(splat(squaredDistance(from, to)));
  pullTogether(from, to, mul(mul(tension, splat(time)), vectorOf(offsetBetween(from, to))));
}
