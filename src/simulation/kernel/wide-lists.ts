import { dropAnchors } from './anchors';
import { createGrids } from './grid';
import { beads, interactions, kindOf, monomers } from './interactions';
import { arrangeMolecules } from './layout';
import { listLinks } from './links';
import { keepMetric } from './metric';
import { discardNearLists } from './near-lists';
import { PairList } from './pair-list';
import { findPairsOf } from './pair-search';
import { inParallel, Share } from './shares';
import { skins } from './skins';
import { listSprings } from './springs';
import { cutStages } from './stages';
import { recordAt, system } from './system';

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
  createGrids();
  monomers.anchored.reserve(system.monomers);
  beads.anchored.reserve(system.particles - system.monomers);
  for (let n = 0; n < interactions.length; n++) {
    interactions[n].wide.create();
    for (let share: u32 = 0; share < system.shares; share++) interactions[n].found[share] = new PairList();
  }
}

function locateShare(share: Share): void {
  dropAnchors(share);
  const end = min(share.end, system.particles);
  for (let slot = share.start; slot < end; slot++) kindOf(recordAt(slot)).anchored.locate(slot);
}

function sortShare(share: Share): void {
  monomers.anchored.sortShare(share);
  beads.anchored.sortShare(share);
}

function sortIntoCells(): void {
  monomers.reach = max(interactions[0].reach, interactions[1].reach) + skins.wide;
  beads.reach = max(interactions[1].reach, interactions[2].reach) + skins.wide;
  monomers.anchored.prepare(system.monomers, monomers.reach);
  beads.anchored.prepare(system.particles - system.monomers, beads.reach);
  inParallel(locateShare);
  inParallel(sortShare);
}

function searchShare(share: Share): void {
  for (let n = 0; n < interactions.length; n++) {
    const pairs = interactions[n];
    const queries = pairs.first.anchored;
    const found = pairs.found[share.index];
    const reach = pairs.reach + skins.wide;
    found.clear();
    findPairsOf(
      queries,
      share.firstOf(queries.count),
      share.endOf(queries.count),
      pairs.second.anchored,
      reach,
      found,
    );
    pairs.wide.tally(found, share.index);
  }
}

function placeShare(share: Share): void {
  for (let n = 0; n < interactions.length; n++)
    interactions[n].wide.place(interactions[n].found[share.index], share.index);
}

/** A wide list takes the pairs within a skin of its reach. The result depends on the positions and the box alone. */
export function buildWideLists(): void {
  cutStages();
  arrangeMolecules();
  keepMetric();
  strain = 0;
  listLinks();
  listSprings();
  sortIntoCells();
  inParallel(searchShare);
  for (let n = 0; n < interactions.length; n++) {
    const pairs = interactions[n];
    pairs.wide.makeRoom(system.shares);
    pairs.near.makeRoomFor(pairs.wide);
  }
  inParallel(placeShare);
  discardNearLists();
}
