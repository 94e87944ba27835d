import { allocate, splat } from '../../numerics/kernel/vector';

/**
 * A particle is one 32-byte record, so that a pair touches two cache lines and no more:
 *
 *     x y z tag      fixed-point position; two particles with one tag feel no pair force
 *     fx fy fz –     force from pairs and links, summed afresh at each step
 */
export const RECORD: usize = 32;
export const FORCE: usize = 16;
export const TAG: usize = 12;

/** Passes read this many entries beyond either end of the particles. */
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
  /** `particles`, rounded up to a multiple of four. The extra ones interact with nothing. */
  padded: u32 = 0;
  records: usize = 0;
  /** Blocks of four particles: vx[4], vy[4], vz[4], half a step behind the positions. */
  velocities: usize = 0;
  /** Per particle, all bits set if it is bonded to the next. */
  bonded: usize = 0;
  /** Per particle, a count along its molecule that jumps by more than two between molecules. */
  contour: usize = 0;
}

export const system = new System();

export function createSystem(monomers: u32, particles: u32, edgeX: f64, edgeY: f64, edgeZ: f64): void {
  const period: f64 = 4294967296;
  const padded = (particles + 3) & ~3;
  system.monomers = monomers;
  system.particles = particles;
  system.padded = padded;
  system.edgeX = <f32>edgeX;
  system.edgeY = <f32>edgeY;
  system.edgeZ = <f32>edgeZ;
  system.unitX = splat(<f32>(edgeX / period));
  system.unitY = splat(<f32>(edgeY / period));
  system.unitZ = splat(<f32>(edgeZ / period));
  system.records = allocate((padded + 2 * HALO) * RECORD) + HALO * RECORD;
  system.bonded = allocate((padded + 2 * HALO) * 4) + HALO * 4;
  system.velocities = allocate(padded * 12);
  system.contour = allocate(padded * 4);
}

export function recordOf(particle: u32): usize {
  return system.records + particle * RECORD;
}

/** A record in the halo. Paired with itself it feels no force, so it pads lists to whole vectors. */
export function spareRecord(): usize {
  return system.records - HALO * RECORD;
}

/** Minimum-image fixed-point vector from one record to another; lane 3 is the difference of tags. */
export function offsetBetween(from: usize, to: usize): v128 {
  return i32x4.sub(v128.load(to), v128.load(from));
}

export function squaredDistance(from: usize, to: usize): f32 {
  const x = <f32>(load<i32>(to) - load<i32>(from)) * f32x4.extract_lane(system.unitX, 0);
  const y = <f32>(load<i32>(to, 4) - load<i32>(from, 4)) * f32x4.extract_lane(system.unitY, 0);
  const z = <f32>(load<i32>(to, 8) - load<i32>(from, 8)) * f32x4.extract_lane(system.unitZ, 0);
  return x * x + y * y + z * z;
}
