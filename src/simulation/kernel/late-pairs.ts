// A wide list misses no pair of particles that are both near their anchors. The few that have strayed
// are searched for afresh every few steps, so the fastest particle does not set the pace of rebuilding.
import { allocate } from '../../numerics/kernel/vector';
import { anchorOf, findStrays } from './anchors';
import { beads, Interaction, interactions, kindOf, monomers } from './interactions';
import { squaredDistance, swapMetrics } from './metric';
import { PairList } from './pair-list';
import { appendClosePairs } from './pair-pruning';
import { findPairs } from './pair-search';
import { MOST_THREADS } from './scratch';
import { inParallel, Share, shares } from './shares';
import { skins } from './skins';
import { particleOf, recordAt, system } from './system';
import { strainSinceAnchors, widestReach } from './wide-lists';

/** With more than this share of strays, new wide lists are cheaper than the search. */
const MOST_STRAYS: f32 = 0.03;

let mostStrays: u32 = 0;
/** Each share writes from the entry of its first slot on. */
let strayRecords: usize = 0;
const strayCounts = new StaticArray<u32>(MOST_THREADS);
/** The distance from its anchor at which a particle has strayed. */
const STRAY_LIMIT = memory.data(4, 4);
const candidates = new PairList();
const close = new PairList();

export function createLatePairs(): void {
  mostStrays = <u32>(MOST_STRAYS * <f32>system.particles);
  monomers.strays.reserve(mostStrays);
  beads.strays.reserve(mostStrays);
  strayRecords = allocate(4 * system.padded + 16);
}

export function clearLatePairs(): void {
  for (let n = 0; n < interactions.length; n++) interactions[n].late.clear();
}

function findStraysIn(share: Share): void {
  strayCounts[share.index] = findStrays(share, load<f32>(STRAY_LIMIT), strayRecords + 4 * share.start);
}

function countStrays(limit: f32): u32 {
  store<f32>(STRAY_LIMIT, limit);
  inParallel(findStraysIn);
  let count: u32 = 0;
  for (let share: u32 = 0; share < system.shares; share++) count += strayCounts[share];
  return count;
}

function sortStrays(): void {
  monomers.strays.clear();
  beads.strays.clear();
  for (let share: u32 = 0; share < system.shares; share++) {
    for (let n: u32 = 0; n < strayCounts[share]; n++) {
      const record = load<u32>(strayRecords + 4 * (shares[share].start + n));
      if (record < recordAt(system.particles)) kindOf(record).strays.add(record);
    }
  }
  monomers.strays.sort(monomers.reach);
  beads.strays.sort(beads.reach);
}

/** Fills `close` with every pair within `reach` that has a stray in it, some of them more than once. */
function searchAroundStrays(pairs: Interaction, reach: f32, limit: f32): void {
  const first = pairs.first;
  const second = pairs.second;
  candidates.clear();
  findPairs(first.strays, second.strays, reach, candidates);
  findPairs(first.strays, second.anchored, reach + limit, candidates);
  if (first !== second) findPairs(second.strays, first.anchored, reach + limit, candidates);
  close.clear();
  appendClosePairs(candidates, 0, candidates.size, reach, close);
}

function keepUnlisted(pairs: Interaction): void {
  const wideReach = pairs.reach + skins.wide;
  swapMetrics();
  for (let at: usize = 0; at < close.size; at += 4) {
    const a = load<u32>(close.first + at);
    const b = load<u32>(close.second + at);
    // This rounds as the search did, in the box of that time, so it tells exactly whether the wide list has the pair.
    if (squaredDistance(anchorOf(a), anchorOf(b)) < wideReach * wideReach) continue;
    // Beads are numbered after monomers, so this puts the bead of a mixed pair first.
    if (particleOf(a) > particleOf(b)) pairs.late.insert(a, b);
    else pairs.late.insert(b, a);
  }
  swapMetrics();
}

/** Lists the pairs within `skin` of their reach that the wide lists lack. Returns false if a rebuild is due instead. */
export function listLatePairs(skin: f32): bool {
  const limit = (skins.wide - skin - strainSinceAnchors() * widestReach()) / 2;
  if (limit <= 0) return false;
  const strays = countStrays(limit);
  if (strays > mostStrays) return false;
  clearLatePairs();
  if (strays === 0) return true;
  sortStrays();
  for (let n = 0; n < interactions.length; n++) {
    searchAroundStrays(interactions[n], interactions[n].reach + skin, limit);
    keepUnlisted(interactions[n]);
  }
  return true;
}
