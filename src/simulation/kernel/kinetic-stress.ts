// The velocity at the positions' own time is half way from that before a step's impulses to that after them.
import { add, mul, splat } from '../../numerics/kernel/vector';
import { bondImpulses } from './chains';
import { pairImpulses } from './integrator';
import { inBlocks, PER_IMPULSE } from './record';
import { own } from './scratch';
import { addProducts, settleProducts } from './stress';
import { recordAt, system } from './system';

/** That velocity along one axis, for the four slots from `n` on in a tile that is about to be kicked. */
function present(start: u32, n: u32, axis: usize): v128 {
  const ofPairs = mul(splat(1 / PER_IMPULSE), pairImpulses(recordAt(start + n), axis));
  const before = v128.load(system.velocities + inBlocks(start + n) + 16 * axis);
  const isReal = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(system.particles - start - n));
  return v128.and(add(before, mul(splat(0.5), add(ofPairs, bondImpulses(own + 4 * n, axis)))), isReal);
}

export function addKineticStress(start: u32, count: u32): void {
  for (let n: u32 = 0; n < count; n += 4) {
    const x = present(start, n, 0);
    const y = present(start, n, 1);
    const z = present(start, n, 2);
    addProducts(x, y, z, x, y, z);
  }
  settleProducts(-1);
}
