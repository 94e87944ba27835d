import type { Settings } from '../settings/settings';
import type { TheorySettings } from '../settings/theory-parameters';
import { obstacleTo, solveTheory, type Theory } from './model';

/** Which interactions act: none, the repulsion v, or v and the linking potentials. */
export type System = Exclude<Settings['system'], 'chains'>;

export const SYSTEMS: readonly System[] = ['bare', 'repulsion', 'linked'];

export interface Variant {
  settings: TheorySettings;
  system: System;
}

/** The unlinked systems use no potentials, so they have an answer even where the chosen model has none. */
export function obstacleFor({ settings, system }: Variant): string | undefined {
  return system === 'linked' ? obstacleTo(settings) : undefined;
}

export function solveFor({ settings, system }: Variant): Theory {
  return solveTheory(system === 'linked' ? settings : { ...settings, model: 'full' });
}
