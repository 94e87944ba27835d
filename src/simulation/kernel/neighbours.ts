// Decides when the wide and late lists are renewed. Together they never miss a pair.
import { createAnchors } from './anchors';
import { clearLatePairs, createLatePairs, listLatePairs } from './late-pairs';
import { createNearLists } from './near-lists';
import { skins } from './skins';
import { buildWideLists, createWideLists } from './wide-lists';

let wideIsStale = true;
/** How much closer any two particles may yet come before the late lists could miss a pair. */
let slack: f32 = -1;

export function createNeighbours(): void {
  createAnchors();
  createWideLists();
  createNearLists();
  createLatePairs();
}

export function discardLateLists(): void {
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

export function currentSlack(): f32 {
  return slack;
}

/** Makes late lists that allow for an approach of `skin`, or rebuilds the wide lists if that is due. */
export function renewLists(skin: f32): void {
  slack = min(skin, skins.late);
  if (!wideIsStale && listLatePairs(slack)) return;
  buildWideLists();
  clearLatePairs();
  wideIsStale = false;
}

export function refreshLists(): void {
  if (slack < 0) renewLists(skins.late);
}
