// Two levels of neighbour list. A wide list, built from cells, lasts about fifty steps. The near
// list that the forces use is pruned from it every few steps.
import {
  allocate,
  lanes0,
  lanes1,
  lanes2,
  larger,
  largestLane,
  splat,
  squaredLength,
  toLength,
} from '../../numerics/kernel/vector';
import { Grid } from './grid';
import { PairList } from './pair-list';
import { findPairs, prunePairs } from './pair-search';
import { LennardJones } from './potentials';
import { offsetBetween, RECORD, recordOf, system } from './system';

const WIDE_SKIN: f32 = 2.2;
const NEAR_SKIN: f32 = 0.5;
/** With less skin than this left, a new wide list is cheaper than another pruning. */
const LEAST_SKIN: f32 = 0.15;

/** The pairs between two kinds of particle. */
export class Interaction {
  potential: LennardJones = new LennardJones();
  wide: PairList = new PairList();
  near: PairList = new PairList();
  cutoff: f32 = 0;
  /** The wide list always holds every pair within this distance; at least `cutoff`. */
  reach: f32 = 0;
}

export const monomerPairs = new Interaction();
export const mixedPairs = new Interaction();
export const beadPairs = new Interaction();

let monomerGrid: Grid | null = null;
let beadGrid: Grid | null = null;
/** The positions at which the wide lists were built. */
let anchors: usize = 0;
let wideIsStale = true;
/** How much closer any two particles may yet come before the near lists could miss a pair. */
let slack: f32 = -1;

export function createNeighbours(): void {
  monomerGrid = new Grid(0, system.monomers);
  beadGrid = new Grid(system.monomers, system.particles - system.monomers);
  anchors = allocate(16 * system.padded);
}

export function discardNearLists(): void {
  slack = -1;
}

export function discardAllLists(): void {
  slack = -1;
  wideIsStale = true;
}

/** Accounts for a step in which no particle moved further than `distance`. */
export function noteMovement(distance: f32): void {
  slack -= 2 * distance;
}

export function largestDrift(): f32 {
  let largest = splat(0);
  const end = recordOf(system.padded);
  for (let record = system.records, anchor = anchors; record < end; record += 4 * RECORD, anchor += 64) {
    const a = offsetBetween(anchor, record);
    const b = offsetBetween(anchor + 16, record + RECORD);
    const c = offsetBetween(anchor + 32, record + 2 * RECORD);
    const d = offsetBetween(anchor + 48, record + 3 * RECORD);
    const x = toLength(lanes0(a, b, c, d), system.unitX);
    const y = toLength(lanes1(a, b, c, d), system.unitY);
    const z = toLength(lanes2(a, b, c, d), system.unitZ);
    largest = larger(largest, squaredLength(x, y, z));
  }
  return sqrt(largestLane(largest));
}

export function buildWideLists(): void {
  const monomers = monomerGrid!;
  const beads = beadGrid!;
  monomers.resize(max(monomerPairs.reach, mixedPairs.reach) + WIDE_SKIN);
  beads.resize(beadPairs.reach + WIDE_SKIN);
  monomers.sort();
  beads.sort();
  findPairs(monomers, monomers, monomerPairs.reach + WIDE_SKIN, monomerPairs.wide);
  findPairs(beads, monomers, mixedPairs.reach + WIDE_SKIN, mixedPairs.wide);
  findPairs(beads, beads, beadPairs.reach + WIDE_SKIN, beadPairs.wide);
  for (let i: u32 = 0; i < system.padded; i++) v128.store(anchors + 16 * i, v128.load(recordOf(i)));
  wideIsStale = false;
}

export function pruneNearLists(skin: f32): void {
  prunePairs(monomerPairs.wide, monomerPairs.cutoff + skin, monomerPairs.near);
  prunePairs(mixedPairs.wide, mixedPairs.cutoff + skin, mixedPairs.near);
  prunePairs(beadPairs.wide, beadPairs.cutoff + skin, beadPairs.near);
  slack = skin;
}

/** Afterwards the near lists hold every pair within its cutoff, and the wide lists within its reach. */
export function refreshLists(): void {
  if (slack >= 0) return;
  let skinLeft: f32 = wideIsStale ? 0 : WIDE_SKIN - 2 * largestDrift();
  if (skinLeft < LEAST_SKIN) {
    buildWideLists();
    skinLeft = WIDE_SKIN;
  }
  pruneNearLists(min(skinLeft, NEAR_SKIN));
}

export function anchorsAddress(): usize {
  return anchors;
}

export function currentSlack(): f32 {
  return slack;
}
