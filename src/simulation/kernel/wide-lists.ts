import { dropAnchors } from './anchors';
import { beads, interactions, kindOf, monomers } from './interactions';
import { arrangeMolecules } from './layout';
import { listLinks } from './links';
import { keepMetric } from './metric';
import { discardNearLists } from './near-lists';
import { PairList } from './pair-list';
import { findPairs } from './pair-search';
import { RECORD } from './record';
import { listSprings } from './springs';
import { recordAt, system } from './system';

/** A wide list holds the pairs that were within this much more than its reach. Any more would take in a stiff chain's third neighbours. */
export const WIDE_SKIN: f32 = 1.65;

const found = new PairList();
/** A bound on the share by which the box has shortened any distance since the lists were built. */
let strain: f32 = 0;

export function strainSinceAnchors(): f32 {
  return strain;
}

export function setStrainSinceAnchors(share: f32): void {
  strain = share;
}

/** The longest distance that any wide list was built for. */
export function widestReach(): f32 {
  return max(monomers.reach, beads.reach);
}

export function createWideLists(): void {
  monomers.anchored.reserve(system.monomers);
  beads.anchored.reserve(system.particles - system.monomers);
}

function sortIntoCells(): void {
  monomers.anchored.clear();
  beads.anchored.clear();
  const end = recordAt(system.particles);
  for (let record = system.records; record < end; record += RECORD) kindOf(record).anchored.add(record);
  monomers.reach = max(interactions[0].reach, interactions[1].reach) + WIDE_SKIN;
  beads.reach = max(interactions[1].reach, interactions[2].reach) + WIDE_SKIN;
  monomers.anchored.sort(monomers.reach);
  beads.anchored.sort(beads.reach);
}

/** The result, with the order of every list, depends on the positions and the box alone. */
export function buildWideLists(): void {
  arrangeMolecules();
  dropAnchors();
  keepMetric();
  strain = 0;
  listLinks();
  listSprings();
  sortIntoCells();
  for (let n = 0; n < interactions.length; n++) {
    const pairs = interactions[n];
    found.clear();
    findPairs(pairs.first.anchored, pairs.second.anchored, pairs.reach + WIDE_SKIN, found);
    pairs.wide.sortFrom(found);
    pairs.near.makeRoomFor(pairs.wide);
  }
  discardNearLists();
}
