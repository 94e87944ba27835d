// A wide list misses no pair of particles that are both near their anchors. The few that have strayed
// are searched for afresh every few steps, so the fastest particle does not set the pace of rebuilding.
import { allocate } from '../../numerics/kernel/vector';
import { anchorOf, findStrays } from './anchors';
import { beads, Interaction, interactions, kindOf, monomers } from './interactions';
import { squaredDistance, swapMetrics } from './metric';
import { PairList } from './pair-list';
import { prunePairs } from './pair-pruning';
import { findPairs } from './pair-search';
import { particleOf, recordAt, system } from './system';
import { strainSinceAnchors, widestReach, WIDE_SKIN } from './wide-lists';

/** With more than this share of strays, new wide lists are cheaper than the search. */
const MOST_STRAYS: f32 = 0.03;

let mostStrays: u32 = 0;
let strayRecords: usize = 0;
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

function sortStrays(count: u32): void {
  monomers.strays.clear();
  beads.strays.clear();
  for (let n: u32 = 0; n < count; n++) {
    const record = load<u32>(strayRecords + 4 * n);
    if (record < recordAt(system.particles)) kindOf(record).strays.add(record);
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
  prunePairs(candidates, 0, candidates.size, reach, close);
}

/** Their order must not depend on when they were found, or a resumed run would round differently. */
function keepUnlisted(pairs: Interaction): void {
  const wideReach = pairs.reach + WIDE_SKIN;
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
  const limit = (WIDE_SKIN - skin - strainSinceAnchors() * widestReach()) / 2;
  if (limit <= 0) return false;
  const strays = findStrays(limit, strayRecords);
  if (strays > mostStrays) return false;
  clearLatePairs();
  if (strays === 0) return true;
  sortStrays(strays);
  for (let n = 0; n < interactions.length; n++) {
    searchAroundStrays(interactions[n], interactions[n].reach + skin, limit);
    keepUnlisted(interactions[n]);
  }
  return true;
}
