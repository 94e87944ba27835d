import { createContext } from 'react';
import { CONVENTIONS, provenanceOf, type Provenance } from '../../formats/provenance';

import type { Settings } from '../../settings/settings';
import { pageAddress } from '../browser/address';
import { currentSettings } from '../state/settings';

/** Where the data on screen came from, asked at the moment of an export. `settings` are those that differ from the sliders. */
export type Origin = () => { source: string; settings?: Partial<Settings>; convention?: string };

export const THEORY_ORIGIN: Origin = () => ({ source: 'theory', convention: CONVENTIONS.theory });

export const OriginContext = createContext(THEORY_ORIGIN);

export function provenanceFor(origin: Origin): Provenance {
  const { source, settings: own, convention } = origin();
  const settings = { ...currentSettings(), ...own };
  return provenanceOf(settings, source, convention ?? CONVENTIONS[settings.convention], pageAddress());
}
