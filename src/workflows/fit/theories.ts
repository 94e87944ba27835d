// The theories that can be fitted.
import { formatNumber } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import type { Knob } from '../../settings/knobs';
import type { Settings } from '../../settings/settings';
import { predictChains } from '../../theory/chains/predict';
import { leastRepulsion, solveTheory } from '../../theory/model';
import { predict } from '../../theory/predict';
import type { Prediction } from '../../theory/response';
import { maskedBands } from '../../theory/stability';
import type { Effort } from './search';

export interface FittableTheory {
  predict(settings: Settings): Prediction;
  effort: Effort;
  /** Throws if it cannot be fitted in this way. */
  check?(settings: Settings, free: Knob[]): void;
  /** What is amiss with the fitted state as a whole. */
  faults?(settings: Settings): string[];
}

const PAPER: FittableTheory = {
  predict: (settings) => predict({ settings, system: 'linked' }),
  effort: { screened: 30, followed: 4 },

  check({ coupled, scattering }, free) {
    if (scattering === 'incoherent')
      throw new InputError(
        'The paper’s theory describes only coherent scattering. For incoherent scattering, fit the chain model or a line shape.',
      );
    if (coupled && free.includes('alpha'))
      throw new InputError(
        'While the halves are coupled, α follows from the beads. Uncouple them to fit it.',
      );
  },

  faults(settings) {
    const theory = solveTheory(settings);
    if (!maskedBands(theory).some(({ mask }) => mask === 'collapsed')) return [];
    const least = leastRepulsion(theory.potentials);
    const cause =
      settings.v < least
        ? `v = ${formatNumber(settings.v)} is below v_min = ${formatNumber(least)}`
        : 'some density waves grow';
    return [
      `The fitted mixture is collapsed: ${cause}. It has spectra only at q like the data’s, so it describes no stable sample. Bound v from below to stay stable.`,
    ];
  },
};

/** So large that rounding to whole molecules does not show in the densities. */
const VAST_BOX = 1e5;
const NO_LINKS = { linkers: { AB: 0, AA: 0, BB: 0, oneEnd: 0, free: 1 }, meanLinkLifetime: NaN };

/** The chain model of the mixture that the theory's sliders define, at kT = 1 whatever λ is. */
const CHAINS: FittableTheory = {
  predict(settings) {
    const chains = predictChains({
      settings: { ...settings, coupled: true, box: VAST_BOX, lambda: 2 * settings.gamma },
      counted: NO_LINKS,
    });
    return settings.scattering === 'incoherent' ? { ...chains, at: (q) => chains.selfAt(q) } : chains;
  },
  effort: { screened: 6, followed: 1 },

  check(_settings, free) {
    if (free.some((knob) => knob.startsWith('length')))
      throw new InputError(
        'The chain model’s chains have a whole number of beads, so their length cannot be fitted. Set it, and compare the fits.',
      );
  },
};

export const THEORIES = { theory: PAPER, chains: CHAINS };
