// The kernel's entry points. The passes are exported too: that keeps each a function of its own,
// which a profiler can name.
import { largestLane, splat } from '../../numerics/kernel/vector';
import {
  addChainEnergies,
  bond,
  Energies,
  FIRST,
  GRADIENT_X,
  GRADIENT_Y,
  GRADIENT_Z,
  measureBonds,
  setBending,
  stretchBonds,
  sumGradients,
  TILE,
} from './chains';
import { chainForce, drawNoise, driftTile, kickTile, LONGEST_MOVE, NOISE_STATE } from './integrator';
import { addLinkForces, energyOfLinks, tether } from './links';
import {
  beadPairs,
  createNeighbours,
  discardAllLists,
  Interaction,
  mixedPairs,
  monomerPairs,
  noteMovement,
  refreshLists,
} from './neighbours';
import { addPairForces, energyOfPairs } from './pair-forces';
import { LennardJones } from './potentials';
import { createSystem, FORCE, recordOf, system, TAG } from './system';

export { addSecondNeighbours, measureBonds, stretchBonds, sumGradients } from './chains';
export { drawNoise, driftTile, kickTile, setIntegrator } from './integrator';
export {
  addLinkForces,
  contactBead,
  contactMonomer,
  createLinks,
  distanceToMonomer,
  findContacts,
  kickByTether,
  updateLinks,
} from './links';
export {
  anchorsAddress,
  buildWideLists,
  currentSlack,
  discardAllLists,
  largestDrift,
  pruneNearLists,
  refreshLists,
} from './neighbours';

export { findRuns, scanRuns } from './pair-search';

const energies = new Energies();
/** r² at which a FENE bond counts as torn: LAMMPS's limit, where 1 − r²/R₀² reaches −3. */
let torn2: f32 = 0;

/** Advances up to `steps` steps. Returns how many were sound: fewer means that the next one blew up. */
export function advance(steps: i32): i32 {
  for (let step = 0; step < steps; step++) {
    refreshLists();
    addRepulsion();
    addLinkForces();
    const longestMove = moveParticles();
    noteMovement(longestMove);
    if (!(longestMove < LONGEST_MOVE) || largestLane(bond.longest2) >= torn2) return step;
  }
  return steps;
}

export function addRepulsion(): void {
  addPairForces<LennardJones>(monomerPairs.near, monomerPairs.potential);
  addPairForces<LennardJones>(mixedPairs.near, mixedPairs.potential);
  addPairForces<LennardJones>(beadPairs.near, beadPairs.potential);
}

function tileSize(start: u32): u32 {
  return min(TILE, system.padded - start);
}

function moveParticles(): f32 {
  let longestMove: f32 = 0;
  measureBonds(0, tileSize(0));
  for (let start: u32 = 0; start < system.padded; start += TILE) {
    const count = tileSize(start);
    stretchBonds(count);
    sumGradients(count);
    drawNoise(count);
    longestMove = max(longestMove, kickTile(start, count));
    // The next tile's bonds reach back into this one, so they are measured before it moves.
    if (start + TILE < system.padded) measureBonds(start + TILE, tileSize(start + TILE));
    driftTile(start, count);
  }
  return longestMove;
}

function addToForce(record: usize, force: v128): void {
  store<f32>(record, load<f32>(record, FORCE) + f32x4.extract_lane(force, 0), FORCE);
}

/** Leaves the total force in each record, until `clearForces`. Returns the address of the energies. */
export function evaluate(): usize {
  refreshLists();
  addRepulsion();
  addLinkForces();
  energies.pair =
    energyOfPairs<LennardJones>(monomerPairs.near, monomerPairs.potential) +
    energyOfPairs<LennardJones>(mixedPairs.near, mixedPairs.potential) +
    energyOfPairs<LennardJones>(beadPairs.near, beadPairs.potential);
  energies.bond = energyOfLinks();
  energies.angle = 0;
  for (let start: u32 = 0; start < system.padded; start += TILE) {
    const count = tileSize(start);
    measureBonds(start, count);
    stretchBonds(count);
    sumGradients(count);
    addChainEnergies(count, energies);
    for (let n: u32 = 0; n < count; n++) {
      addToForce(recordOf(start + n), chainForce(GRADIENT_X, FIRST + 4 * n));
      addToForce(recordOf(start + n) + 4, chainForce(GRADIENT_Y, FIRST + 4 * n));
      addToForce(recordOf(start + n) + 8, chainForce(GRADIENT_Z, FIRST + 4 * n));
    }
  }
  return changetype<usize>(energies);
}

export function clearForces(): void {
  for (let i: u32 = 0; i < system.padded; i++) v128.store(recordOf(i), splat(0), FORCE);
  bond.longest2 = splat(0);
}

export function create(monomers: u32, particles: u32, edgeX: f64, edgeY: f64, edgeZ: f64): void {
  createSystem(monomers, particles, edgeX, edgeY, edgeZ);
  createNeighbours();
}

/** Declares particles first … end − 1 to be one molecule, the `ordinal`-th. */
export function addMolecule(ordinal: u32, first: u32, end: u32): void {
  for (let i = first; i < end; i++) {
    store<i32>(recordOf(i), i, TAG);
    store<i32>(system.contour + 4 * i, i + 2 * ordinal);
    store<i32>(system.bonded + 4 * i, i + 1 < end ? -1 : 0);
  }
}

export function setBonds(
  stiffness: f32,
  limit: f32,
  bending: f32,
  tetherStiffness: f32,
  tetherLength: f32,
): void {
  bond.set(stiffness, limit);
  torn2 = 4 * limit * limit;
  setBending(bending);
  tether.set(tetherStiffness, tetherLength);
}

/** `beads` is how many of the pair are linker beads. `findContacts` can look as far as `reach`. */
export function setRepulsion(beads: i32, epsilon: f32, sigma: f32, cutoff: f32, core: f32, reach: f32): void {
  const pairs: Interaction = beads === 0 ? monomerPairs : beads === 1 ? mixedPairs : beadPairs;
  pairs.potential.set(epsilon, sigma, cutoff, core);
  pairs.cutoff = cutoff;
  pairs.reach = max(cutoff, reach);
  discardAllLists();
}

export function recordsAddress(): usize {
  return system.records;
}

export function velocitiesAddress(): usize {
  return system.velocities;
}

export function noiseAddress(): usize {
  return NOISE_STATE;
}

/** For the benchmark: how many pairs the near or the wide lists hold. */
export function listedPairs(wide: bool): u32 {
  const bytes = wide
    ? monomerPairs.wide.size + mixedPairs.wide.size + beadPairs.wide.size
    : monomerPairs.near.size + mixedPairs.near.size + beadPairs.near.size;
  return <u32>bytes / 4;
}
