// Where the samplers' states lie in a saved run. Format 1 has fixed places for three, and the rest go by name.
import type { Shell } from '../../analysis/shells';
import type { Progress } from './observable';
import type { ObservableName, SavedBy } from './observables/list';

export type SamplerStates = { [Name in ObservableName]?: Progress & { saved: SavedBy<Name> } };

export interface AveragesState extends Omit<SavedBy<'means'>, 'unbindingsAtStart'> {
  firstStep: number;
  shells: Shell[];
  counters: Record<'nextFast' | 'nextSlow' | 'lastSample' | 'unbindingsAtStart', number>;
  modes: SavedBy<'spectra'>;
  tracers: SavedBy<'motion'>;
  others?: OtherStates;
}

export const FIXED_PLACES = ['means', 'spectra', 'motion'] as const;
export type OtherStates = Omit<SamplerStates, (typeof FIXED_PLACES)[number]>;

export function toAveragesState(shells: Shell[], states: SamplerStates): AveragesState {
  const { means, spectra, motion, ...others } = states as Required<SamplerStates>;
  const { unbindingsAtStart, ...sums } = means.saved;
  const { firstStep, nextSample, lastSample } = spectra;
  return {
    firstStep,
    shells,
    counters: { nextFast: nextSample, nextSlow: means.nextSample, unbindingsAtStart, lastSample },
    modes: spectra.saved,
    tracers: motion.saved,
    ...sums,
    ...(Object.keys(others).length > 0 && { others }),
  };
}

export function toSamplerStates(state: AveragesState): SamplerStates {
  const { firstStep, shells: _shells, counters, modes, tracers, others, ...sums } = state;
  const { nextFast, nextSlow, lastSample, unbindingsAtStart } = counters;
  const fast = { firstStep, nextSample: nextFast, lastSample };
  const slow = { firstStep, nextSample: nextSlow, lastSample: nextSlow - 1 };
  return {
    means: { ...slow, saved: { unbindingsAtStart, ...sums } },
    spectra: { ...fast, saved: modes },
    motion: { ...fast, saved: tracers },
    ...others,
  };
}
