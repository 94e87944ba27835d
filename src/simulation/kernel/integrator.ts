// Langevin dynamics by the BAOAB splitting, in leapfrog form so that a step needs one kick:
//
//     v₁ = v + Δt·f        v₂ = c·v₁ + √(kT(1 − c²))·ξ        x += ½Δt·(v₁ + v₂)        c = exp(−Δt/damping)
//
// With c = 1 it is velocity Verlet. ξ is uniform with unit variance. A vector is one particle's x, y and z.
import {
  add,
  lanes0,
  lanes1,
  lanes2,
  larger,
  largestLane,
  mul,
  prefetch,
  splat,
  squaredLength,
  sub,
} from '../../numerics/kernel/vector';
import { GRADIENTS, TILE } from './chains';
import { units } from './metric';
import { NOISE, NOISE_BYTES, NOISE_SPREAD } from './noise';
import { RECORD, VELOCITY } from './record';
import { recordAt, system } from './system';

/** Adding 1.5·2²³ leaves a small float's nearest integer in its low bits, faster than a conversion. */
const ROUNDER: f32 = 12582912;
/** The longest move in one step that this rounding can hold, in σ. */
export const LONGEST_MOVE: f32 = 4;

/** v₁ + v₂ for each particle of a tile. */
export const SUMS = memory.data(16 * TILE, 16);

/** For each species, c and the factor on the noise, as a vector each. */
const THERMOSTAT: usize = 32;
const THERMOSTATS = memory.data(3 * THERMOSTAT, 16);

class Integrator {
  /** From v₁ + v₂ to a move, in multiples of `grain` fixed-point units. */
  drift: v128 = splat(0);
  /** Zero in the lane of the tag. */
  grain: v128 = splat(0);
  rounder: v128 = splat(ROUNDER);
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
  integrator.grain = i32x4.replace_lane(grain, 3, 0);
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

/** Takes a velocity, which has had its pair impulses, to v₂. Returns v₁ + v₂. */
function kick(record: usize, impulse: v128, random: usize, retained: v128, noise: v128): v128 {
  const v1 = add(v128.load(record, VELOCITY), impulse);
  const v2 = add(mul(retained, v1), mul(noise, f32x4.convert_i32x4_s(v128.load16x4_s(random))));
  v128.store(record, v2, VELOCITY);
  return add(v1, v2);
}

/** Gives a tile the impulses of its bonds, and the thermostat's. Meanwhile it fetches 16·count bytes from `ahead`. */
export function kickTile(start: u32, count: u32, ahead: usize): void {
  const retained = v128.load(THERMOSTATS);
  const noise = v128.load(THERMOSTATS + 16);
  let record = recordAt(start);
  let random = NOISE;

  let g0 = v128.load(GRADIENTS - 16);
  for (let at: usize = 0; at < 16 * count; at += 64, record += 4 * RECORD, random += 4 * NOISE_BYTES) {
    const g1 = v128.load(at, GRADIENTS);
    const g2 = v128.load(at, GRADIENTS + 16);
    const g3 = v128.load(at, GRADIENTS + 32);
    const g4 = v128.load(at, GRADIENTS + 48);
    v128.store(at, kick(record, sub(g1, g0), random, retained, noise), SUMS);
    v128.store(at, kick(record + RECORD, sub(g2, g1), random + NOISE_BYTES, retained, noise), SUMS + 16);
    v128.store(
      at,
      kick(record + 2 * RECORD, sub(g3, g2), random + 2 * NOISE_BYTES, retained, noise),
      SUMS + 32,
    );
    v128.store(
      at,
      kick(record + 3 * RECORD, sub(g4, g3), random + 3 * NOISE_BYTES, retained, noise),
      SUMS + 48,
    );
    g0 = g4;
    prefetch(ahead + at);
  }
}

/** As `kickTile`, with each particle's own thermostat. */
export function kickTileBySpecies(start: u32, count: u32): void {
  const occupants = system.occupants + 4 * start;
  const firstB = system.firstB;
  const firstBead = system.monomers;
  for (let n: u32 = 0, record = recordAt(start); n < count; n++, record += RECORD) {
    const particle = load<u32>(occupants + 4 * n);
    const own = THERMOSTATS + THERMOSTAT * (<u32>(particle >= firstB) + <u32>(particle >= firstBead));
    const impulse = sub(v128.load(16 * n, GRADIENTS), v128.load(16 * n, GRADIENTS - 16));
    v128.store(
      16 * n,
      kick(record, impulse, NOISE + NOISE_BYTES * n, v128.load(own), v128.load(own, 16)),
      SUMS,
    );
  }
}

function move(record: usize, grains: v128, rounder: v128, grain: v128): void {
  v128.store(
    record,
    i32x4.add(v128.load(record), i32x4.mul(i32x4.sub(add(grains, rounder), rounder), grain)),
  );
}

/** In a sheared box a move along y carries a particle along x too, so that part is taken off its move along x. */
export function leanTile(count: u32): void {
  const shear = system.shear;
  for (let at: usize = 0; at < 16 * count; at += 16)
    store<f32>(at, load<f32>(at, SUMS) - shear * load<f32>(at, SUMS + 4), SUMS);
}

/** Moves a tile that has been kicked. It fetches as `kickTile` does, and returns the longest move. */
export function driftTile(start: u32, count: u32, ahead: usize): f32 {
  const drift = integrator.drift;
  const grain = integrator.grain;
  const rounder = integrator.rounder;
  let largest2 = splat(0);
  let record = recordAt(start);

  for (let at: usize = 0; at < 16 * count; at += 64, record += 4 * RECORD) {
    const a = v128.load(at, SUMS);
    const b = v128.load(at, SUMS + 16);
    const c = v128.load(at, SUMS + 32);
    const d = v128.load(at, SUMS + 48);
    move(record, mul(a, drift), rounder, grain);
    move(record + RECORD, mul(b, drift), rounder, grain);
    move(record + 2 * RECORD, mul(c, drift), rounder, grain);
    move(record + 3 * RECORD, mul(d, drift), rounder, grain);
    largest2 = larger(largest2, squaredLength(lanes0(a, b, c, d), lanes1(a, b, c, d), lanes2(a, b, c, d)));
    prefetch(ahead + at);
  }
  return sqrt(largestLane(largest2)) * 0.5 * integrator.timestep * (1 + abs(system.shear));
}
