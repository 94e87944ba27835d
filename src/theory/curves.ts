import type { Pair } from '../model/species';
import type { Settings } from '../settings/settings';
import type { TheorySettings } from '../settings/theory-parameters';
import { obstacleTo, solveTheory } from './model';
import { correlation, halfWidth, hasModes, modesAt, spectrum, type Mode, type System } from './relaxation';

/** S against ω or k, F against t, S(k) against k, or the half-width against k. */
export type Quantity = Settings['quantity'];

export interface CurveRequest {
  quantity: Quantity;
  pair: Pair;
  /** The values that are held fixed, where the quantity needs them. */
  k: number;
  omega: number;
  x: number[];
}

export interface Variant {
  settings: TheorySettings;
  system: System;
}

/** The modes of a variant at any k; undefined where it is masked or the model has no answer. */
export function modesOf(variant: Variant): (k: number) => Mode[] | undefined {
  if (variant.system === 'linked' && obstacleTo(variant.settings)) return () => undefined;
  const theory = solveFor(variant);
  return (k) => {
    const modes = modesAt(theory, k, variant.system);
    return hasModes(modes) ? modes : undefined;
  };
}

/** NaN where the spectrum is masked, or the model has no answer. */
export function curve({ quantity, pair, k, omega, x }: CurveRequest, variant: Variant): number[] {
  const evaluate: Record<Quantity, (modes: Mode[], x: number) => number> = {
    frequencyCut: (modes, frequency) => spectrum(modes, pair, frequency),
    waveNumberCut: (modes) => spectrum(modes, pair, omega),
    decay: (modes, time) => correlation(modes, pair, time),
    static: (modes) => correlation(modes, pair, 0),
    width: (modes) => halfWidth(modes, pair),
  };
  const modesAtK = modesOf(variant);
  return x.map((value) => {
    const modes = modesAtK(quantity === 'frequencyCut' || quantity === 'decay' ? k : value);
    return modes ? evaluate[quantity](modes, value) : NaN;
  });
}

/** The unlinked systems use no potentials, so they have an answer even where the chosen model has none. */
export function solveFor({ settings, system }: Variant): ReturnType<typeof solveTheory> {
  return solveTheory(system === 'linked' ? settings : { ...settings, model: 'full' });
}
