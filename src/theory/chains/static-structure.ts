// S(q) of one chain with rigid bonds, exactly. Gaussian bonds can stretch, and give a third too much for a stiff chain.
//
// Expand the direction of a bond in Legendre polynomials. Going along it multiplies by exp(iqb·cos θ), which couples
// neighbouring orders, and the bend to the next multiplies order ℓ by ⟨P_ℓ⟩. Order 0 is then ⟨exp(iq·r)⟩.
import { remembering } from '../../base/remember';

const TAYLOR_TERMS = 16;
/** The greatest phase for which that many terms do. */
const PHASE_STEP = 2;

/** ⟨P_ℓ(cos θ)⟩ under the weight exp(k·cos θ), which are ratios of Bessel functions. */
function bendFactors(bending: number, orders: number): Float64Array {
  const factors = new Float64Array(orders);
  for (let order = 2 * orders + Math.ceil(bending), ratio = 0; order > 0; order--) {
    ratio = bending / (2 * order + 1 + bending * ratio);
    if (order < orders) factors[order] = ratio;
  }
  factors[0] = 1;
  for (let order = 1; order < orders; order++) factors[order] *= factors[order - 1];
  return factors;
}

/** Per monomer. `phase` is q times the bond's length. */
export const wormLikeStructure = remembering((beads: number, bending: number, phase: number): number => {
  const orders = Math.ceil(phase + 4 * Math.sqrt(bending) + 8);
  const bends = bendFactors(bending, orders);
  const couplings = new Float64Array(orders + 1).map((_, order) =>
    order ? order / Math.sqrt(4 * order * order - 1) : 0,
  );
  const parts = Math.ceil(phase / PHASE_STEP);
  // Order ℓ is iˡ times a real number, which is all that is kept.
  const state = new Float64Array(orders);
  const term = new Float64Array(orders + 1);
  state[0] = 1;
  let total = 1;
  for (let apart = 1; apart < beads; apart++) {
    for (let part = 0; part < parts; part++) {
      term.set(state);
      for (let power = 1; power <= TAYLOR_TERMS; power++) {
        for (let order = 0, below = 0; order < orders; order++) {
          const next =
            (phase / parts / power) * (couplings[order] * below - couplings[order + 1] * term[order + 1]);
          below = term[order];
          state[order] += term[order] = next;
        }
      }
    }
    total += 2 * (1 - apart / beads) * state[0];
    let size = 0;
    for (let order = 0; order < orders; order++) size += Math.abs((state[order] *= bends[order]));
    if (size < 1e-7) break;
  }
  return total;
});
