// V·σ_ab, positive in tension, summed from the scratch arrays of the passes in a step that is asked to:
//
//     pairs: Σ d_a d_b U′(r)/r        chains: Σ b_a ∂U/∂b_b over bonds b        motion: −Σ v_a v_b
//
// Each thread keeps its own sums. All are whole numbers of grains, so the total is the same however they are grouped.
import { add, mul, splat, sumOfLanes } from '../../numerics/kernel/vector';
import { whole } from './rounding';
import { own, SCRATCH_BYTES, STRESS_SCRATCH } from './scratch';
import { system } from './system';

/** Six vectors: the sums of a_x b_x, a_y b_y, a_z b_z, a_x b_y, a_x b_z and a_y b_z, for four terms at a time. */
const PENDING = STRESS_SCRATCH;
/** Six float64 entries in the same order. */
const SUMS = PENDING + 96;
export const STRESS = memory.data(48, 16);

/** In kT: for one pair, and for the chains or the motion of one tile. */
export const GRAIN: f32 = 1.0 / 1024;
const FINE_GRAIN: f64 = 1.0 / 1048576;

class Measuring {
  isOn: bool = false;
}
export const measuring = new Measuring();

export function beginStress(): void {
  for (let thread: u32 = 0; thread < system.shares; thread++)
    memory.fill(SUMS + thread * SCRATCH_BYTES, 0, 48);
  measuring.isOn = true;
}

export function endStress(): void {
  measuring.isOn = false;
  for (let at: usize = 0; at < 48; at += 8) {
    let total: f64 = 0;
    for (let thread: u32 = 0; thread < system.shares; thread++)
      total += load<f64>(SUMS + thread * SCRATCH_BYTES + at);
    store<f64>(STRESS + at, total);
  }
}

function addProduct(at: usize, a: v128, b: v128): void {
  v128.store(at, add(v128.load(at, PENDING), mul(a, b)), PENDING);
}

export function addProducts(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): void {
  addProduct(own, ax, bx);
  addProduct(own + 16, ay, by);
  addProduct(own + 32, az, bz);
  addProduct(own + 48, ax, by);
  addProduct(own + 64, ax, bz);
  addProduct(own + 80, ay, bz);
}

function settle(n: usize, value: f64): void {
  store<f64>(own + 8 * n, load<f64>(own + 8 * n, SUMS) + value, SUMS);
  v128.store(own + 16 * n, splat(0), PENDING);
}

/** Moves the products of one tile, times `factor`, into the float64 sums. */
export function settleProducts(factor: f64): void {
  for (let n: usize = 0; n < 6; n++)
    settle(n, FINE_GRAIN * nearest((factor / FINE_GRAIN) * sumOfLanes(v128.load(own + 16 * n, PENDING))));
}

function addWhole(at: usize, a: v128, b: v128): void {
  v128.store(at, i32x4.add(v128.load(at, PENDING), whole(mul(a, b))), PENDING);
}

/** As `addProducts`, in whole grains, since which pairs share a batch depends on the lists. */
export function addWholeProducts(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): void {
  addWhole(own, ax, bx);
  addWhole(own + 16, ay, by);
  addWhole(own + 32, az, bz);
  addWhole(own + 48, ax, by);
  addWhole(own + 64, ax, bz);
  addWhole(own + 80, ay, bz);
}

export function settleWholeProducts(factor: f64): void {
  for (let n: usize = 0; n < 6; n++) {
    const sum = own + 16 * n + PENDING;
    const grains = <f64>load<i32>(sum) + load<i32>(sum, 4) + load<i32>(sum, 8) + load<i32>(sum, 12);
    settle(n, factor * GRAIN * grains);
  }
}
