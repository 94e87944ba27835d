import { clamp } from '../numerics/arrays';
import type { NumberParameter } from './parameter';
import { THEORY_NUMBERS, type TheoryNumberKey, type TheorySettings } from './theory-parameters';

/** A theory parameter that can be swept or fitted. `mu` and `length` move A and B together. */
export type Knob = TheoryNumberKey | 'mu' | 'length';

export const KNOBS: Record<Knob, NumberParameter> = {
  ...THEORY_NUMBERS,
  mu: {
    ...THEORY_NUMBERS.muA,
    symbol: 'μ',
    name: 'Like-link advantage',
    help: 'A linker that joins A to A, or B to B, has the statistical weight exp(μ).',
  },
  length: { ...THEORY_NUMBERS.lengthA, symbol: 'L', name: 'Chain length' },
};

export const KNOB_NAMES = Object.fromEntries(
  Object.entries(KNOBS).map(([knob, { name }]) => [knob, name]),
) as Record<Knob, string>;

export function keysOfKnob(knob: Knob): TheoryNumberKey[] {
  return knob === 'mu' ? ['muA', 'muB'] : knob === 'length' ? ['lengthA', 'lengthB'] : [knob];
}

export function knobValue(settings: TheorySettings, knob: Knob): number {
  return settings[keysOfKnob(knob)[0]];
}

/** The settings that put a knob at `value`, or as near as its range allows. */
export function turned(knob: Knob, value: number): Partial<TheorySettings> {
  return Object.fromEntries(keysOfKnob(knob).map((key) => [key, clamp(value, ...KNOBS[knob].range)]));
}

export function knobsOverlap(a: Knob, b: Knob): boolean {
  return keysOfKnob(a).some((key) => keysOfKnob(b).includes(key));
}
