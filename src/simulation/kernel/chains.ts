// Bonds and angles. Bond j joins slots j and j + 1, so a molecule needs no index lists. The
// passes work on a tile of particles, through scratch arrays that stay in the first-level cache,
// and leave g_j = time·∂U/∂(bond j). The impulse on slot j is g_j − g_(j−1).
import {
  add,
  div,
  dot,
  lanes0,
  lanes1,
  lanes2,
  larger,
  largestLane,
  mul,
  smaller,
  splat,
  squaredLength,
  sub,
} from '../../numerics/kernel/vector';
import { monomerPairs } from './interactions';
import { alongX, alongY, alongZ } from './metric';
import { Fene } from './potentials';
import { RECORD, TILE } from './record';
import { CHAIN_SCRATCH, own } from './scratch';
import { addProducts, settleProducts } from './stress';
import { system } from './system';

// Entry 4 of a scratch array belongs to the tile's first particle.
const FIRST: usize = 16;
const ARRAY: usize = 4 * TILE + 64;
const UNIT_X = CHAIN_SCRATCH;
const UNIT_Y = UNIT_X + ARRAY;
const UNIT_Z = UNIT_X + 2 * ARRAY;
const PER_LENGTH = UNIT_X + 3 * ARRAY;
const PULL = UNIT_X + 4 * ARRAY;
/** The components of g, in the same order. */
const G_X = UNIT_X + 5 * ARRAY;
const G_Y = UNIT_X + 6 * ARRAY;
const G_Z = UNIT_X + 7 * ARRAY;
/** The vector from particle j to particle j + 2, and time·U′/r of their repulsion. */
const SPAN_X = UNIT_X + 8 * ARRAY;
const SPAN_Y = UNIT_X + 9 * ARRAY;
const SPAN_Z = UNIT_X + 10 * ARRAY;
const SPAN_PULL = UNIT_X + 11 * ARRAY;

export const bond = new Fene();
const BENDING = memory.data(4, 4);
let hasShortBond = false;

export function setBending(stiffness: f32): void {
  store<f32>(BENDING, stiffness);
}

export function tileSize(start: u32): u32 {
  return min(TILE, system.padded - start);
}

/** The vectors of bonds start − 2 … start + count + 1, and 1/r². Both are zero where there is no bond.
 * `first` is the record of slot `start`, or a copy of it amid copies of the others. */
export function measureBonds(first: usize, start: u32, count: u32): void {
  const potential = bond;
  let longest2 = splat(0);
  let record = first - 2 * RECORD;
  let bonded = system.bonded + 2 * (start - 2);
  for (
    let at = own + FIRST - 8, end = own + FIRST + 4 * count + 8;
    at < end;
    at += 16, bonded += 8, record += 4 * RECORD
  ) {
    const p1 = v128.load(record, RECORD);
    const p2 = v128.load(record, 2 * RECORD);
    const p3 = v128.load(record, 3 * RECORD);
    const a = i32x4.sub(p1, v128.load(record));
    const b = i32x4.sub(p2, p1);
    const c = i32x4.sub(p3, p2);
    const d = i32x4.sub(v128.load(record, 4 * RECORD), p3);
    const u = lanes0(a, b, c, d);
    const v = lanes1(a, b, c, d);
    const w = lanes2(a, b, c, d);
    const x = alongX(u, v, w);
    const y = alongY(u, v, w);
    const z = alongZ(u, v, w);
    const exists = v128.load16x4_s(bonded);
    const r2 = squaredLength(x, y, z);
    v128.store(at, x, UNIT_X);
    v128.store(at, y, UNIT_Y);
    v128.store(at, z, UNIT_Z);
    v128.store(at, r2, PULL);
    v128.store(at, v128.and(potential.inverse(r2), exists), PER_LENGTH);
    longest2 = larger(longest2, v128.and(r2, exists));
  }
  potential.watch(longest2);
}

/** Turns those, in place, into the unit vector u, 1/r and U′(r). A zero u also removes the angles at a molecule's ends. */
export function stretchBonds(count: u32): void {
  const potential = bond;
  let largestPerLength = splat(0);
  for (let at = own + FIRST - 8, end = own + FIRST + 4 * count + 8; at < end; at += 16) {
    const r2 = v128.load(at, PULL);
    const s2 = v128.load(at, PER_LENGTH);
    const perLength = f32x4.sqrt(s2);
    v128.store(at, mul(v128.load(at, UNIT_X), perLength), UNIT_X);
    v128.store(at, mul(v128.load(at, UNIT_Y), perLength), UNIT_Y);
    v128.store(at, mul(v128.load(at, UNIT_Z), perLength), UNIT_Z);
    v128.store(at, perLength, PER_LENGTH);
    v128.store(at, mul(potential.tensionGiven(r2, s2), mul(r2, perLength)), PULL);
    largestPerLength = larger(largestPerLength, perLength);
  }
  // Two bonds longer than cutoff/√2 cannot bring second neighbours into contact unless bent past 90°.
  hasShortBond = largestLane(largestPerLength) * monomerPairs.potential.cutoff > <f32>Math.SQRT2;
}

/**
 * With U_bend = k(1 − u_j·u_(j+1)) and s = u_(j−1) + u_(j+1):  g_j = U′(r)·u + (k/r)·((u·s)·u − s).
 */
export function sumGradients(count: u32, time: f32): void {
  const stiffness = splat(time * load<f32>(BENDING));
  const duration = splat(time);
  let leastCosine = splat(0);
  const end = own + FIRST + 4 * count;
  for (let at = own + FIRST - 8; at < end; at += 16) {
    const x = v128.load(at, UNIT_X);
    const y = v128.load(at, UNIT_Y);
    const z = v128.load(at, UNIT_Z);
    const nextX = v128.load(at, UNIT_X + 4);
    const nextY = v128.load(at, UNIT_Y + 4);
    const nextZ = v128.load(at, UNIT_Z + 4);
    leastCosine = smaller(leastCosine, dot(x, y, z, nextX, nextY, nextZ));
    const sx = add(v128.load(at, UNIT_X - 4), nextX);
    const sy = add(v128.load(at, UNIT_Y - 4), nextY);
    const sz = add(v128.load(at, UNIT_Z - 4), nextZ);
    const across = mul(stiffness, v128.load(at, PER_LENGTH));
    const along = add(mul(duration, v128.load(at, PULL)), mul(across, dot(x, y, z, sx, sy, sz)));
    v128.store(at, sub(mul(along, x), mul(across, sx)), G_X);
    v128.store(at, sub(mul(along, y), mul(across, sy)), G_Y);
    v128.store(at, sub(mul(along, z), mul(across, sz)), G_Z);
  }
  if (hasShortBond || v128.any_true(f32x4.lt(leastCosine, splat(0)))) addSecondNeighbours(count, time);
}

/** One component of bond j plus bond j + 1, from the scratch array of that component. */
function span(unit: usize, at: usize): f32 {
  return (
    load<f32>(unit + at) / load<f32>(at, PER_LENGTH) + load<f32>(unit + at, 4) / load<f32>(at, PER_LENGTH + 4)
  );
}

function hasAngle(at: usize): bool {
  return load<f32>(at, PER_LENGTH) > 0 && load<f32>(at, PER_LENGTH + 4) > 0;
}

/** Leaves each span, and its r². That is infinite where a bond is missing. */
function measureSpans(count: u32): void {
  const least = splat(1e-6);
  const one = splat(1);
  const far = splat(Infinity);
  for (let at = own + FIRST - 8, end = own + FIRST + 4 * count; at < end; at += 16) {
    const perLength = v128.load(at, PER_LENGTH);
    const perNext = v128.load(at, PER_LENGTH + 4);
    const product = mul(perLength, perNext);
    const both = div(one, larger(product, least));
    const length = mul(both, perNext);
    const next = mul(both, perLength);
    const x = add(mul(length, v128.load(at, UNIT_X)), mul(next, v128.load(at, UNIT_X + 4)));
    const y = add(mul(length, v128.load(at, UNIT_Y)), mul(next, v128.load(at, UNIT_Y + 4)));
    const z = add(mul(length, v128.load(at, UNIT_Z)), mul(next, v128.load(at, UNIT_Z + 4)));
    v128.store(at, x, SPAN_X);
    v128.store(at, y, SPAN_Y);
    v128.store(at, z, SPAN_Z);
    v128.store(at, v128.bitselect(squaredLength(x, y, z), far, f32x4.gt(product, least)), SPAN_PULL);
  }
}

/** Adds to g of bonds j to j + 3 the pulls of the spans that start at them, and of those that start one before. */
function addPulls(g: usize, earlier: v128, pulls: v128): v128 {
  v128.store(g, add(v128.load(g), add(pulls, v128.shuffle<f32>(earlier, pulls, 3, 4, 5, 6))));
  return pulls;
}

/** The repulsion of particles j and j + 2 depends on the sum of two bonds. Stiff chains never get here. */
export function addSecondNeighbours(count: u32, time: f32): void {
  measureSpans(count);
  const potential = monomerPairs.potential;
  const duration = splat(time);
  const end = own + FIRST + 4 * count;
  for (let at = own + FIRST - 8; at < end; at += 16)
    v128.store(at, mul(duration, potential.tension(v128.load(at, SPAN_PULL))), SPAN_PULL);
  let earlierX = splat(0);
  let earlierY = splat(0);
  let earlierZ = splat(0);
  for (let at = own + FIRST - 8; at < end; at += 16) {
    const pull = v128.load(at, SPAN_PULL);
    earlierX = addPulls(at + G_X, earlierX, mul(pull, v128.load(at, SPAN_X)));
    earlierY = addPulls(at + G_Y, earlierY, mul(pull, v128.load(at, SPAN_Y)));
    earlierZ = addPulls(at + G_Z, earlierZ, mul(pull, v128.load(at, SPAN_Z)));
  }
}

/** g_j − g_(j−1) along one axis, for the four slots that are `at` − `own` bytes into the tile, at four bytes a slot. */
export function bondImpulses(at: usize, axis: usize): v128 {
  return sub(v128.load(at + axis * ARRAY, G_X + FIRST), v128.load(at + axis * ARRAY, G_X + FIRST - 4));
}

/** Of the bonds that start in the tile. Their gradients hold the angles and the second neighbours too. */
export function addChainStress(count: u32, time: f32): void {
  const least = splat(1e-6);
  for (let at = own + FIRST; at < own + FIRST + 4 * count; at += 16) {
    const length = div(splat(1), larger(v128.load(at, PER_LENGTH), least));
    const x = mul(length, v128.load(at, UNIT_X));
    const y = mul(length, v128.load(at, UNIT_Y));
    const z = mul(length, v128.load(at, UNIT_Z));
    addProducts(x, y, z, v128.load(at, G_X), v128.load(at, G_Y), v128.load(at, G_Z));
  }
  settleProducts(1 / <f64>time);
}

export class Energies {
  pair: f64 = 0;
  bond: f64 = 0;
  angle: f64 = 0;
}

/** Adds the energies of the tile in the leading thread's scratch arrays. */
export function addChainEnergies(count: u32, energies: Energies): void {
  for (let at = FIRST; at < FIRST + 4 * count; at += 4) {
    const perLength = <f64>load<f32>(at, PER_LENGTH);
    if (perLength > 0) energies.bond += bond.energy(1 / (perLength * perLength));
    if (!hasAngle(at)) continue;
    let cosine: f64 = 0;
    let span2: f64 = 0;
    for (let unit = UNIT_X; unit <= UNIT_Z; unit += ARRAY) {
      cosine += <f64>load<f32>(unit + at) * load<f32>(unit + at, 4);
      span2 += <f64>span(unit, at) * span(unit, at);
    }
    energies.angle += load<f32>(BENDING) * (1 - cosine);
    energies.pair += monomerPairs.potential.energy(span2);
  }
}
