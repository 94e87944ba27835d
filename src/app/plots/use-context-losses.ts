import { useEffect, useState, type RefObject } from 'react';

/** After this many lost contexts in a row, a view stops asking for WebGL. */
export const MAX_LOSSES = 3;
const RECOVERY_DELAY = 300;

/** Counts the WebGL contexts lost by canvases inside an element, so that it can start afresh after each. */
export function useContextLosses(element: RefObject<HTMLElement | null>): number {
  const [losses, setLosses] = useState(0);
  useEffect(() => {
    const target = element.current!;
    const count = (): void => {
      setTimeout(() => setLosses((before) => before + 1), RECOVERY_DELAY);
    };
    // The event does not bubble, but it can be caught on its way down.
    target.addEventListener('webglcontextlost', count, true);
    return () => target.removeEventListener('webglcontextlost', count, true);
  }, [element]);
  return losses;
}
