// The kernel's entry points. The passes are exported too: that keeps each a function of its own,
// which a profiler can name.
import { bond, setBending } from './chains';
import { createEdges } from './edges';
import { interactions } from './interactions';
import { listLinks, setTethered, tether } from './links';
import { discardNearLists } from './near-lists';
import { createNeighbours, discardAllLists, discardLateLists } from './neighbours';
import { NOISE_STATE } from './noise';
import { createRepulsion } from './repulsion';
import { createShares } from './shares';
import { createSprings, setSpring } from './springs';
import { createStages, cutStages } from './stages';
import { createSystem, system } from './system';

export { anchorsAddress, findStrays } from './anchors';
export { addChainStress, addSecondNeighbours, measureBonds, stretchBonds, sumGradients } from './chains';
export { contactBead, contactMonomer, distanceToMonomer, findContacts } from './contacts';
export { noteStrain, wrapTilt } from './deformation';
export { evaluate, forcesAddress } from './evaluation';
export { driftTile, kickTile, kickTileBySpecies, setThermostat, setTimestep } from './integrator';
export { addKineticStress } from './kinetic-stress';
export { arrangeMolecules, createMolecules } from './layout';
export { createLinks, kickByTether } from './links';
export { currentSlack, refreshLists, renewLists } from './neighbours';
export { drawNoise } from './noise';
export { addPairStress, measurePairs, pullFirsts, pullPairs } from './pair-forces';
export { queueRuns, scanLongRuns, scanRuns } from './pair-search';
export { POSITION, RECORD } from './record';
export { becomeHelper } from './scratch';
export { resizeShare, runShare } from './shares';
export { setSkins } from './skins';
export { advance } from './step';
export { STRESS } from './stress';
export { setBox } from './system';
export { setStrainSinceAnchors, strainSinceAnchors } from './wide-lists';

export function create(firstB: u32, monomers: u32, particles: u32, shares: u32): void {
  createSystem(firstB, monomers, particles);
  createShares(shares);
  createStages();
  cutStages();
  createEdges();
  createSprings();
  createRepulsion();
  createNeighbours();
}

export function setBonds(
  stiffness: f32,
  limit: f32,
  bending: f32,
  tetherStiffness: f32,
  tetherLength: f32,
  linkerSpring: f32,
  core: f32,
): void {
  bond.set(stiffness, limit, core);
  setSpring(linkerSpring, core);
  discardAllLists();
  setBending(bending);
  tether.set(tetherStiffness, tetherLength);
}

/** `beads` is how many of the pair are linker beads. `findContacts` can look as far as `reach`. */
export function setRepulsion(beads: i32, epsilon: f32, sigma: f32, cutoff: f32, core: f32, reach: f32): void {
  const pairs = interactions[beads];
  pairs.potential.set(epsilon, sigma, cutoff, core);
  pairs.reach = max(cutoff, reach);
  discardAllLists();
}

/** Takes up the partners that the reaction rules wrote. */
export function updateLinks(asTethers: bool): void {
  if (setTethered(asTethers)) {
    discardNearLists();
    discardLateLists();
  }
  listLinks();
}

/** Records and velocities move whenever the wide lists are rebuilt. */
export function recordsAddress(): usize {
  return system.records;
}

export function velocitiesAddress(): usize {
  return system.velocities;
}

export function slotsAddress(): usize {
  return system.slots;
}

export function noiseAddress(): usize {
  return NOISE_STATE;
}

/** For tests and the benchmark: how many pairs the lists of one level hold, with 0 for near, 1 for wide and 2 for late. */
export function listedPairs(level: i32): u32 {
  let count: u32 = 0;
  for (let n = 0; n < interactions.length; n++) {
    const pairs = interactions[n];
    count += level === 0 ? pairs.near.count() : level === 1 ? pairs.wide.count() : <u32>pairs.late.size / 4;
  }
  return count;
}
