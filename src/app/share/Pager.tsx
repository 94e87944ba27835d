import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { useMediaQuery } from '../browser/appearance';
import { markAncestors } from '../browser/mark-ancestors';
import { Button } from '../controls/Button';
import { usePanels } from '../state/panels';
import { useSetting } from '../state/settings';
import { pagesOf } from './pages';

/** A presentation on a phone, and an embedded view in a tall frame, scroll as the ordinary page does. */
const PAGED_WHEN = { present: '(width >= 52rem)', embed: '(height < 50rem)', normal: 'not all' };
const KEY_TURNS: Record<string, number> = { PageDown: 1, PageUp: -1 };

/** Shows a view's panels a few at a time, so that they are large and none is cut off. */
export function Pager(): ReactNode {
  const isPaged = useMediaQuery(PAGED_WHEN[useSetting('mode')]);
  const panels = usePanels((state) => state.panels);
  const isNarrow = useMediaQuery('(width < 40rem)');
  const pages = useMemo(
    () => (isPaged ? pagesOf(panels, isNarrow ? 1 : 2) : []),
    [panels, isPaged, isNarrow],
  );
  // A page is known by its first panel, so another tab opens at its beginning.
  const [first, setFirst] = useState<HTMLElement>();
  const open = Math.max(
    pages.findIndex((page) => page.includes(first!)),
    0,
  );
  const turn = (by: number): void => setFirst(pages.at((open + by) % pages.length)?.[0]);

  useLayoutEffect(() => {
    document.documentElement.toggleAttribute('data-paged', isPaged);
    return () => document.documentElement.removeAttribute('data-paged');
  }, [isPaged]);

  useLayoutEffect(() => markAncestors(isPaged ? panels : [], 'data-holds-panels'), [isPaged, panels]);

  useLayoutEffect(() => {
    const others = pages.toSpliced(open, 1).flat();
    for (const panel of others) panel.toggleAttribute('hidden', true);
    return () => others.forEach((panel) => panel.removeAttribute('hidden'));
  }, [pages, open]);

  // These are the keys that a presenter's remote control sends.
  useEffect(() => {
    if (pages.length < 2) return;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!KEY_TURNS[event.key] || event.defaultPrevented || event.ctrlKey) return;
      if (document.querySelector('dialog[open], .filling')) return;
      event.preventDefault();
      turn(KEY_TURNS[event.key]);
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });

  if (pages.length < 2) return null;
  return (
    <div className="pager tools">
      <Button icon="back" look="quiet" label="Previous panels" onClick={() => turn(-1)} />
      <output>
        {open + 1} of {pages.length}
      </output>
      <Button icon="forward" look="quiet" label="Next panels" onClick={() => turn(1)} />
    </div>
  );
}
