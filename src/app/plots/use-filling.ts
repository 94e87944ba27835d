import { useLayoutEffect, useState, type RefObject } from 'react';
import { markAncestors } from '../browser/mark-ancestors';

/** Escape belongs first to an open menu or dialog. */
function isOwnEscape(event: KeyboardEvent): boolean {
  return (
    event.key === 'Escape' &&
    !event.defaultPrevented &&
    !document.querySelector(':popover-open, dialog[open]')
  );
}

/**
 * Whether a panel fills the screen. The styles make it fill the window and take all else away, which works in any
 * frame and on any phone. Where the browser allows it, the window fills the screen too.
 */
export function useFilling(panel: RefObject<HTMLElement | null>): [fills: boolean, toggle: () => void] {
  // While it fills, how far the view had been scrolled.
  const [scrolled, setScrolled] = useState<number>();

  useLayoutEffect(() => {
    if (scrolled === undefined) return;
    const element = panel.current!;
    document.documentElement.setAttribute('data-filled', '');
    const unmark = markAncestors([element], 'data-holds-filling');
    const over = new AbortController();
    const { signal } = over;
    const leave = (): void => setScrolled(undefined);
    const wasFullScreen = Boolean(document.fullscreenElement);
    const leaveFullScreen = (): void => {
      if (document.fullscreenElement && !wasFullScreen) document.exitFullscreen().catch(() => undefined);
    };
    if (document.fullscreenEnabled)
      document.documentElement.requestFullscreen().then(
        () => signal.aborted && leaveFullScreen(),
        () => undefined,
      );
    addEventListener('keydown', (event) => isOwnEscape(event) && leave(), { signal });
    document.addEventListener('fullscreenchange', () => document.fullscreenElement || leave(), { signal });
    return () => {
      document.documentElement.removeAttribute('data-filled');
      unmark();
      over.abort();
      leaveFullScreen();
      requestAnimationFrame(() => {
        element.closest('main')?.scrollTo(0, scrolled);
        element.querySelector<HTMLElement>('.fill')?.focus({ preventScroll: true });
      });
    };
  }, [panel, scrolled]);

  const fills = scrolled !== undefined;
  return [fills, () => setScrolled(fills ? undefined : (panel.current!.closest('main')?.scrollTop ?? 0))];
}
