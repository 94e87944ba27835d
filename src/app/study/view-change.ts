// Which views show the study. The header and the sidebar need this on the first screen, so it imports nothing of the study itself.
import { create } from 'zustand';
import type { Settings } from '../../settings/settings';

/** Whether the user has started a study, or opened one from a file. */
export const useHasOwnStudy = create(() => false);

export function showsStudy({ view, source }: Pick<Settings, 'view' | 'source'>): boolean {
  return view === 'study' || ((view === 'compare' || view === 'mechanics') && source === 'study');
}

/** What opening another view changes. A study that is on show goes along to Compare. */
export function viewChange(from: Settings, view: Settings['view'], hasOwnStudy: boolean): Partial<Settings> {
  if (view === 'compare' && from.view === 'study' && (from.precomputed || hasOwnStudy))
    return { view, source: 'study' };
  // Mechanics shares the choice of data, and the precomputed study was never pulled.
  if (view === 'mechanics' && from.view !== view && from.precomputed && from.mechanics !== 'rest')
    return from.source === 'study' ? { view, source: 'live' } : { view };
  return { view };
}
