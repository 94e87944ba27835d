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
  lanes3,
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
import { RECORD } from './record';
import { addProducts, OF_CHAINS, settleProducts } from './stress';
import { recordAt, system } from './system';

export const TILE: u32 = 128;

// Entry 4 of a scratch array belongs to the tile's first particle.
const FIRST: usize = 16;
const ARRAY: usize = 4 * TILE + 64;
const UNIT_X = memory.data(5 * ARRAY, 16);
const UNIT_Y = UNIT_X + ARRAY;
const UNIT_Z = UNIT_X + 2 * ARRAY;
const PER_LENGTH = UNIT_X + 3 * ARRAY;
const PULL = UNIT_X + 4 * ARRAY;
/** One vector for each bond, the x, y and z of g, from four bonds before the tile. */
const ALL_GRADIENTS = memory.data(4 * ARRAY, 16);
/** The entry for the bond from the tile's first particle. */
export const GRADIENTS = ALL_GRADIENTS + 4 * FIRST;

export const bond = new Fene();
let bending: f32 = 0;
let hasShortBond = false;

export function setBending(stiffness: f32): void {
  bending = stiffness;
}

export function forgetTears(): void {
  bond.longest2 = splat(0);
}

export function tileSize(start: u32): u32 {
  return min(TILE, system.padded - start);
}

/** The vectors of bonds start − 2 … start + count + 1, and 1/r². Both are zero where there is no bond. */
export function measureBonds(start: u32, count: u32): void {
  const potential = bond;
  let longest2 = potential.longest2;
  let record = recordAt(start - 2);
  let bonded = system.bonded + 2 * (start - 2);
  for (let at = FIRST - 8; at < FIRST + 4 * count + 8; at += 16, bonded += 8, record += 4 * RECORD) {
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
  potential.longest2 = longest2;
}

/** Turns those, in place, into the unit vector u, 1/r and U′(r). A zero u also removes the angles at a molecule's ends. */
export function stretchBonds(count: u32): void {
  const potential = bond;
  let largestPerLength = splat(0);
  for (let at = FIRST - 8; at < FIRST + 4 * count + 8; at += 16) {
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
  const stiffness = splat(time * bending);
  const duration = splat(time);
  let leastCosine = splat(0);
  for (let at = FIRST - 8; at < FIRST + 4 * count; at += 16) {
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
    const gx = sub(mul(along, x), mul(across, sx));
    const gy = sub(mul(along, y), mul(across, sy));
    const gz = sub(mul(along, z), mul(across, sz));
    v128.store(4 * at, lanes0(gx, gy, gz, gz), ALL_GRADIENTS);
    v128.store(4 * at, lanes1(gx, gy, gz, gz), ALL_GRADIENTS + 16);
    v128.store(4 * at, lanes2(gx, gy, gz, gz), ALL_GRADIENTS + 32);
    v128.store(4 * at, lanes3(gx, gy, gz, gz), ALL_GRADIENTS + 48);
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

/** The repulsion of particles j and j + 2 depends on the sum of two bonds. Stiff chains never get here. */
export function addSecondNeighbours(count: u32, time: f32): void {
  for (let at = FIRST - 8; at < FIRST + 4 * count; at += 4) {
    if (!hasAngle(at)) continue;
    const x = span(UNIT_X, at);
    const y = span(UNIT_Y, at);
    const z = span(UNIT_Z, at);
    const tension = monomerPairs.potential.tension(splat(x * x + y * y + z * z));
    const gradient = mul(mul(splat(time), tension), f32x4(x, y, z, z));
    v128.store(4 * at, add(v128.load(4 * at, ALL_GRADIENTS), gradient), ALL_GRADIENTS);
    v128.store(4 * at, add(v128.load(4 * at, ALL_GRADIENTS + 16), gradient), ALL_GRADIENTS + 16);
  }
}

/** Of the bonds that start in the tile. Their gradients hold the angles and the second neighbours too. */
export function addChainStress(count: u32, time: f32): void {
  const least = splat(1e-6);
  for (let at = FIRST; at < FIRST + 4 * count; at += 16) {
    const length = div(splat(1), larger(v128.load(at, PER_LENGTH), least));
    const a = v128.load(4 * at, ALL_GRADIENTS);
    const b = v128.load(4 * at, ALL_GRADIENTS + 16);
    const c = v128.load(4 * at, ALL_GRADIENTS + 32);
    const d = v128.load(4 * at, ALL_GRADIENTS + 48);
    const x = mul(length, v128.load(at, UNIT_X));
    const y = mul(length, v128.load(at, UNIT_Y));
    const z = mul(length, v128.load(at, UNIT_Z));
    addProducts(x, y, z, lanes0(a, b, c, d), lanes1(a, b, c, d), lanes2(a, b, c, d));
  }
  settleProducts(OF_CHAINS, 1 / <f64>time);
}

export class Energies {
  pair: f64 = 0;
  bond: f64 = 0;
  angle: f64 = 0;
}

/** Adds the energies of the tile in the scratch arrays. */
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
    energies.angle += bending * (1 - cosine);
    energies.pair += monomerPairs.potential.energy(span2);
  }
}
