// Forces, energies and the forces' stress, for callers. A force is an impulse over its time.
import { add, mul, splat } from '../../numerics/kernel/vector';
import {
  addChainEnergies,
  addChainStress,
  bondImpulses,
  Energies,
  measureBonds,
  stretchBonds,
  sumGradients,
  tileSize,
} from './chains';
import { clearImpulses, pairImpulses } from './integrator';
import { interactions } from './interactions';
import { energyOfLinks } from './links';
import { refreshNearLists } from './near-lists';
import { refreshLists } from './neighbours';
import { clearLargestForce, energyOfGroups, energyOfPairs, largestForce } from './pair-energies';
import { LennardJones } from './potentials';
import { inBlocks, TILE } from './record';
import { energyOfSprings } from './springs';
import { groupCount } from './stages';
import { kickAllPairs, kickLatePairs } from './step';
import { beginStress, endStress } from './stress';
import { recordAt, system } from './system';

/** The most that one pair's impulse may be, so that the sum of 32 such does not overflow. */
const LARGEST_IMPULSE: f64 = 67108864;

const energies = new Energies();

function addPairEnergies(): void {
  for (let group: u32 = 0; group < groupCount(); group++) refreshNearLists(group);
  for (let n = 0; n < interactions.length; n++) {
    const pairs = interactions[n];
    energies.pair += energyOfPairs<LennardJones>(pairs.late, 0, pairs.late.size, pairs.potential);
    energies.pair += energyOfGroups<LennardJones>(pairs.near, pairs.potential);
  }
  energies.bond += energyOfLinks() + energyOfSprings();
}

/** Turns the pairs' impulses into forces, and adds the chains' own. */
function evaluateTile(start: u32, count: u32, time: f32): void {
  measureBonds(recordAt(start), start, count);
  stretchBonds(count);
  sumGradients(count, 1);
  addChainEnergies(count, energies);
  addChainStress(count, 1);
  for (let n: u32 = 0; n < count; n += 4) {
    const record = recordAt(start + n);
    for (let axis: usize = 0; axis < 3; axis++) {
      const force = add(mul(pairImpulses(record, axis), splat(1 / time)), bondImpulses(4 * n, axis));
      v128.store(forcesAddress() + inBlocks(start + n) + 16 * axis, force);
    }
    clearImpulses(record);
  }
}

export function forcesAddress(): usize {
  return system.spareVelocities;
}

/** Leaves the forces, in blocks like the velocities, at `forcesAddress`. Returns the address of the energies. */
export function evaluate(): usize {
  refreshLists();
  energies.pair = energies.bond = energies.angle = 0;
  clearLargestForce();
  addPairEnergies();
  // The longest power of two that keeps the impulses in range gives the forces their finest step.
  const time = <f32>Math.pow(2, Math.floor(Math.log2(LARGEST_IMPULSE / max<f64>(largestForce, 1))));
  beginStress();
  kickLatePairs(time);
  for (let group: u32 = 0; group < groupCount(); group++) kickAllPairs(group, time);
  for (let start: u32 = 0; start < system.padded; start += TILE) evaluateTile(start, tileSize(start), time);
  endStress();
  return changetype<usize>(energies);
}
