// How a view's panels are dealt onto pages.

/** The box beside its results, and a lesson's card, are on every page. */
const STAYS = '.beside > .panel, .lesson-layout > .panel';
/** Panels that are meant to be seen together. */
const WHOLE = '.grid.three, .figure-panels, .lesson-layout';

function inReadingOrder(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Neighbours in a row or a grid share a page, `most` at a time. Panels that stay are on no page, and take one of those places. */
export function pagesOf(panels: readonly HTMLElement[], most: number): HTMLElement[][] {
  const dealt = panels.filter((panel) => most === 1 || !panel.matches(STAYS)).toSorted(inReadingOrder);
  const room = dealt.length < panels.length ? most - 1 : most;
  const pages: HTMLElement[][] = [];
  for (const panel of dealt) {
    const last = pages.at(-1);
    const whole = most > 1 && panel.closest(WHOLE);
    const joins = whole
      ? whole.contains(last?.[0] ?? null)
      : last &&
        last.length < room &&
        last[0].parentElement === panel.parentElement &&
        !panel.matches('main > *');
    if (joins) last!.push(panel);
    else pages.push([panel]);
  }
  return pages;
}
