// F(q,t) = (1/N) Σ_nm exp(−q²φ_nm(t)/2), with φ_nm(t) = Σ_{p>0} (U_np − U_mp)²/λ_p + Σ_p U_np U_mp d_p(t).
// The terms vary smoothly with n and m, so a sample of the pairs stands for all.
import type { ChainModes } from './modes';
import type { MovingChain } from './motion';

/** The terms of F: Σ weight·exp(−q²(spread + drift(t))/2). */
export interface Terms {
  weights: number[];
  /** φ at t = 0. */
  spreads: number[];
  /** The rest of φ, by time and then by term. */
  drifts: Float64Array[];
}

/** Points from 0 to `last`, ever further apart, with weights that sum a smooth function over all the integers there. */
function widening(last: number, growth: number): { at: number; weight: number }[] {
  const points = [{ at: 0, weight: 1 }];
  for (let from = 0; from < last;) {
    const half = Math.min(Math.max(Math.round((from * growth) / 2), 1), (last - from) >> 1);
    if (half === 0) return [...points, { at: last, weight: 1 }];
    // Simpson's rule, for a sum from `from` + 1 to `from` + 2·half.
    const side = (2 * half * half + 1) / (6 * half);
    points.at(-1)!.weight += side - 0.5;
    points.push(
      { at: from + half, weight: 2 * (half - side) },
      { at: (from += 2 * half), weight: side + 0.5 },
    );
  }
  return points;
}

interface Sample {
  weight: number;
  spread: number;
  /** U_np·U_mp */
  overlaps: Float64Array;
}

const GROWTH = { apart: 0.5, inwards: 1.5 };
const samples = new WeakMap<ChainModes, Sample[]>();

function samplePairs({ stiffness, shapes }: ChainModes): Sample[] {
  const beads = stiffness.length;
  return widening(beads - 1, GROWTH.apart).flatMap(({ at: apart, weight: across }) => {
    // Pairs this far apart are mirrored about the middle.
    const count = beads - apart;
    const middle = (count - 1) >> 1;
    return widening(middle, GROWTH.inwards).map(({ at: n, weight }) => {
      const mirrored = 2 * weight - Number(n === middle && count % 2 === 1);
      let spread = 0;
      for (let p = 1; p < beads; p++) spread += (shapes[p][n] - shapes[p][n + apart]) ** 2 / stiffness[p];
      const overlaps = Float64Array.from(shapes, (shape) => shape[n] * shape[n + apart]);
      return { weight: ((apart ? 2 : 1) * across * mirrored) / beads, spread, overlaps };
    });
  });
}

/** Over all pairs, only the centre's mode has an overlap. Restoring that keeps the inner modes out of long waves. */
function balanced(pairs: Sample[]): Sample[] {
  const beads = pairs[0].overlaps.length;
  for (let p = 1; p < beads; p++) {
    const excess = pairs.reduce((total, { weight, overlaps }) => total + weight * overlaps[p], 0) / beads;
    for (const { overlaps } of pairs) overlaps[p] -= excess;
  }
  return pairs;
}

/** Of a mixture of chains, each with its share. */
export function termsOf(chains: readonly (MovingChain & { share?: number })[]): Terms {
  const all = chains.flatMap(({ modes, moves, share = 1 }) => {
    if (!samples.has(modes)) samples.set(modes, balanced(samplePairs(modes)));
    return samples.get(modes)!.map((sample) => ({ ...sample, weight: share * sample.weight, moves }));
  });
  const driftsAt = (time: number): Float64Array => {
    const drifts = new Float64Array(all.length);
    all.forEach(({ overlaps, moves: { [time]: moves } }, term) => {
      let drift = 0;
      for (let p = 0; p < overlaps.length; p++) drift += overlaps[p] * moves[p];
      drifts[term] = drift;
    });
    return drifts;
  };
  return {
    weights: all.map(({ weight }) => weight),
    spreads: all.map(({ spread }) => spread),
    drifts: chains[0].moves.map((_, time) => driftsAt(time)),
  };
}

/** Terms that never count for more than exp of minus this are passed over. */
const NEGLIGIBLE = 30;

/** S(q), and −ln(F/F(0)) at each time, which keeps its digits both where F is nearly 1 and where it is nearly 0. */
export function scatteringAt(
  { weights, spreads, drifts }: Terms,
  q: number,
): { amplitude: number; decays: number[] } {
  const half = (q * q) / 2;
  const starts = weights.map((weight, term) => weight * Math.exp(-half * spreads[term]));
  const amplitude = starts.reduce((total, start) => total + start);
  const decays = drifts.map((drift) => {
    let least = Infinity;
    for (let term = 0; term < drift.length; term++) least = Math.min(least, spreads[term] + drift[term]);
    const isEarly = half * least < 0.01;
    let total = 0;
    for (let term = 0; term < drift.length; term++) {
      const exponent = half * (spreads[term] + drift[term] - least);
      if (exponent > NEGLIGIBLE) continue;
      total += isEarly ? starts[term] * Math.expm1(-half * drift[term]) : weights[term] * Math.exp(-exponent);
    }
    return isEarly ? -Math.log1p(total / amplitude) : half * least - Math.log(total / amplitude);
  });
  return { amplitude, decays };
}
