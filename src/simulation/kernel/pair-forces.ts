// Pair forces in three short passes over a batch. One loop would wait on its own long chain of results.
import {
  add,
  lanes0,
  lanes1,
  lanes2,
  lanes3,
  mul,
  splat,
  squaredLength,
  sub,
} from '../../numerics/kernel/vector';
import { alongX, alongY, alongZ, squaredDistance } from './metric';
import { PairList, pairOffset } from './pair-list';
import { VELOCITY } from './record';
import { addWholeProducts, GRAIN, measuring, OF_PAIRS, settleWholeProducts } from './stress';

/** Bytes of a list taken at once, and so in each scratch array. */
const BATCH: usize = 512;
const X = memory.data(4 * BATCH, 16);
const Y = X + BATCH;
const Z = X + 2 * BATCH;
const PULL = X + 3 * BATCH;

export function pullTogether(first: usize, second: usize, impulse: v128): void {
  v128.store(first, add(v128.load(first, VELOCITY), impulse), VELOCITY);
  v128.store(second, sub(v128.load(second, VELOCITY), impulse), VELOCITY);
}

/** d = r_j − r_i and r², for `size` bytes of a list. */
export function measurePairs(first: usize, second: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += 16, first += 16, second += 16) {
    const a = pairOffset(first, second, 0);
    const b = pairOffset(first, second, 1);
    const c = pairOffset(first, second, 2);
    const d = pairOffset(first, second, 3);
    const u = lanes0(a, b, c, d);
    const v = lanes1(a, b, c, d);
    const w = lanes2(a, b, c, d);
    const x = alongX(u, v, w);
    const y = alongY(u, v, w);
    const z = alongZ(u, v, w);
    v128.store(at, x, X);
    v128.store(at, y, Y);
    v128.store(at, z, Z);
    v128.store(at, squaredLength(x, y, z), PULL);
  }
}

/** Turns r² into time·U′(r)/r. */
function findPulls<Potential>(size: usize, potential: Potential, time: f32): void {
  const duration = splat(time);
  for (let at: usize = 0; at < size; at += 16)
    v128.store(at, mul(duration, potential.tension(v128.load(at, PULL))), PULL);
}

export function pullPairs(i: usize, j: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += 16, i += 16, j += 16) {
    const pull = v128.load(at, PULL);
    const px = mul(pull, v128.load(at, X));
    const py = mul(pull, v128.load(at, Y));
    const pz = mul(pull, v128.load(at, Z));
    pullTogether(load<u32>(i), load<u32>(j), lanes0(px, py, pz, pz));
    pullTogether(load<u32>(i, 4), load<u32>(j, 4), lanes1(px, py, pz, pz));
    pullTogether(load<u32>(i, 8), load<u32>(j, 8), lanes2(px, py, pz, pz));
    pullTogether(load<u32>(i, 12), load<u32>(j, 12), lanes3(px, py, pz, pz));
  }
}

export function addPairStress(size: usize, time: f32): void {
  const perGrain = splat(1 / (time * GRAIN));
  for (let at: usize = 0; at < size; at += 16) {
    const pull = mul(perGrain, v128.load(at, PULL));
    const x = v128.load(at, X);
    const y = v128.load(at, Y);
    const z = v128.load(at, Z);
    addWholeProducts(x, y, z, mul(pull, x), mul(pull, y), mul(pull, z));
  }
  settleWholeProducts(OF_PAIRS);
}

/** v_i += time·d·U′(r)/r and v_j −= the same, with d = r_j − r_i, for the pairs from byte `start` to `end`. */
export function kickPairs<Potential>(
  list: PairList,
  start: usize,
  end: usize,
  potential: Potential,
  time: f32,
): void {
  for (let at = start; at < end; at += BATCH) {
    const size = min(BATCH, end - at);
    measurePairs(list.first + at, list.second + at, size);
    findPulls<Potential>(size, potential, time);
    pullPairs(list.first + at, list.second + at, size);
    if (measuring.isOn) addPairStress(size, time);
  }
}

export function energyOfPairs<Potential>(
  list: PairList,
  start: usize,
  end: usize,
  potential: Potential,
): f64 {
  let energy: f64 = 0;
  for (let at = start; at < end; at += 4) {
    energy += potential.energy(squaredDistance(load<u32>(list.first + at), load<u32>(list.second + at)));
  }
  return energy;
}
