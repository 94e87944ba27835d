// Pair forces in three short passes over a batch. One loop would wait on its own long chain of results.
import {
  lanes0,
  lanes1,
  lanes2,
  lanes3,
  larger,
  largestLane,
  mul,
  splat,
  squaredLength,
} from '../../numerics/kernel/vector';
import { alongX, alongY, alongZ } from './metric';
import { PairList, pairOffset } from './pair-list';
import { IMPULSE } from './record';
import { QUICK_LIMIT, quickWhole, roundingVector, whole } from './rounding';
import { own, PAIR_SCRATCH } from './scratch';
import { StagedPairs } from './staged-pairs';
import { stageCount } from './stages';
import { addWholeProducts, GRAIN, measuring, settleWholeProducts } from './stress';

/** Bytes of a list taken at once, and so in each scratch array. */
const BATCH: usize = 512;
const X = PAIR_SCRATCH;
const Y = X + BATCH;
const Z = X + 2 * BATCH;
const PULL = X + 3 * BATCH;

function addTo(record: usize, impulse: v128): void {
  v128.store(record, i32x4.add(v128.load(record, IMPULSE), impulse), IMPULSE);
}

function pullTogether(first: usize, second: usize, impulse: v128): void {
  addTo(first, impulse);
  v128.store(second, i32x4.sub(v128.load(second, IMPULSE), impulse), IMPULSE);
}

/** d = r_j − r_i and r², for `size` bytes of a list. */
export function measurePairs(first: usize, second: usize, size: usize): void {
  for (let at = own, end = own + size; at < end; at += 16, first += 16, second += 16) {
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

/** Turns r² into time·U′(r)/r. Returns whether every impulse is small enough for `quickWhole`. */
function findPulls<Potential>(size: usize, potential: Potential, time: f32): bool {
  const duration = splat(time);
  let largest2 = splat(0);
  for (let at = own, end = own + size; at < end; at += 16) {
    const r2 = v128.load(at, PULL);
    const pull = mul(duration, potential.tension(r2));
    v128.store(at, pull, PULL);
    largest2 = larger(largest2, mul(mul(pull, pull), r2));
  }
  return largestLane(largest2) < QUICK_LIMIT * QUICK_LIMIT;
}

/** One component for four pairs. A pair that is taken the other way round gets exactly the opposite. */
function impulses(at: usize, component: usize, rounder: v128): v128 {
  return quickWhole(mul(v128.load(at, PULL), v128.load(at + component)), rounder);
}

export function pullPairs(i: usize, j: usize, size: usize): void {
  const rounder = roundingVector();
  for (let at = own, end = own + size; at < end; at += 16, i += 16, j += 16) {
    const px = impulses(at, X, rounder);
    const py = impulses(at, Y, rounder);
    const pz = impulses(at, Z, rounder);
    pullTogether(load<u32>(i), load<u32>(j), lanes0(px, py, pz, pz));
    pullTogether(load<u32>(i, 4), load<u32>(j, 4), lanes1(px, py, pz, pz));
    pullTogether(load<u32>(i, 8), load<u32>(j, 8), lanes2(px, py, pz, pz));
    pullTogether(load<u32>(i, 12), load<u32>(j, 12), lanes3(px, py, pz, pz));
  }
}

/** As `pullPairs`, but the second of each pair is left to the share that owns it. */
export function pullFirsts(i: usize, size: usize): void {
  const rounder = roundingVector();
  for (let at = own, end = own + size; at < end; at += 16, i += 16) {
    const px = impulses(at, X, rounder);
    const py = impulses(at, Y, rounder);
    const pz = impulses(at, Z, rounder);
    addTo(load<u32>(i), lanes0(px, py, pz, pz));
    addTo(load<u32>(i, 4), lanes1(px, py, pz, pz));
    addTo(load<u32>(i, 8), lanes2(px, py, pz, pz));
    addTo(load<u32>(i, 12), lanes3(px, py, pz, pz));
  }
}

/** The same impulses, a pair at a time, for a batch in which some are large. */
function pullHard(i: usize, j: usize, size: usize, isBorder: bool): void {
  for (let n: usize = 0; n < size; n += 4) {
    const at = own + n;
    const offset = f32x4(load<f32>(at, X), load<f32>(at, Y), load<f32>(at, Z), 0);
    const impulse = whole(mul(v128.load32_splat(at, PULL), offset));
    if (isBorder) addTo(load<u32>(i + n), impulse);
    else pullTogether(load<u32>(i + n), load<u32>(j + n), impulse);
  }
}

export function addPairStress(size: usize, time: f32, weight: f64): void {
  const perGrain = splat(1 / (time * GRAIN));
  for (let at = own, end = own + size; at < end; at += 16) {
    const pull = mul(perGrain, v128.load(at, PULL));
    const x = v128.load(at, X);
    const y = v128.load(at, Y);
    const z = v128.load(at, Z);
    addWholeProducts(x, y, z, mul(pull, x), mul(pull, y), mul(pull, z));
  }
  settleWholeProducts(weight);
}

/** p_i += time·d·U′(r)/r and p_j −= the same, with d = r_j − r_i, for the pairs from byte `start` to `end`. */
export function kickPairs<Potential>(
  list: PairList,
  start: usize,
  end: usize,
  potential: Potential,
  time: f32,
  isBorder: bool = false,
): void {
  for (let at = start; at < end; at += BATCH) {
    const size = min(BATCH, end - at);
    measurePairs(list.first + at, list.second + at, size);
    const areSmall = findPulls<Potential>(size, potential, time);
    if (!areSmall) pullHard(list.first + at, list.second + at, size, isBorder);
    else if (isBorder) pullFirsts(list.first + at, size);
    else pullPairs(list.first + at, list.second + at, size);
    if (measuring.isOn) addPairStress(size, time, isBorder ? 0.5 : 1);
  }
}

export function kickGroup<Potential>(pairs: StagedPairs, group: u32, potential: Potential, time: f32): void {
  kickPairs<Potential>(
    pairs.list,
    pairs.start(group),
    pairs.end(group),
    potential,
    time,
    group >= stageCount(),
  );
}
