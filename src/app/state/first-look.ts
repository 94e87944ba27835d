// The first look is drawn without plotly, three or WebGL. They wait for it, since they hold up the page as they start.
import { useEffect, useLayoutEffect } from 'react';
import { create } from 'zustand';

/** Milliseconds. A system that is slow to build keeps no plot waiting for longer. */
const PATIENCE = 1500;

const useFirstLook = create(() => ({ isOver: false }));
let awaited = 0;

function end(): void {
  useFirstLook.setState({ isOver: true });
}

function endIfComplete(): void {
  // The timer runs after the frame, so the last part has been painted.
  requestAnimationFrame(() => setTimeout(() => awaited || end()));
}

export function isFirstLookOver(): boolean {
  return useFirstLook.getState().isOver;
}

/** Makes the first look wait for a component, while it has yet to draw. */
export function useFirstLookWaitsIf(isMissing: boolean): void {
  useLayoutEffect(() => {
    if (!isMissing || isFirstLookOver()) return;
    awaited++;
    const deadline = setTimeout(end, PATIENCE);
    return () => {
      awaited--;
      clearTimeout(deadline);
      endIfComplete();
    };
  }, [isMissing]);
}

/** Once true, it stays true for as long as the page is open. */
export function useIsFirstLookOver(): boolean {
  useEffect(() => {
    if (!awaited) end();
  }, []);
  return useFirstLook((look) => look.isOver);
}
