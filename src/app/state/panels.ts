import { useLayoutEffect, type RefObject } from 'react';
import { create } from 'zustand';

/** The panels of the open view, in no order. */
export const usePanels = create<{ panels: HTMLElement[] }>(() => ({ panels: [] }));

export function useListedPanel(panel: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const own = panel.current!;
    usePanels.setState(({ panels }) => ({ panels: [...panels, own] }));
    return () => usePanels.setState(({ panels }) => ({ panels: panels.filter((other) => other !== own) }));
  }, [panel]);
}
