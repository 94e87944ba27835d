import { sum } from '../numerics/arrays';
import { perSpecies, SPECIES, type Species } from '../model/species';
import type { TheorySettings } from '../settings/theory-parameters';
import { modesOf } from './curves';
import { SYSTEMS, type Mode, type System } from './relaxation';

export interface ModeSummary {
  rate: number;
  /** Each species' share of the mode's spectral weight. Opposite signs move against each other. */
  makeUp: Record<Species, number>;
}

export function describeMode({ rate, amplitude }: Mode): ModeSummary {
  const total = sum(amplitude.map((component) => component ** 2));
  return { rate, makeUp: perSpecies((_, n) => (amplitude[n] * Math.abs(amplitude[n])) / total) };
}

export interface RateCurves {
  system: System;
  /** Slowest, middle and fastest, each at every k; NaN where masked. */
  rates: number[][];
  /** At the one chosen k. */
  modes?: ModeSummary[];
}

export function rateCurves(settings: TheorySettings, k: readonly number[], chosenK: number): RateCurves[] {
  return SYSTEMS.map((system) => {
    const modesAt = modesOf({ settings, system });
    const modes = k.map(modesAt);
    return {
      system,
      rates: SPECIES.map((_, n) => modes.map((three) => three?.[n].rate ?? NaN)),
      modes: modesAt(chosenK)?.map(describeMode),
    };
  });
}
