import { sum } from '../../numerics/arrays';
import { perSpecies, SPECIES, type Species } from '../../model/species';
import type { TheorySettings } from '../../settings/theory-parameters';
import { obstacleFor, solveFor, SYSTEMS, type System, type Variant } from '../systems';
import { hasModes, modesAt, type Mode } from './modes';

export interface ModeSummary {
  rate: number;
  /** Each species' share of the mode's spectral weight. Opposite signs move against each other. */
  makeUp: Record<Species, number>;
}

function describeMode({ rate, amplitude }: Mode): ModeSummary {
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

/** The modes of a variant at any k; undefined where it is masked or the model has no answer. */
function modesOf(variant: Variant): (k: number) => Mode[] | undefined {
  if (obstacleFor(variant)) return () => undefined;
  const theory = solveFor(variant);
  return (k) => {
    const modes = modesAt(theory, k, variant.system);
    return hasModes(modes) ? modes : undefined;
  };
}

export function rateCurves(settings: TheorySettings, k: readonly number[], chosenK: number): RateCurves[] {
  return SYSTEMS.map((system) => {
    const modesAtK = modesOf({ settings, system });
    const modes = k.map(modesAtK);
    return {
      system,
      rates: SPECIES.map((_, n) => modes.map((three) => three?.[n].rate ?? NaN)),
      modes: modesAtK(chosenK)?.map(describeMode),
    };
  });
}
