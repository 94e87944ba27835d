import { splat } from '../../numerics/kernel/vector';
import { squaredDistance } from './metric';
import { PairList } from './pair-list';
import { StagedPairs } from './staged-pairs';
import { groupCount, stageCount } from './stages';

/** In kT. Each energy is a whole number of these, so that the sum does not depend on the pairs' order. */
const GRAIN: f64 = 1.0 / 268435456;

/** The largest force in any pair whose energy was taken since it was last cleared. */
export let largestForce: f32 = 0;

export function clearLargestForce(): void {
  largestForce = 0;
}

export function energyOfPairs<Potential>(
  list: PairList,
  start: usize,
  end: usize,
  potential: Potential,
): f64 {
  let grains: f64 = 0;
  for (let at = start; at < end; at += 4) {
    const r2 = squaredDistance(load<u32>(list.first + at), load<u32>(list.second + at));
    grains += nearest(potential.energy(r2) / GRAIN);
    largestForce = max(largestForce, abs(f32x4.extract_lane(potential.tension(splat(r2)), 0)) * sqrt(r2));
  }
  return GRAIN * grains;
}

export function energyOfGroups<Potential>(pairs: StagedPairs, potential: Potential): f64 {
  let energy: f64 = 0;
  for (let group: u32 = 0; group < groupCount(); group++) {
    const weight = group < stageCount() ? 1.0 : 0.5;
    energy += weight * energyOfPairs<Potential>(pairs.list, pairs.start(group), pairs.end(group), potential);
  }
  return energy;
}
