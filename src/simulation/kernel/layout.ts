// Keeps the molecules in order of z. A step then sweeps through the box and through memory together,
// and what it works on at one time fits in the cache, however large the system.
import { allocate } from '../../numerics/kernel/vector';
import { accumulate, increase } from './counting';
import { copyRecord, RECORD, Z } from './record';
import { assignSlot, recordAt, recordOf, system } from './system';

/** Few pairs join two molecules whose middles are further apart along z than this, in σ. */
const LOOK_AHEAD: f32 = 16;
const LAYERS: u32 = 256;
const LAYER_STARTS = memory.data(4 * LAYERS + 4, 4);

let molecules: u32 = 0;
/** The first particle of each molecule, and the end of the last. */
let moleculeStarts: usize = 0;
let order: usize = 0;

/** Returns the address at which to write the molecules' starts. */
export function createMolecules(count: u32): usize {
  molecules = count;
  moleculeStarts = allocate(4 * count + 4);
  order = allocate(4 * count);
  return moleculeStarts;
}

function firstOf(molecule: u32): u32 {
  return load<u32>(moleculeStarts + 4 * molecule);
}

/** The entry of LAYER_STARTS for the layer that holds a molecule's middle. */
function layerOf(molecule: u32): usize {
  const middle = (firstOf(molecule) + firstOf(molecule + 1)) >> 1;
  return LAYER_STARTS + 4 * (load<u32>(recordOf(middle), Z) >> 24);
}

/** A counting sort. The order depends on the positions alone, not on the order before. */
function orderMolecules(): void {
  memory.fill(LAYER_STARTS, 0, 4 * LAYERS + 4);
  for (let molecule: u32 = 0; molecule < molecules; molecule++) increase(layerOf(molecule) + 4, 4);
  accumulate(LAYER_STARTS, LAYERS + 1);
  for (let molecule: u32 = 0; molecule < molecules; molecule++) {
    store<u32>(order + increase(layerOf(molecule), 4), molecule);
  }
}

/** Moves every record to a new slot. All addresses of records are void afterwards. */
export function arrangeMolecules(): void {
  orderMolecules();
  const target = system.backup;
  let slot: u32 = 0;
  for (let rank: u32 = 0; rank < molecules; rank++) {
    const molecule = load<u32>(order + 4 * rank);
    const end = firstOf(molecule + 1);
    let particle = firstOf(molecule);
    const bonded: i16 = particle < system.firstSprung ? -1 : 0;
    for (let record = recordOf(particle); particle < end; particle++, slot++, record += RECORD) {
      copyRecord(record, target + slot * RECORD);
      assignSlot(particle, slot);
      store<i16>(system.bonded + 2 * slot, bonded);
      store<u32>(system.contour + 4 * slot, slot + 2 * rank);
    }
    store<i16>(system.bonded + 2 * (slot - 1), 0);
  }
  memory.copy(target + slot * RECORD, recordAt(slot), (system.padded - slot) * RECORD);
  system.backup = system.records;
  system.records = target;
}

/** The records that pairs will soon ask for, when the sweep is at these `count` slots. */
export function recordsAhead(start: u32, count: u32): usize {
  const slot = start + <u32>((<f32>system.padded * LOOK_AHEAD) / system.edgeZ);
  return recordAt(min(slot % system.padded, system.padded - count));
}
