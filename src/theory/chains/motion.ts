// How far each mode moves in a time t: d(t), whose Laplace transform is 2χ(s)/s.
import { complex, inverse, plus, scaled, type Complex } from '../../numerics/complex';
import { LAPLACE_RULE } from '../../numerics/laplace';
import { keysOf } from '../../settings/settings';
import type { ChainInputs } from './inputs';
import { chainModes, type ChainModes } from './modes';
import { mediumAlongLine, type Medium } from './network';
import { TIMES } from './times';

export interface MovingChain {
  modes: ChainModes;
  /** d_p, by time and then by mode. */
  moves: Float64Array[];
}

export interface ChainMotion {
  /** A and B, which are one object if they are alike. */
  polymers: [MovingChain, MovingChain];
  /** A linker in each state that some are in. */
  linkers: (MovingChain & { share: number })[];
}

type LinkerState = keyof ChainInputs['linkers'];

/** The stiffness that a linker's two modes, its centre and its extension, get from the network. */
function holdsOn(
  state: LinkerState,
  { cavities, firmArm, weakArm }: Medium,
  { arm, link }: ChainInputs,
): Complex[] {
  const through = (compliance: Complex, species: string): Complex =>
    inverse(plus(compliance, cavities.at(species === 'A' ? 0 : -1)!));
  const none = complex(0);
  if (state === 'free') return [none, none];
  if (state === 'onA' || state === 'onB') return [through(firmArm, state[2]), none];
  const compliance = scaled(weakArm, arm / (link ?? arm));
  const hold = plus(through(compliance, state[0]), through(compliance, state[1]));
  return [hold, link ? hold : none];
}

/** Adds Re(factor/(load + λ_p)) to each mode from `first` up to `end`. */
function addResponses(
  moves: Float64Array,
  stiffness: number[],
  load: Complex,
  factor: Complex,
  first = 0,
  end = moves.length,
): void {
  for (let p = first; p < end; p++) {
    const re = load.re + stiffness[p];
    moves[p] += (factor.re * re + factor.im * load.im) / (re * re + load.im * load.im);
  }
}

function areAlike([a, b]: ChainInputs['polymers']): boolean {
  const bridging = ({ bridging: [toA, toB] }: typeof a): number => toA + toB;
  return (
    a.beads === b.beads &&
    a.friction === b.friction &&
    Math.abs(bridging(a) - bridging(b)) + Math.abs(a.dangling - b.dangling) < 1e-9
  );
}

export function solveMotion(inputs: ChainInputs): ChainMotion {
  const still = (modes: ChainModes): MovingChain => ({
    modes,
    moves: TIMES.map(() => new Float64Array(modes.stiffness.length)),
  });
  const polymers = inputs.polymers
    .slice(0, areAlike(inputs.polymers) ? 1 : 2)
    .map(({ beads }) => still(chainModes(beads, inputs.bending, inputs.bond)));
  const states = keysOf(inputs.linkers).filter((state) => inputs.linkers[state] > 0);
  const linkers = states.map((state) => ({
    ...still(chainModes(2, 0, inputs.linkerBond)),
    share: inputs.linkers[state],
  }));
  for (const { node, weight } of LAPLACE_RULE) {
    const mediumAt = mediumAlongLine(
      inputs,
      polymers.map(({ modes }) => modes.stiffness),
    );
    const factor = scaled(inverse(node), 2 * weight);
    TIMES.forEach((time, n) => {
      const medium = mediumAt(scaled(node, 1 / time));
      polymers.forEach(({ modes, moves }, species) =>
        addResponses(moves[n], modes.stiffness, medium.loads[species], factor),
      );
      linkers.forEach(({ modes, moves }, index) => {
        // Each bead has half the load.
        holdsOn(states[index], medium, inputs).forEach((hold, p) =>
          addResponses(
            moves[n],
            modes.stiffness,
            scaled(plus(medium.linkerLoad, hold), 0.5),
            factor,
            p,
            p + 1,
          ),
        );
      });
    });
  }
  return { polymers: [polymers[0], polymers.at(-1)!], linkers };
}
