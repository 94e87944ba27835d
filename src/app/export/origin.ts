import { createContext } from 'react';
import { CONVENTIONS, provenanceOf, type Provenance } from '../../formats/provenance';

import type { Settings } from '../../settings/settings';
import { pageAddress } from '../browser/address';
import { currentSettings } from '../state/settings';

export interface Source {
  source: string;
  /** A shorter `source`, for a picture. */
  name?: string;
  /** Those that differ from the sliders. */
  settings?: Partial<Settings>;
  /** What theory curves are drawn with, if `settings` may be otherwise. */
  theory?: Partial<Settings>;
  convention?: string;
  /** If they are not the simulation's. */
  units?: string;
  /** How many a study has, if more than one. */
  replicas?: number;
}

/** Where the data on screen came from, asked at the moment of an export. */
export type Origin = () => Source;

export const THEORY_ORIGIN: Origin = () => ({
  source: 'theory',
  convention: CONVENTIONS.theory,
  units: 'Units and normalisation of arXiv:2511.13241',
});

export const OriginContext = createContext(THEORY_ORIGIN);

export function provenanceFor(origin: Origin): Provenance {
  const { source, settings: own, convention } = origin();
  const settings = { ...currentSettings(), ...own };
  return provenanceOf(settings, source, convention ?? CONVENTIONS[settings.convention], pageAddress());
}
