import { remembering } from '../../base/remember';
import { PAIRS, type Pair, type Species } from '../../model/species';
import { mean, range, sum } from '../../numerics/arrays';
import { COSINE_RULE } from '../../numerics/fourier-rule';
import { spline } from '../../numerics/spline';
import type { Prediction, TheoryResponse } from '../response';
import type { ChainInputs } from './inputs';
import { solveMotion, type MovingChain } from './motion';
import { scatteringAt, termsOf } from './scattering';
import { wormLikeStructure } from './static-structure';
import { fillFromLattice, type Line } from './surface';
import { overTime, placeOfTime, TIMES } from './times';

export interface ChainPrediction extends Prediction {
  /** ⟨Δr²⟩ of one bead. */
  displacement(species: Species, time: number): number;
  /** What incoherent scattering sees of each species: F = exp(−q²⟨Δr²⟩/6). */
  selfAt(q: number): TheoryResponse | undefined;
}

/** The model has no correlation between molecules, and so no cross terms. */
export const CHAIN_PAIRS: readonly Pair[] = ['AA', 'BB', 'XX'];

/** No frequency is lower than this, which is slower than anything computed. */
const SLOWEST = 1 / TIMES.at(-1)!;

/** Where the transform's points for one frequency lie among the times. */
const placesFor = remembering((omega: number) =>
  Float64Array.from(COSINE_RULE, ({ phase }) => placeOfTime(phase / omega)),
);
const WEIGHTS = Float64Array.from(COSINE_RULE, ({ weight }) => weight);

function lineOf(decays: number[], amplitude: () => number): Line {
  const logarithm = spline(decays.map(Math.log));
  const exponentAt = (time: number): number => (time ? Math.exp(logarithm(placeOfTime(Math.abs(time)))) : 0);
  // Far below the rate at which F dies, the line is flat, and the rule would have few points on F.
  const flatBelow = Math.max(0.01 / (TIMES[decays.findIndex((decay) => decay > 12)] ?? Infinity), SLOWEST);
  const shape = (frequency: number): number => {
    const omega = Math.max(Math.abs(frequency), flatBelow);
    const places = placesFor(omega);
    // A constant has no spectrum beside ω = 0, and leaving it out keeps the digits of the far tail.
    const isTail = exponentAt(1 / omega) < 1;
    let total = 0;
    for (let n = 0; n < places.length; n++) {
      const exponent = Math.exp(logarithm(places[n]));
      total += WEIGHTS[n] * (isTail ? Math.expm1(-exponent) : Math.exp(-exponent));
    }
    return total / omega;
  };
  return { amplitude, shape, decay: (time) => Math.exp(-exponentAt(time)) };
}

function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

function responseOf(lineFor: (pair: Pair) => Line): TheoryResponse {
  const lines: Partial<Record<Pair, Line>> = {};
  const line = (pair: Pair): Line => (lines[pair] ??= lineFor(pair));
  return {
    correlation: (pair, time) => line(pair).amplitude() * line(pair).decay(time),
    spectrum: (pair, omega) => line(pair).amplitude() * line(pair).shape(omega),
    slowestRate: 1024 * SLOWEST,
  };
}

/** F and S are per bead. A polymer's S(q) is that of the exact worm-like chain. */
export function chainPrediction(inputs: ChainInputs): ChainPrediction {
  const { polymers, linkers } = solveMotion(inputs);
  const chains: (MovingChain & { share?: number })[][] = [[polymers[0]], [polymers[1]], linkers];
  const terms = chains.map((each) => once(() => termsOf(each)));
  const lineAt = (pair: Pair, q: number): Line => {
    const species = PAIRS.indexOf(pair);
    const { amplitude, decays } = scatteringAt(terms[species](), q);
    const exact = (): number =>
      wormLikeStructure(inputs.polymers[species].beads, inputs.bending, q * inputs.bond);
    return lineOf(decays, pair === 'XX' ? () => amplitude : once(exact));
  };
  const displacements = chains.map((each) =>
    once(() =>
      overTime(
        range(TIMES.length).map((n) => 3 * sum(each.map(({ moves, share = 1 }) => share * mean(moves[n])))),
      ),
    ),
  );
  return {
    pairs: CHAIN_PAIRS,
    warnings: [],
    at: (q) => responseOf((pair) => lineAt(pair, q)),
    selfAt: (q) =>
      responseOf((pair) => {
        const displacement = displacements[PAIRS.indexOf(pair)]();
        return lineOf(
          TIMES.map((time) => (q * q * displacement(time)) / 6),
          () => 1,
        );
      }),
    fillSurfaces(k, omega, out) {
      const size = k.length * omega.length;
      out.fill(NaN, 0, PAIRS.length * size);
      for (const pair of this.pairs)
        fillFromLattice((q) => lineAt(pair, q), k, omega, out.subarray(PAIRS.indexOf(pair) * size));
    },
    displacement: (species, time) => displacements['ABX'.indexOf(species)]()(time),
  };
}
