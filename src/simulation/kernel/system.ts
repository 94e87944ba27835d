// The particles' records and what is known of each. Records are kept in order of place (layout.ts), so a
// record's slot is not its particle's number.
import { allocate } from '../../numerics/kernel/vector';
import { setMetric } from './metric';
import { BLOCK, RECORD, TAG } from './record';

/** Passes read this many entries beyond either end of the slots. */
const HALO: usize = 8;

class System {
  edgeX: f32 = 0;
  edgeY: f32 = 0;
  edgeZ: f32 = 0;
  /** How far the box leans along x, for each unit of y. */
  shear: f32 = 0;
  /** The distance between the two faces that x crosses. */
  widthX: f32 = 0;
  /** No offset of one whole period, in any direction, is shorter than this. */
  leastStretch: f32 = 0;
  isNearlyCubic: bool = false;
  firstB: u32 = 0;
  monomers: u32 = 0;
  /** From this particle on, beads are joined by springs and not by the chain passes. */
  firstSprung: u32 = 0;
  particles: u32 = 0;
  /** `particles`, rounded up to a multiple of four. The extra ones move, but interact with nothing. */
  padded: u32 = 0;
  /** How many parts the slots are cut into, for threads. */
  shares: u32 = 1;
  records: usize = 0;
  velocities: usize = 0;
  /** Room for second copies, which swap with the first at each rearrangement. */
  spareRecords: usize = 0;
  spareVelocities: usize = 0;
  /** Per particle, its slot. */
  slots: usize = 0;
  /** Per slot, its particle. */
  occupants: usize = 0;
  /** Per slot, 16 bits, all set if it is bonded to the next. */
  bonded: usize = 0;
  /** Per slot, a count along its molecule that jumps by more than two between molecules. */
  contour: usize = 0;
}

export const system = new System();

function allocateWithHalo(bytesPerSlot: usize): usize {
  return allocate((system.padded + 2 * HALO) * bytesPerSlot) + HALO * bytesPerSlot;
}

export function setBox(edgeX: f64, edgeY: f64, edgeZ: f64, tilt: f64): void {
  const shear = tilt / edgeY;
  system.edgeX = <f32>edgeX;
  system.edgeY = <f32>edgeY;
  system.edgeZ = <f32>edgeZ;
  system.shear = <f32>shear;
  system.widthX = <f32>(edgeX / sqrt(1 + shear * shear));
  system.leastStretch = <f32>(min(edgeX, min(edgeY, edgeZ)) / (1 + abs(shear)));
  system.isNearlyCubic = max(edgeX, max(edgeY, edgeZ)) < 1.1 * system.leastStretch;
  setMetric(edgeX, edgeY, edgeZ, tilt);
}

export function createSystem(firstB: u32, monomers: u32, particles: u32): void {
  system.firstB = firstB;
  system.monomers = monomers;
  system.particles = particles;
  system.padded = (particles + 3) & ~3;
  system.records = allocateWithHalo(RECORD);
  system.spareRecords = allocateWithHalo(RECORD);
  system.velocities = allocateWithHalo(BLOCK / 4);
  system.spareVelocities = allocateWithHalo(BLOCK / 4);
  system.slots = allocateWithHalo(4);
  system.occupants = allocateWithHalo(4);
  system.bonded = allocateWithHalo(2);
  system.contour = allocateWithHalo(4);
  for (let particle: u32 = 0; particle < system.padded; particle++) {
    assignSlot(particle, particle);
    store<u32>(recordAt(particle), particle, TAG);
  }
}

export function assignSlot(particle: u32, slot: u32): void {
  store<u32>(system.slots + 4 * particle, slot);
  store<u32>(system.occupants + 4 * slot, particle);
}

export function recordAt(slot: u32): usize {
  return system.records + slot * RECORD;
}

export function recordOf(particle: u32): usize {
  return recordAt(load<u32>(system.slots + 4 * particle));
}

export function slotOf(record: usize): u32 {
  return <u32>((record - system.records) / RECORD);
}

export function particleOf(record: usize): u32 {
  return load<u32>(system.occupants + 4 * slotOf(record));
}

/** A record in the halo. Paired with itself it feels no force, so it pads lists to whole vectors. */
export function idleRecord(): usize {
  return system.records - HALO * RECORD;
}
