import { contrastBlend, onePair, type Blend } from '../model/contrast';
import type { Vector3 } from '../numerics/vector3';
import { compositionOf } from './mixture';
import type { Settings } from './settings';

export const BLEND_KEYS = ['pair', 'contrast', 'contrastA', 'contrastB', 'contrastX'] as const;
export type BlendSettings = Pick<Settings, (typeof BLEND_KEYS)[number]>;

/** The chosen pair, or all of them at the chosen contrast. */
export function blendOf(settings: BlendSettings, amounts: Vector3 | undefined): Blend {
  const { pair, contrast, contrastA, contrastB, contrastX } = settings;
  return contrast ? contrastBlend([contrastA, contrastB, contrastX], amounts) : onePair(pair);
}

/** A linker counts as its two beads. */
export function theoryAmounts({ cA, cB, rho0 }: Pick<Settings, 'cA' | 'cB' | 'rho0'>): Vector3 {
  return [cA, cB, 2 * rho0];
}

export function simulatedAmounts(settings: Settings): Vector3 {
  const { chainsA, chainsB, beadsA, beadsB, linkers } = compositionOf(settings);
  return [chainsA * beadsA, chainsB * beadsB, 2 * linkers];
}
