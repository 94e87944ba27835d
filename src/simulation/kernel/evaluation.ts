// Forces, energies and the forces' stress, for callers. A force is the impulse that a particle at rest gets in unit time.
import { add, splat, sub } from '../../numerics/kernel/vector';
import {
  addChainEnergies,
  addChainStress,
  Energies,
  forgetTears,
  GRADIENTS,
  measureBonds,
  stretchBonds,
  sumGradients,
  TILE,
  tileSize,
} from './chains';
import { interactions } from './interactions';
import { energyOfLinks } from './links';
import { refreshLists } from './neighbours';
import { energyOfPairs } from './pair-forces';
import { LennardJones } from './potentials';
import { RECORD, VELOCITY } from './record';
import { energyOfSprings } from './springs';
import { stageCount } from './stages';
import { kickLatePairs, kickStage } from './step';
import { beginStress, measuring } from './stress';
import { recordAt, system } from './system';

const energies = new Energies();

function evaluatePairs(): void {
  kickLatePairs(1);
  for (let stage: u32 = 0; stage < stageCount(); stage++) kickStage(stage, 1);
  for (let n = 0; n < interactions.length; n++) {
    const pairs = interactions[n];
    const near = pairs.near;
    energies.pair += energyOfPairs<LennardJones>(pairs.late, 0, pairs.late.size, pairs.potential);
    for (let stage: u32 = 0; stage < stageCount(); stage++) {
      energies.pair += energyOfPairs<LennardJones>(
        near.list,
        near.start(stage),
        near.end(stage),
        pairs.potential,
      );
    }
  }
  energies.bond += energyOfLinks() + energyOfSprings();
}

function evaluateTile(start: u32, count: u32): void {
  measureBonds(start, count);
  stretchBonds(count);
  sumGradients(count, 1);
  addChainEnergies(count, energies);
  addChainStress(count, 1);
  for (let n: u32 = 0; n < count; n++) {
    const force = sub(v128.load(GRADIENTS + 16 * n), v128.load(GRADIENTS + 16 * n - 16));
    const record = recordAt(start + n);
    v128.store(record, add(v128.load(record, VELOCITY), force), VELOCITY);
  }
}

/** Leaves the force in place of each velocity, until `endEvaluation`. Returns the address of the energies. */
export function evaluate(): usize {
  refreshLists();
  memory.copy(system.backup, system.records, system.padded * RECORD);
  for (let slot: u32 = 0; slot < system.padded; slot++) v128.store(recordAt(slot), splat(0), VELOCITY);
  energies.pair = energies.bond = energies.angle = 0;
  beginStress();
  evaluatePairs();
  for (let start: u32 = 0; start < system.padded; start += TILE) evaluateTile(start, tileSize(start));
  measuring.isOn = false;
  return changetype<usize>(energies);
}

export function endEvaluation(): void {
  memory.copy(system.records, system.backup, system.padded * RECORD);
  forgetTears();
}
