// Positions are fractions of the box, so they follow it with no work. Only the lists' bounds must allow for it.
import { noteApproachEverywhere } from './near-lists';
import { discardAllLists, noteMovement } from './neighbours';
import { RECORD, X, Y } from './record';
import { skins } from './skins';
import { recordAt, system } from './system';
import { setStrainSinceAnchors, strainSinceAnchors, widestReach } from './wide-lists';

/** Accounts for a change of the box that alters no distance by more than this share. */
export function noteStrain(share: f32): void {
  setStrainSinceAnchors(strainSinceAnchors() + share);
  // The second skin covers the displacements from the anchors, which are strained too.
  const approach = share * (widestReach() + skins.wide);
  noteMovement(approach / 2);
  noteApproachEverywhere(approach);
}

/** A tilt that is less by `turns` edges describes the same lattice, if u gains that many times v. */
export function wrapTilt(turns: i32): void {
  const end = recordAt(system.padded);
  for (let record = system.records; record < end; record += RECORD)
    store<i32>(record, load<i32>(record, X) + turns * load<i32>(record, Y), X);
  discardAllLists();
}
