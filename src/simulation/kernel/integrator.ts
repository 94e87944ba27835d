// Langevin dynamics by the BAOAB splitting, in leapfrog form so that a step is one pass:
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
import { FIRST, GRADIENT_X, GRADIENT_Y, GRADIENT_Z } from './chains';
import { FORCE, RECORD, recordOf, system } from './system';

/** Adding 1.5·2²³ leaves a small float's nearest integer in its low bits, faster than a conversion. */
const ROUNDER: f32 = 12582912;
/** The longest move in one step that this rounding can hold, in σ. */
export const LONGEST_MOVE: f32 = 4;
/** Standard deviation of the odd integers from −1023 to 1023. */
const NOISE_SPREAD: f64 = Math.sqrt((1024 * 1024 - 1) / 3.0);

class Integrator {
  step: v128 = splat(0);
  retained: v128 = splat(0);
  noise: v128 = splat(0);
  /** From v₁ + v₂ to a move, in units of 2^shift fixed-point units. */
  driftX: v128 = splat(0);
  driftY: v128 = splat(0);
  driftZ: v128 = splat(0);
  rounder: v128 = splat(ROUNDER);
  lowestBit: v128 = i32x4.splat(1);
  shift: i32 = 0;
}

const integrator = new Integrator();

/** Four independent sfc32 generators, one in each lane of four words. */
export const NOISE_STATE = memory.data(64, 16);

export function setIntegrator(timestep: f64, damping: f64): void {
  const retained = Math.exp(-timestep / damping);
  const shortestEdge = min(system.edgeX, min(system.edgeY, system.edgeZ));
  let shift = 0;
  while (shortestEdge * <f32>(1 << shift) < 1024 * LONGEST_MOVE) shift++;
  const halfStep = splat(<f32>(timestep / 2 / <f64>(1 << shift)));
  integrator.step = splat(<f32>timestep);
  integrator.retained = splat(<f32>retained);
  integrator.noise = splat(<f32>(Math.sqrt(1 - retained * retained) / NOISE_SPREAD));
  integrator.driftX = f32x4.div(halfStep, system.unitX);
  integrator.driftY = f32x4.div(halfStep, system.unitY);
  integrator.driftZ = f32x4.div(halfStep, system.unitZ);
  integrator.shift = shift;
}

function randomBits(): v128 {
  const b = v128.load(NOISE_STATE, 16);
  const c = v128.load(NOISE_STATE, 32);
  const counter = v128.load(NOISE_STATE, 48);
  const bits = i32x4.add(i32x4.add(v128.load(NOISE_STATE), b), counter);
  v128.store(NOISE_STATE, v128.xor(b, i32x4.shr_u(b, 9)));
  v128.store(NOISE_STATE, i32x4.add(c, i32x4.shl(c, 3)), 16);
  v128.store(NOISE_STATE, i32x4.add(v128.or(i32x4.shl(c, 21), i32x4.shr_u(c, 11)), bits), 32);
  v128.store(NOISE_STATE, i32x4.add(counter, integrator.lowestBit), 48);
  return bits;
}

/** Kicks and thermalises one component of four velocities, using the top ten of `bits`. Returns v₁ + v₂. */
function updateVelocity(velocity: usize, force: v128, bits: v128): v128 {
  const kicked = add(v128.load(velocity), mul(integrator.step, force));
  const odd = f32x4.convert_i32x4_s(v128.or(i32x4.shr_s(bits, 21), integrator.lowestBit));
  const thermalised = add(mul(integrator.retained, kicked), mul(integrator.noise, odd));
  v128.store(velocity, thermalised);
  return add(kicked, thermalised);
}

function toFixedPoint(move: v128): v128 {
  return i32x4.shl(i32x4.sub(add(move, integrator.rounder), integrator.rounder), integrator.shift);
}

function moveAndClearForce(record: usize, move: v128): void {
  v128.store(record, i32x4.add(v128.load(record), move));
  v128.store(record, i32x4.splat(0), FORCE);
}

/** g_j − g_(j−1), for one component. */
export function chainForce(gradient: usize, at: usize): v128 {
  return sub(v128.load(gradient + at), v128.load(gradient + at - 4));
}

/** Advances a tile whose gradients are in the scratch arrays. Returns the longest move. */
export function moveTile(start: u32, count: u32): f32 {
  const zero = i32x4.splat(0);
  let largest2 = splat(0);
  let record = recordOf(start);
  let velocity = system.velocities + 12 * start;
  for (let at = FIRST; at < FIRST + 4 * count; at += 16, record += 4 * RECORD, velocity += 48) {
    const a = v128.load(record, FORCE);
    const b = v128.load(record, FORCE + RECORD);
    const c = v128.load(record, FORCE + 2 * RECORD);
    const d = v128.load(record, FORCE + 3 * RECORD);
    const bits = randomBits();
    const sumX = updateVelocity(velocity, add(lanes0(a, b, c, d), chainForce(GRADIENT_X, at)), bits);
    const sumY = updateVelocity(
      velocity + 16,
      add(lanes1(a, b, c, d), chainForce(GRADIENT_Y, at)),
      i32x4.shl(bits, 10),
    );
    const sumZ = updateVelocity(
      velocity + 32,
      add(lanes2(a, b, c, d), chainForce(GRADIENT_Z, at)),
      i32x4.shl(bits, 20),
    );
    largest2 = larger(largest2, squaredLength(sumX, sumY, sumZ));
    const x = toFixedPoint(mul(sumX, integrator.driftX));
    const y = toFixedPoint(mul(sumY, integrator.driftY));
    const z = toFixedPoint(mul(sumZ, integrator.driftZ));
    moveAndClearForce(record, lanes0(x, y, z, zero));
    moveAndClearForce(record + RECORD, lanes1(x, y, z, zero));
    moveAndClearForce(record + 2 * RECORD, lanes2(x, y, z, zero));
    moveAndClearForce(record + 3 * RECORD, lanes3(x, y, z, zero));
  }
  return sqrt(largestLane(largest2)) * 0.5 * f32x4.extract_lane(integrator.step, 0);
}
