// V·σ_ab, positive in tension, summed from the scratch arrays of the passes in a step that is asked to:
//
//     pairs: Σ d_a d_b U′(r)/r        chains: Σ b_a ∂U/∂b_b over bonds b        motion: −Σ v_a v_b
import { add, mul, splat, sumOfLanes } from '../../numerics/kernel/vector';

/** Sums of a_x b_x, a_y b_y, a_z b_z, a_x b_y, a_x b_z and a_y b_z, for four terms at a time. */
class Tensor {
  xx: v128 = splat(0);
  yy: v128 = splat(0);
  zz: v128 = splat(0);
  xy: v128 = splat(0);
  xz: v128 = splat(0);
  yz: v128 = splat(0);
}

const pending = new Tensor();
/** Six float64 entries for each part. */
export const STRESS = memory.data(144, 16);
export const OF_PAIRS = STRESS;
export const OF_CHAINS = STRESS + 48;
export const OF_MOTION = STRESS + 96;

class Measuring {
  isOn: bool = false;
}
export const measuring = new Measuring();

export function beginStress(): void {
  memory.fill(STRESS, 0, 144);
  measuring.isOn = true;
}

export function addProducts(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): void {
  const sums = pending;
  sums.xx = add(sums.xx, mul(ax, bx));
  sums.yy = add(sums.yy, mul(ay, by));
  sums.zz = add(sums.zz, mul(az, bz));
  sums.xy = add(sums.xy, mul(ax, by));
  sums.xz = add(sums.xz, mul(ax, bz));
  sums.yz = add(sums.yz, mul(ay, bz));
}

/** Moves the products of one batch, times `factor`, into a part's float64 sums. */
export function settleProducts(part: usize, factor: f64): void {
  for (let n: usize = 0; n < 6; n++) {
    const sum = changetype<usize>(pending) + 16 * n;
    store<f64>(part + 8 * n, load<f64>(part + 8 * n) + factor * sumOfLanes(v128.load(sum)));
    v128.store(sum, splat(0));
  }
}

/** The unit of `addWholeProducts`, in kT. */
export const GRAIN: f32 = 1.0 / 1024;

function addWhole(sum: v128, a: v128, b: v128): v128 {
  return i32x4.add(sum, i32x4.trunc_sat_f32x4_s(f32x4.nearest(mul(a, b))));
}

/**
 * As `addProducts`, in whole grains. A near list holds more or fewer idle pairs according to when it
 * was pruned, and only a sum of integers is the same however its terms are grouped.
 */
export function addWholeProducts(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): void {
  const sums = pending;
  sums.xx = addWhole(sums.xx, ax, bx);
  sums.yy = addWhole(sums.yy, ay, by);
  sums.zz = addWhole(sums.zz, az, bz);
  sums.xy = addWhole(sums.xy, ax, by);
  sums.xz = addWhole(sums.xz, ax, bz);
  sums.yz = addWhole(sums.yz, ay, bz);
}

export function settleWholeProducts(part: usize): void {
  for (let n: usize = 0; n < 6; n++) {
    const sum = changetype<usize>(pending) + 16 * n;
    const grains = <f64>load<i32>(sum) + load<i32>(sum, 4) + load<i32>(sum, 8) + load<i32>(sum, 12);
    store<f64>(part + 8 * n, load<f64>(part + 8 * n) + GRAIN * grains);
    v128.store(sum, splat(0));
  }
}
