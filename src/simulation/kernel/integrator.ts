// Langevin dynamics by the BAOAB splitting, in leapfrog form so that a step needs one kick:
//
//     v₁ = v + Δt·f        v₂ = c·v₁ + √(kT(1 − c²))·ξ        x += ½Δt·(v₁ + v₂)        c = exp(−Δt/damping)
//
// With c = 1 it is velocity Verlet. ξ is uniform with unit variance. A vector is one component of four particles.
import {
  add,
  lanes0,
  lanes1,
  lanes2,
  lanes3,
  larger,
  largestLane,
  mul,
  prefetch,
  splat,
  squaredLength,
  sub,
} from '../../numerics/kernel/vector';
import { bondImpulses } from './chains';
import { units } from './metric';
import { NOISE, NOISE_BYTES, NOISE_SPREAD } from './noise';
import { BLOCK, IMPULSE, inBlocks, PER_IMPULSE, RECORD, TILE } from './record';
import { quickWhole, roundingVector } from './rounding';
import { own, SUM_SCRATCH } from './scratch';
import { recordAt, system } from './system';

/** The longest move in one step that `quickWhole` can hold, in σ. */
const LONGEST_MOVE: f32 = 4;
/** Well short of where an impulse overflows. */
const TOP_SPEED: f32 = 200;

/** v₁ + v₂ for the slots of a tile: an array of x, one of y and one of z. */
export const SUMS = SUM_SCRATCH;
export const AXIS: usize = 4 * TILE;

/** For each species, c and the factor on the noise, as a vector each. */
const THERMOSTAT: usize = 32;
const THERMOSTATS = memory.data(3 * THERMOSTAT, 16);

class Integrator {
  /** From v₁ + v₂ to a move along each axis, in multiples of `grain` fixed-point units. */
  drift: v128 = splat(0);
  grain: v128 = splat(0);
  perUnit: v128 = splat(1 / PER_IMPULSE);
  timestep: f32 = 0;
}

export const integrator = new Integrator();

/** The least power of two with which the rounding holds the longest move, along an edge of this length. */
function grainFor(edge: f32): i32 {
  let grain = 1;
  while (edge * <f32>grain < 1024 * LONGEST_MOVE) grain *= 2;
  return grain;
}

/** Call it again whenever the box changes. */
export function setTimestep(timestep: f64): void {
  const grain = i32x4(grainFor(system.edgeX), grainFor(system.edgeY), grainFor(system.edgeZ), 1);
  integrator.timestep = <f32>timestep;
  integrator.drift = f32x4.div(splat(<f32>(timestep / 2)), mul(f32x4.convert_i32x4_s(grain), units()));
  integrator.grain = grain;
}

export function isSound(move: f32): bool {
  return move < min(LONGEST_MOVE, TOP_SPEED * integrator.timestep);
}

/** `rate` is the time step over the damping time. Species count from 0, as A, B and linker. */
export function setThermostat(species: u32, rate: f64, temperature: f64): void {
  const retained = Math.exp(-rate);
  const noise = Math.sqrt(temperature * (1 - retained * retained)) / NOISE_SPREAD;
  v128.store(THERMOSTATS + THERMOSTAT * species, splat(<f32>retained));
  v128.store(THERMOSTATS + THERMOSTAT * species, splat(<f32>noise), 16);
}

/** Whether all species have one thermostat. */
export function isUniform(): bool {
  let differences = splat(0);
  for (let at: usize = 0; at < 2 * THERMOSTAT; at += 16)
    differences = v128.or(
      differences,
      v128.xor(v128.load(at, THERMOSTATS), v128.load(at, THERMOSTATS + THERMOSTAT)),
    );
  return !v128.any_true(differences);
}

/** The impulses of pairs on four records, along one axis, in fixed-point units. */
export function pairImpulses(record: usize, axis: usize): v128 {
  const a = v128.load(record, IMPULSE);
  const b = v128.load(record, IMPULSE + RECORD);
  const c = v128.load(record, IMPULSE + 2 * RECORD);
  const d = v128.load(record, IMPULSE + 3 * RECORD);
  return f32x4.convert_i32x4_s(
    axis === 0 ? lanes0(a, b, c, d) : axis === 1 ? lanes1(a, b, c, d) : lanes2(a, b, c, d),
  );
}

export function clearImpulses(record: usize): void {
  v128.store(record, splat(0), IMPULSE);
  v128.store(record, splat(0), IMPULSE + RECORD);
  v128.store(record, splat(0), IMPULSE + 2 * RECORD);
  v128.store(record, splat(0), IMPULSE + 3 * RECORD);
}

/** Takes one component of the velocities in a block to v₂, and leaves v₁ + v₂ in SUMS. */
function kick(
  at: usize,
  block: usize,
  random: usize,
  axis: usize,
  ofPairs: v128,
  retained: v128,
  noise: v128,
): void {
  const v1 = add(add(v128.load(block + 16 * axis), bondImpulses(at, axis)), ofPairs);
  const v2 = add(mul(retained, v1), mul(noise, f32x4.convert_i32x4_s(v128.load16x4_s(random + 8 * axis))));
  v128.store(block + 16 * axis, v2);
  v128.store(at + AXIS * axis, add(v1, v2), SUMS);
}

function kickFour(
  at: usize,
  record: usize,
  block: usize,
  random: usize,
  perUnit: v128,
  retained: v128,
  noise: v128,
): void {
  const x = mul(perUnit, pairImpulses(record, 0));
  const y = mul(perUnit, pairImpulses(record, 1));
  const z = mul(perUnit, pairImpulses(record, 2));
  clearImpulses(record);
  kick(at, block, random, 0, x, retained, noise);
  kick(at, block, random, 1, y, retained, noise);
  kick(at, block, random, 2, z, retained, noise);
}

/** For four particles, each one's c if `field` is 0, and its factor on the noise if that is 16. */
function bySpecies(particles: v128, field: usize): v128 {
  const isB = i32x4.ge_s(particles, i32x4.splat(system.firstB));
  const isBead = i32x4.ge_s(particles, i32x4.splat(system.monomers));
  const ofChain = v128.bitselect(
    v128.load(field, THERMOSTATS + THERMOSTAT),
    v128.load(field, THERMOSTATS),
    isB,
  );
  return v128.bitselect(v128.load(field, THERMOSTATS + 2 * THERMOSTAT), ofChain, isBead);
}

/** Gives a tile the impulses of its pairs and bonds, and the thermostat's. Meanwhile it fetches 16·count bytes from `ahead`. */
export function kickTile(start: u32, count: u32, ahead: usize): void {
  const perUnit = integrator.perUnit;
  const retained = v128.load(THERMOSTATS);
  const noise = v128.load(THERMOSTATS + 16);
  let record = recordAt(start);
  let block = system.velocities + inBlocks(start);
  let random = own + NOISE;
  for (let at = own, end = own + 4 * count; at < end; at += 16, ahead += 64) {
    kickFour(at, record, block, random, perUnit, retained, noise);
    prefetch(ahead);
    record += 4 * RECORD;
    block += BLOCK;
    random += 4 * NOISE_BYTES;
  }
}

/** As `kickTile`, with each particle's own thermostat. */
export function kickTileBySpecies(start: u32, count: u32): void {
  for (let n: u32 = 0; n < count; n += 4) {
    const particles = v128.load(system.occupants + 4 * (start + n));
    const block = system.velocities + inBlocks(start + n);
    kickFour(
      own + 4 * n,
      recordAt(start + n),
      block,
      own + NOISE + NOISE_BYTES * n,
      integrator.perUnit,
      bySpecies(particles, 0),
      bySpecies(particles, 16),
    );
  }
}

/** In a sheared box a move along y carries a particle along x too, so that part is taken off its move along x. */
export function leanTile(count: u32): void {
  const shear = splat(system.shear);
  for (let at = own, end = own + 4 * count; at < end; at += 16)
    v128.store(at, sub(v128.load(at, SUMS), mul(shear, v128.load(at, SUMS + AXIS))), SUMS);
}

/** From v₁ + v₂ along one axis to a move in fixed-point units. */
function moveOf(sums: v128, drift: v128, grain: v128, rounder: v128): v128 {
  return i32x4.mul(quickWhole(mul(sums, drift), rounder), grain);
}

function move(record: usize, by: v128): void {
  v128.store(record, i32x4.add(v128.load(record), by));
}

/** Moves a tile that has been kicked, and returns the longest move. It fetches as `kickTile` does. */
export function driftTile(start: u32, count: u32, ahead: usize): f32 {
  const drift = integrator.drift;
  const driftX = lanes0(drift, drift, drift, drift);
  const driftY = lanes1(drift, drift, drift, drift);
  const driftZ = lanes2(drift, drift, drift, drift);
  const grain = integrator.grain;
  const grainX = lanes0(grain, grain, grain, grain);
  const grainY = lanes1(grain, grain, grain, grain);
  const grainZ = lanes2(grain, grain, grain, grain);
  const rounder = roundingVector();
  const none = splat(0);
  let largest2 = splat(0);
  let record = recordAt(start);

  for (let at = own, end = own + 4 * count; at < end; at += 16, ahead += 64, record += 4 * RECORD) {
    const x = v128.load(at, SUMS);
    const y = v128.load(at, SUMS + AXIS);
    const z = v128.load(at, SUMS + 2 * AXIS);
    const u = moveOf(x, driftX, grainX, rounder);
    const v = moveOf(y, driftY, grainY, rounder);
    const w = moveOf(z, driftZ, grainZ, rounder);
    move(record, lanes0(u, v, w, none));
    move(record + RECORD, lanes1(u, v, w, none));
    move(record + 2 * RECORD, lanes2(u, v, w, none));
    move(record + 3 * RECORD, lanes3(u, v, w, none));
    largest2 = larger(largest2, squaredLength(x, y, z));
    prefetch(ahead);
  }
  return sqrt(largestLane(largest2)) * 0.5 * integrator.timestep * (1 + abs(system.shear));
}
