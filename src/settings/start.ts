// The state in which the bare address opens, and the travel of the sliders that drive both halves.
import { keysOfKnob, KNOBS, type Knob } from './knobs';
import type { NumberParameter } from './parameter';
import { DEFAULTS, differ, PARAMETERS, pick, THEORY_KEYS, type NumberKey, type Settings } from './settings';

/**
 * The paper's beads and chains at kT = 1, linked strongly enough to gel and weakly enough to melt. The particles
 * have no τ. It is set so that the theory is about as near collapse as at the paper's own parameters.
 * Frequent attempts change no average, and let the links follow a slider sooner.
 */
export const START = {
  ...pick(DEFAULTS, THEORY_KEYS),
  coupled: true,
  model: 'full',
  epsilon: 6,
  muA: 6,
  muB: 6,
  lambda: 2,
  lengthA: 40,
  lengthB: 40,
  tau: 0.4,
  attemptEvery: 25,
} satisfies Partial<Settings>;

type Change = Partial<Pick<NumberParameter, 'slider' | 'scale' | 'integer' | 'help'>>;

const ADVANTAGE: Change = { slider: [0, 12], scale: 'linear' };
const DENSITY: Change = {
  slider: [0.25, 3],
  help: 'A density of 1 is 0.012 monomers per σ³, as in the paper. A change builds a new system.',
};
const LENGTH: Change = {
  slider: [5, 200],
  integer: true,
  help: 'Beads per chain. Longer chains move more slowly and gel more easily. A change builds a new system.',
};

/** Every combination of these travels can be simulated in the default box. */
const COUPLED: Partial<Record<NumberKey, Change>> = {
  epsilon: ADVANTAGE,
  muA: ADVANTAGE,
  muB: ADVANTAGE,
  rho0: {
    slider: [0.04, 1],
    help: 'A density of 1 is 0.012 linkers per σ³, each with two ends. A change builds a new system.',
  },
  cA: DENSITY,
  cB: DENSITY,
  v: {
    slider: [0, 5],
    scale: 'linear',
    help: 'The volume that beads exclude: 2 is the paper’s, and at 0 they pass through each other.',
  },
  kappa: { slider: [0.05, 10] },
  gamma: {
    slider: [0.25, 4],
    help: 'The drag on each end of a linker. At the same noise, more drag cools it: kT = λ/2γ.',
  },
  lambda: {
    slider: [0.4, 10],
    help: 'The strength of the random force. The linkers’ kT is λ/2γ, and the chains’ is 1.',
  },
  lengthA: LENGTH,
  lengthB: LENGTH,
  tau: {
    help: 'The time between linking events. It scales the theory’s potentials as 1/τ, and has no counterpart in the box.',
  },
};

const AT_START = { ...DEFAULTS, ...START };

/** A parameter as its control shows it. When coupled, the control resets to the start. */
export function sliderFor(key: NumberKey, coupled: boolean): NumberParameter {
  if (!coupled) return PARAMETERS[key];
  return { ...PARAMETERS[key], ...COUPLED[key], default: AT_START[key] };
}

/** The same for a knob. */
export function knobFor(knob: Knob, coupled: boolean): NumberParameter {
  const { name, symbol } = KNOBS[knob];
  return { ...sliderFor(keysOfKnob(knob)[0], coupled), name, symbol };
}

/**
 * What does not outlast the coupling. The paper's reactions are calibrated at their own interval. A coupled box keeps
 * its density at any size, whereas the default counts belong in the default box.
 */
export function withUncoupling(settings: Settings, values: Partial<Settings>): Partial<Settings> {
  if (!settings.coupled || values.coupled !== false) return values;
  const hasOwnCounts = differ(settings, DEFAULTS, ['chainsA', 'chainsB', 'chainLength', 'linkers']);
  return {
    ...(settings.attemptEvery === START.attemptEvery && { attemptEvery: DEFAULTS.attemptEvery }),
    ...(!hasOwnCounts && { box: DEFAULTS.box }),
    ...values,
  };
}

/** Couples the halves at the sliders' present values. Frozen links would not follow ε and μ, so reactions come on. */
export function coupling({ kinetics }: Settings): Partial<Settings> {
  return { coupled: true, kinetics: kinetics === 'off' ? DEFAULTS.kinetics : kinetics };
}

/** The same, but the theory's sliders that have not been moved go to the start. */
export function coupledFrom(settings: Settings): Partial<Settings> {
  const moved = THEORY_KEYS.filter((key) => settings[key] !== DEFAULTS[key]);
  return { ...START, ...pick(settings, moved), ...coupling(settings) };
}
