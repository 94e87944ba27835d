// The network as a medium, by the coherent-potential approximation: every monomer feels one self-energy Σ(s),
// chosen so that putting a real monomer, with or without its linker, into the medium changes nothing on average.
//
//     χ_p = 1/(ms² + γs + λ_p + Σ)      G = mean of χ_p      G_c = G/(1 − ΣG)
//     h = Σ over a monomer's linkers of share/(1/z + G_c)    Σ = h/(1 − hG_c)
//
// z is the stiffness that a linker offers its monomer. A bridge's arm lets go at the rate 2/τ.
import {
  complex,
  inverse,
  minus,
  plus,
  scaled,
  squaredSize,
  times,
  type Complex,
} from '../../numerics/complex';
import type { ChainInputs } from './inputs';

/** The medium at one s. */
export interface Medium {
  /** For each species: ms² + γs + Σ, and the response G_c of a monomer without its own Σ. */
  loads: Complex[];
  cavities: Complex[];
  /** y, the inertia and drag of a whole linker. */
  linkerLoad: Complex;
  /** The compliance of an arm that holds, 1/a, and of one that can break, 1/a′. */
  firmArm: Complex;
  weakArm: Complex;
}

const ONE = complex(1);
const TOLERANCE = 1e-9;
const MAX_ITERATIONS = 200;

function meanResponse(stiffness: readonly number[], { re, im }: Complex): Complex {
  let [real, weight] = [0, 0];
  for (let p = 0; p < stiffness.length; p++) {
    const shifted = re + stiffness[p];
    const perSize = 1 / (shifted * shifted + im * im);
    real += shifted * perSize;
    weight += perSize;
  }
  return complex(real / stiffness.length, (-im * weight) / stiffness.length);
}

/** The Σ that a species' linkers ask for, in this medium. */
function selfEnergy(
  { polymers }: ChainInputs,
  species: number,
  { cavities, linkerLoad, firmArm, weakArm }: Medium,
): Complex {
  const { bridging, dangling } = polymers[species];
  const own = cavities[species];
  const part = (share: number, arm: Complex, beyond: Complex): Complex =>
    scaled(inverse(plus(plus(arm, inverse(beyond)), own)), share);
  const bridge = (share: number, far: Complex): Complex =>
    part(share, weakArm, plus(linkerLoad, inverse(plus(weakArm, far))));
  const bridges =
    cavities.length === 1
      ? bridge(bridging[0] + bridging[1], own)
      : plus(bridge(bridging[0], cavities[0]), bridge(bridging[1], cavities[1]));
  const h = plus(bridges, part(dangling, firmArm, linkerLoad));
  return times(h, inverse(minus(ONE, times(h, own))));
}

/**
 * Returns a solver for one line of falling |s|, which starts each answer from the last and so stays on the
 * physical branch. `stiffnesses` has the λ_p of each species, or of one if the two are alike.
 */
export function mediumAlongLine(
  inputs: ChainInputs,
  stiffnesses: readonly number[][],
): (s: Complex) => Medium {
  const { mass, arm, lifetime, linkerFriction, polymers } = inputs;
  const sigmas = stiffnesses.map(() => complex(0));
  // Broyden's method: this matrix learns the step that a residual calls for. It starts as plain iteration.
  const gain = stiffnesses.map((_, row) => stiffnesses.map((__, column) => complex(Number(row === column))));
  const stepFor = (residual: Complex[], row: number): Complex =>
    residual.reduce((total, value, n) => plus(total, times(gain[row][n], value)), complex(0));
  return (s) => {
    const drag = (friction: number): Complex => times(s, complex(mass * s.re + friction, mass * s.im));
    const bare = sigmas.map((_, species) => drag(polymers[species].friction));
    const medium: Medium = {
      loads: [],
      cavities: [],
      linkerLoad: scaled(drag(linkerFriction), 2),
      firmArm: complex(1 / arm),
      weakArm: scaled(plus(ONE, scaled(inverse(s), 2 / lifetime)), 1 / arm),
    };
    let last: { residual: Complex[]; step: Complex[] } | undefined;
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      sigmas.forEach((sigma, n) => {
        medium.loads[n] = plus(bare[n], sigma);
        medium.cavities[n] = inverse(minus(inverse(meanResponse(stiffnesses[n], medium.loads[n])), sigma));
      });
      const residual = sigmas.map((sigma, n) => minus(selfEnergy(inputs, n, medium), sigma));
      if (residual.every((value, n) => squaredSize(value) <= TOLERANCE ** 2 * squaredSize(medium.loads[n])))
        return medium;
      if (last) {
        const { residual: before, step } = last;
        const drop = residual.map((value, n) => minus(before[n], value));
        const size = drop.reduce((total, value) => total + squaredSize(value), 0);
        gain.forEach((row, n) => {
          const miss = scaled(minus(step[n], stepFor(drop, n)), 1 / size);
          drop.forEach(
            ({ re, im }, column) => (row[column] = plus(row[column], times(miss, complex(re, -im)))),
          );
        });
      }
      last = { residual, step: sigmas.map((_, n) => stepFor(residual, n)) };
      last.step.forEach((step, n) => (sigmas[n] = plus(sigmas[n], step)));
    }
    throw new Error('the chain model’s network did not converge');
  };
}
