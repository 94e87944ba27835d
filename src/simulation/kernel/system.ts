import { allocate, lanes0, splat } from '../../numerics/kernel/vector';

/**
 * A particle is one 32-byte record, so that a pair touches two cache lines and no more:
 *
 *     x y z tag      fixed-point position; two particles with one tag feel no pair force
 *     vx vy vz –     velocity, half a step behind the position
 *
 * Forces are not stored: each pass adds its impulse to the velocity. Records are kept in order of
 * place (layout.ts), so a record's slot is not its particle's number.
 */
export const RECORD: usize = 32;
export const VELOCITY: usize = 16;
export const TAG: usize = 12;

/** Passes read this many entries beyond either end of the slots. */
const HALO: usize = 8;

class System {
  /** Length of one fixed-point unit along each axis, in all lanes. */
  unitX: v128 = splat(0);
  unitY: v128 = splat(0);
  unitZ: v128 = splat(0);
  edgeX: f32 = 0;
  edgeY: f32 = 0;
  edgeZ: f32 = 0;
  monomers: u32 = 0;
  particles: u32 = 0;
  /** `particles`, rounded up to a multiple of four. The extra ones move, but interact with nothing. */
  padded: u32 = 0;
  records: usize = 0;
  /** Room for a second copy of the records. The two swap at each rearrangement, and `evaluate` saves them here. */
  backup: usize = 0;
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

export function createSystem(monomers: u32, particles: u32, edgeX: f64, edgeY: f64, edgeZ: f64): void {
  const period: f64 = 4294967296;
  system.monomers = monomers;
  system.particles = particles;
  system.padded = (particles + 3) & ~3;
  system.edgeX = <f32>edgeX;
  system.edgeY = <f32>edgeY;
  system.edgeZ = <f32>edgeZ;
  system.unitX = splat(<f32>(edgeX / period));
  system.unitY = splat(<f32>(edgeY / period));
  system.unitZ = splat(<f32>(edgeZ / period));
  system.records = allocateWithHalo(RECORD);
  system.backup = allocateWithHalo(RECORD);
  system.slots = allocateWithHalo(4);
  system.occupants = allocateWithHalo(4);
  system.bonded = allocateWithHalo(2);
  system.contour = allocateWithHalo(4);
  for (let particle: u32 = 0; particle < system.padded; particle++) {
    assignSlot(particle, particle);
    store<u32>(recordAt(particle), particle, TAG);
  }
}

/** The three unit lengths in one vector, for a pass that holds x, y and z together. */
export function unitLengths(): v128 {
  return lanes0(system.unitX, system.unitY, system.unitZ, system.unitZ);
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
export function spareRecord(): usize {
  return system.records - HALO * RECORD;
}

/** Minimum-image fixed-point vector from one position to another; lane 3 is the difference of tags. */
export function offsetBetween(from: usize, to: usize): v128 {
  return i32x4.sub(v128.load(to), v128.load(from));
}

export function squaredDistance(from: usize, to: usize): f32 {
  const x = <f32>(load<i32>(to) - load<i32>(from)) * f32x4.extract_lane(system.unitX, 0);
  const y = <f32>(load<i32>(to, 4) - load<i32>(from, 4)) * f32x4.extract_lane(system.unitY, 0);
  const z = <f32>(load<i32>(to, 8) - load<i32>(from, 8)) * f32x4.extract_lane(system.unitZ, 0);
  return x * x + y * y + z * z;
}
