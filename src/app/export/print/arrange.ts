// From where panels are on screen to where they go on the page.
import type { SavedPanel } from '../on-screen';

type Place = SavedPanel['place'];

/** `left` and `right` are shares of the page's width. It takes up the rows from `row` to `lastRow`. */
export interface Cell<Panel> {
  panel: Panel;
  left: number;
  right: number;
  row: number;
  lastRow: number;
}

/** Pixels by which edges that line up may differ. */
const SLACK = 4;
/** In mm. A narrower panel has little room left inside its axes. */
const NARROWEST = 50;
/** More than these in one stack would not fit on a page. */
const MOST_STACKED = 3;

/** A row starts wherever a panel does, unless all the panels that started in the last row reach past there. */
function rowTops(places: Place[]): number[] {
  const tops: number[] = [];
  let end = -Infinity;
  for (const { top, bottom } of places.toSorted((a, b) => a.top - b.top)) {
    if (top > end - SLACK) {
      tops.push(top);
      end = bottom;
    } else end = Math.min(end, bottom);
  }
  return tops;
}

function asOnScreen<Panel extends { place: Place }>(panels: Panel[]): Cell<Panel>[] {
  const places = panels.map(({ place }) => place);
  const gaps = places.flatMap((a) => places.map((b) => b.left - a.right)).filter((gap) => gap >= 0);
  const gap = gaps.length ? Math.min(...gaps) : 0;
  const start = Math.min(...places.map(({ left }) => left));
  const width = Math.max(...places.map(({ right }) => right)) + gap - start;
  const tops = rowTops(places);
  return panels
    .map((panel) => ({
      panel,
      left: (panel.place.left - start) / width,
      right: (panel.place.right + gap - start) / width,
      row: tops.findLastIndex((top) => top <= panel.place.top),
      lastRow: tops.findLastIndex((top) => top < panel.place.bottom - SLACK),
    }))
    .toSorted((a, b) => a.row - b.row || a.left - b.left);
}

/**
 * In reading order. Panels keep their arrangement, unless it makes them too narrow for a page of this many mm,
 * or takes more rows than pairs would, as where they stood among forms and tables.
 */
export function arrange<Panel extends { place: Place }>(panels: Panel[], pageWidth: number): Cell<Panel>[] {
  const cells = asOnScreen(panels);
  const isStack = cells.every(({ left, right }) => right - left > 0.99);
  const fits = cells.every(({ left, right }) => (right - left) * pageWidth >= NARROWEST);
  const isCompact = isStack ? cells.length <= MOST_STACKED : cells.at(-1)!.row < cells.length / 2;
  if (fits && isCompact) return cells;
  const across = cells.length > MOST_STACKED || pageWidth >= 2 * NARROWEST ? 2 : 1;
  return cells.map(({ panel }, n) => {
    const [row, column] = [Math.floor(n / across), n % across];
    return { panel, left: column / across, right: (column + 1) / across, row, lastRow: row };
  });
}
