// Langevin dynamics by the BAOAB splitting, in leapfrog form so that a step needs one kick:
//
//     v₁ = v + Δt·f        v₂ = c·v₁ + √(1 − c²)·ξ        x += ½Δt·(v₁ + v₂)        c = exp(−Δt/damping)
//
// With c = 1 it is velocity Verlet. ξ is uniform with unit variance.
import {
  add,
  lanes0,
  lanes1,
  lanes2,
  lanes3,
  larger,
  largestLane,
  mul,
  splat,
  squaredLength,
  sub,
} from '../../numerics/kernel/vector';
import { ARRAY, FIRST, GRADIENT_X, GRADIENT_Y, GRADIENT_Z } from './chains';
import { FORCE, RECORD, recordOf, system } from './system';

/** Adding 1.5·2²³ leaves a small float's nearest integer in its low bits, faster than a conversion. */
const ROUNDER: f32 = 12582912;
/** The longest move in one step that this rounding can hold, in σ. */
export const LONGEST_MOVE: f32 = 4;
/** Standard deviation of the odd integers from −1023 to 1023. */
const NOISE_SPREAD: f64 = Math.sqrt((1024 * 1024 - 1) / 3.0);

// Constants sit at fixed addresses: there are too few registers, and this load needs no pointer.
const STEP = memory.data(9 * 16, 16);
const RETAINED = STEP + 16;
const NOISE = STEP + 32;
/** From v₁ + v₂ to a move along x, y and z, in multiples of `GRAIN` fixed-point units. */
const DRIFT = STEP + 48;
const GRAIN = STEP + 96;
const ROUNDING = STEP + 112;
const ONE = STEP + 128;

// Scratch for one tile: a random word for each particle, and its v₁ + v₂.
const BITS = memory.data(4 * ARRAY, 16);
const SUM_X = BITS + ARRAY;
const SUM_Y = BITS + 2 * ARRAY;
const SUM_Z = BITS + 3 * ARRAY;

/** Four independent sfc32 generators, one in each lane of four words. */
export const NOISE_STATE = memory.data(64, 16);

export function setIntegrator(timestep: f64, damping: f64): void {
  const retained = Math.exp(-timestep / damping);
  const shortestEdge = min(system.edgeX, min(system.edgeY, system.edgeZ));
  let grain = 1;
  while (shortestEdge * <f32>grain < 1024 * LONGEST_MOVE) grain *= 2;
  const halfStep = splat(<f32>(timestep / 2 / grain));
  v128.store(STEP, splat(<f32>timestep));
  v128.store(RETAINED, splat(<f32>retained));
  v128.store(NOISE, splat(<f32>(Math.sqrt(1 - retained * retained) / NOISE_SPREAD)));
  v128.store(DRIFT, f32x4.div(halfStep, system.unitX));
  v128.store(DRIFT + 16, f32x4.div(halfStep, system.unitY));
  v128.store(DRIFT + 32, f32x4.div(halfStep, system.unitZ));
  v128.store(GRAIN, i32x4.splat(grain));
  v128.store(ROUNDING, splat(ROUNDER));
  v128.store(ONE, i32x4.splat(1));
}

export function drawNoise(count: u32): void {
  const one = v128.load(ONE);
  let a = v128.load(NOISE_STATE);
  let b = v128.load(NOISE_STATE, 16);
  let c = v128.load(NOISE_STATE, 32);
  let counter = v128.load(NOISE_STATE, 48);
  for (let at = FIRST; at < FIRST + 4 * count; at += 16) {
    const bits = i32x4.add(i32x4.add(a, counter), b);
    a = v128.xor(b, i32x4.shr_u(b, 9));
    b = i32x4.add(c, i32x4.shl(c, 3));
    c = i32x4.add(v128.or(i32x4.shl(c, 21), i32x4.shr_u(c, 11)), bits);
    counter = i32x4.add(counter, one);
    v128.store(at, bits, BITS);
  }
  v128.store(NOISE_STATE, a);
  v128.store(NOISE_STATE, b, 16);
  v128.store(NOISE_STATE, c, 32);
  v128.store(NOISE_STATE, counter, 48);
}

/** g_j − g_(j−1), for one component. */
export function chainForce(gradient: usize, at: usize): v128 {
  return sub(v128.load(gradient + at), v128.load(gradient + at - 4));
}

/** Updates a tile's velocities from its pair forces, gradients and noise. Returns the longest move. */
export function kickTile(start: u32, count: u32): f32 {
  const step = v128.load(STEP);
  const retained = v128.load(RETAINED);
  const noise = v128.load(NOISE);
  const one = v128.load(ONE);
  let largest2 = splat(0);
  let record = recordOf(start);
  let velocity = system.velocities + 12 * start;
  for (let at = FIRST; at < FIRST + 4 * count; at += 16, record += 4 * RECORD, velocity += 48) {
    const a = v128.load(record, FORCE);
    const b = v128.load(record, FORCE + RECORD);
    const c = v128.load(record, FORCE + 2 * RECORD);
    const d = v128.load(record, FORCE + 3 * RECORD);
    const fx = add(lanes0(a, b, c, d), sub(v128.load(at, GRADIENT_X), v128.load(at, GRADIENT_X - 4)));
    const fy = add(lanes1(a, b, c, d), sub(v128.load(at, GRADIENT_Y), v128.load(at, GRADIENT_Y - 4)));
    const fz = add(lanes2(a, b, c, d), sub(v128.load(at, GRADIENT_Z), v128.load(at, GRADIENT_Z - 4)));
    const bits = v128.load(at, BITS);
    const x1 = add(v128.load(velocity), mul(step, fx));
    const x2 = add(mul(retained, x1), mul(noise, oddNumbers(bits, one)));
    v128.store(velocity, x2);
    const x = add(x1, x2);
    const y1 = add(v128.load(velocity, 16), mul(step, fy));
    const y2 = add(mul(retained, y1), mul(noise, oddNumbers(i32x4.shl(bits, 10), one)));
    v128.store(velocity, y2, 16);
    const y = add(y1, y2);
    const z1 = add(v128.load(velocity, 32), mul(step, fz));
    const z2 = add(mul(retained, z1), mul(noise, oddNumbers(i32x4.shl(bits, 20), one)));
    v128.store(velocity, z2, 32);
    const z = add(z1, z2);
    v128.store(at, x, SUM_X);
    v128.store(at, y, SUM_Y);
    v128.store(at, z, SUM_Z);
    largest2 = larger(largest2, squaredLength(x, y, z));
  }
  return sqrt(largestLane(largest2)) * 0.5 * load<f32>(STEP);
}

/** From −1023 to 1023, out of the top ten bits. */
function oddNumbers(bits: v128, one: v128): v128 {
  return f32x4.convert_i32x4_s(v128.or(i32x4.shr_s(bits, 21), one));
}

function toFixedPoint(move: v128, rounding: v128, grain: v128): v128 {
  return i32x4.mul(i32x4.sub(add(move, rounding), rounding), grain);
}

/** Moves a tile that has been kicked, and clears its pair forces. */
export function driftTile(start: u32, count: u32): void {
  const driftX = v128.load(DRIFT);
  const driftY = v128.load(DRIFT + 16);
  const driftZ = v128.load(DRIFT + 32);
  const rounding = v128.load(ROUNDING);
  const grain = v128.load(GRAIN);
  const zero = i32x4.splat(0);
  let record = recordOf(start);
  for (let at = FIRST; at < FIRST + 4 * count; at += 16, record += 4 * RECORD) {
    const x = toFixedPoint(mul(v128.load(at, SUM_X), driftX), rounding, grain);
    const y = toFixedPoint(mul(v128.load(at, SUM_Y), driftY), rounding, grain);
    const z = toFixedPoint(mul(v128.load(at, SUM_Z), driftZ), rounding, grain);
    v128.store(record, i32x4.add(v128.load(record), lanes0(x, y, z, zero)));
    v128.store(record, zero, FORCE);
    v128.store(record, i32x4.add(v128.load(record, RECORD), lanes1(x, y, z, zero)), RECORD);
    v128.store(record, zero, FORCE + RECORD);
    v128.store(record, i32x4.add(v128.load(record, 2 * RECORD), lanes2(x, y, z, zero)), 2 * RECORD);
    v128.store(record, zero, FORCE + 2 * RECORD);
    v128.store(record, i32x4.add(v128.load(record, 3 * RECORD), lanes3(x, y, z, zero)), 3 * RECORD);
    v128.store(record, zero, FORCE + 3 * RECORD);
  }
}
