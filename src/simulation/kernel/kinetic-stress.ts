// The velocity at the positions' own time is half way from that before a step's impulses to that after them.
import { add, lanes0, lanes1, lanes2, sub } from '../../numerics/kernel/vector';
import { SUMS } from './integrator';
import { RECORD, VELOCITY } from './record';
import { addProducts, OF_MOTION, settleProducts } from './stress';
import { recordAt, system } from './system';

export function keepVelocities(): void {
  memory.copy(system.backup, system.records, system.padded * RECORD);
}

/** Twice that velocity, for particle n of a tile that has been kicked. */
function doubled(start: u32, n: u32): v128 {
  const before = v128.load(system.backup + (start + n) * RECORD, VELOCITY);
  return add(before, sub(v128.load(16 * n, SUMS), v128.load(recordAt(start + n), VELOCITY)));
}

export function addKineticStress(start: u32, count: u32): void {
  for (let n: u32 = 0; n < count; n += 4) {
    const a = doubled(start, n);
    const b = doubled(start, n + 1);
    const c = doubled(start, n + 2);
    const d = doubled(start, n + 3);
    const isReal = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(system.particles - start - n));
    const x = v128.and(lanes0(a, b, c, d), isReal);
    const y = v128.and(lanes1(a, b, c, d), isReal);
    const z = v128.and(lanes2(a, b, c, d), isReal);
    addProducts(x, y, z, x, y, z);
  }
  settleProducts(OF_MOTION, -0.25);
}
