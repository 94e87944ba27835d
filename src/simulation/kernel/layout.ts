// Keeps the molecules in order of z. A step then sweeps through the box and through memory together,
// and what it works on at one time fits in the cache, however large the system.
import { allocate } from '../../numerics/kernel/vector';
import { accumulate, increase } from './counting';
import { inBlocks, RECORD, Z } from './record';
import { inParallel, Share } from './shares';
import { assignSlot, recordAt, recordOf, slotOf, system } from './system';

/** Few pairs join two molecules whose middles are further apart along z than this, in σ. */
const LOOK_AHEAD: f32 = 16;
const LAYERS: u32 = 256;
const LAYER_STARTS = memory.data(4 * LAYERS + 4, 4);

let molecules: u32 = 0;
/** The first particle of each molecule, and the end of the last. */
let moleculeStarts: usize = 0;
let layers: usize = 0;
let order: usize = 0;
/** For each place in the order, the molecule's first slot. */
let firstSlots: usize = 0;

/** Returns the address at which to write the molecules' starts. */
export function createMolecules(count: u32): usize {
  molecules = count;
  moleculeStarts = allocate(4 * count + 4);
  layers = allocate(count);
  order = allocate(4 * count);
  firstSlots = allocate(4 * count + 4);
  return moleculeStarts;
}

function firstOf(molecule: u32): u32 {
  return load<u32>(moleculeStarts + 4 * molecule);
}

/** A molecule is in the layer that holds its middle. */
function findLayers(share: Share): void {
  const end = share.endOf(molecules);
  for (let molecule = share.firstOf(molecules); molecule < end; molecule++) {
    const middle = (firstOf(molecule) + firstOf(molecule + 1)) >> 1;
    store<u8>(layers + molecule, load<u32>(recordOf(middle), Z) >> 24);
  }
}

/** The entry of LAYER_STARTS for a molecule's layer. */
function layerOf(molecule: u32): usize {
  return LAYER_STARTS + 4 * <u32>load<u8>(layers + molecule);
}

/** A counting sort. The order depends on the positions alone, not on the order before. */
function orderMolecules(): void {
  inParallel(findLayers);
  memory.fill(LAYER_STARTS, 0, 4 * LAYERS + 4);
  for (let molecule: u32 = 0; molecule < molecules; molecule++) increase(layerOf(molecule) + 4, 4);
  accumulate(LAYER_STARTS, LAYERS + 1);
  for (let molecule: u32 = 0; molecule < molecules; molecule++) {
    store<u32>(order + increase(layerOf(molecule), 4), molecule);
  }
  for (let rank: u32 = 0; rank < molecules; rank++) {
    const molecule = load<u32>(order + 4 * rank);
    store<u32>(firstSlots + 4 * rank + 4, firstOf(molecule + 1) - firstOf(molecule));
  }
  accumulate(firstSlots, molecules + 1);
}

function copyToSpare(from: u32, to: u32): void {
  v128.store(system.spareRecords + to * RECORD, v128.load(recordAt(from)));
  const source = system.velocities + inBlocks(from);
  const target = system.spareVelocities + inBlocks(to);
  store<f32>(target, load<f32>(source));
  store<f32>(target, load<f32>(source, 16), 16);
  store<f32>(target, load<f32>(source, 32), 32);
}

function moveMolecules(share: Share): void {
  const endRank = share.endOf(molecules);
  for (let rank = share.firstOf(molecules); rank < endRank; rank++) {
    let slot = load<u32>(firstSlots + 4 * rank);
    const molecule = load<u32>(order + 4 * rank);
    const end = firstOf(molecule + 1);
    let particle = firstOf(molecule);
    const bonded: i16 = particle < system.firstSprung ? -1 : 0;
    for (let from = slotOf(recordOf(particle)); particle < end; particle++, slot++, from++) {
      copyToSpare(from, slot);
      assignSlot(particle, slot);
      store<i16>(system.bonded + 2 * slot, bonded);
      store<u32>(system.contour + 4 * slot, slot + 2 * rank);
    }
    store<i16>(system.bonded + 2 * (slot - 1), 0);
  }
}

/** Moves every record to a new slot. All addresses of records are void afterwards. */
export function arrangeMolecules(): void {
  orderMolecules();
  inParallel(moveMolecules);
  for (let slot = system.particles; slot < system.padded; slot++) copyToSpare(slot, slot);
  const records = system.records;
  const velocities = system.velocities;
  system.records = system.spareRecords;
  system.velocities = system.spareVelocities;
  system.spareRecords = records;
  system.spareVelocities = velocities;
}

/** The records that pairs will soon ask for, when the sweep is at these `count` slots. */
export function recordsAhead(share: Share, start: u32, count: u32): usize {
  const lead = <u32>((<f32>system.padded * LOOK_AHEAD) / system.edgeZ);
  const slot = share.start + ((start - share.start + lead) % (share.end - share.start));
  return recordAt(min(slot, share.end - count));
}
