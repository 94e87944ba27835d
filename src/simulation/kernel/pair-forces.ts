import {
  add,
  lanes0,
  lanes1,
  lanes2,
  lanes3,
  mul,
  squaredLength,
  sub,
  toLength,
} from '../../numerics/kernel/vector';
import { PairList } from './pair-list';
import { FORCE, offsetBetween, squaredDistance, system } from './system';

function pullTogether(first: usize, second: usize, force: v128): void {
  v128.store(first, add(v128.load(first, FORCE), force), FORCE);
  v128.store(second, sub(v128.load(second, FORCE), force), FORCE);
}

/** f_i += d·U′(r)/r and f_j −= the same, with d = r_j − r_i, for four pairs at a time. */
export function addPairForces<Potential>(list: PairList, potential: Potential): void {
  const unitX = system.unitX;
  const unitY = system.unitY;
  const unitZ = system.unitZ;
  const end = list.first + list.size;
  for (let i = list.first, j = list.second; i < end; i += 16, j += 16) {
    const a = offsetBetween(load<u32>(i), load<u32>(j));
    const b = offsetBetween(load<u32>(i, 4), load<u32>(j, 4));
    const c = offsetBetween(load<u32>(i, 8), load<u32>(j, 8));
    const d = offsetBetween(load<u32>(i, 12), load<u32>(j, 12));
    const x = toLength(lanes0(a, b, c, d), unitX);
    const y = toLength(lanes1(a, b, c, d), unitY);
    const z = toLength(lanes2(a, b, c, d), unitZ);
    const tension = potential.tension(squaredLength(x, y, z));
    const fx = mul(tension, x);
    const fy = mul(tension, y);
    const fz = mul(tension, z);
    pullTogether(load<u32>(i), load<u32>(j), lanes0(fx, fy, fz, fz));
    pullTogether(load<u32>(i, 4), load<u32>(j, 4), lanes1(fx, fy, fz, fz));
    pullTogether(load<u32>(i, 8), load<u32>(j, 8), lanes2(fx, fy, fz, fz));
    pullTogether(load<u32>(i, 12), load<u32>(j, 12), lanes3(fx, fy, fz, fz));
  }
}

export function energyOfPairs<Potential>(list: PairList, potential: Potential): f64 {
  let energy: f64 = 0;
  for (let at: usize = 0; at < list.size; at += 4) {
    energy += potential.energy(squaredDistance(load<u32>(list.first + at), load<u32>(list.second + at)));
  }
  return energy;
}
