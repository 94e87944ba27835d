import { useCallback, useEffect } from 'react';
import { create } from 'zustand';
import type { Summary } from '../../theory/summary';
import { useTheorySettings } from './settings';
import { giveWay, useTheory, type Theory } from './theory';

/** The potentials, v_min and masked bands, which controls and plots all over the page share. */
export const useSummary = create<Partial<Summary>>(() => ({}));

export function useSummaryUpdates(): void {
  const settings = useTheorySettings();
  const summary = useTheory(
    useCallback((theory: Theory) => giveWay().then(() => theory.summary(settings)), [settings]),
  );
  useEffect(() => {
    if (summary) useSummary.setState(summary, true);
  }, [summary]);
}
