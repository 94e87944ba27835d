import { isCurve } from '../../plots/figure';
import type { LegendEntry } from '../../plots/legend-entries';
import { PALETTES, resolveColour } from '../../plots/palette';
import { TYPE } from './page';
import { LEADING, moved, paragraph, runsOf, tag, widthOf, type Block } from './svg';

const KEY_WIDTHS = { line: 30, marker: 14 };
const GAP = 14;
const DASHES = { solid: undefined, dashed: '9 6', dotted: '3 3' };

/** Drawn about the x axis. */
function keyOf({ style = 'solid', colour, opacity }: LegendEntry): { svg: string; width: number } {
  const stroke = resolveColour(colour, PALETTES.light);
  if (isCurve(style)) {
    const line = { d: 'M0 0h24', stroke, 'stroke-width': 2.5, 'stroke-dasharray': DASHES[style] };
    return { svg: tag('path', line), width: KEY_WIDTHS.line };
  }
  const paint = { stroke, opacity, fill: style === 'hollow' || style === 'bound' ? 'none' : stroke };
  return {
    svg:
      style === 'bound'
        ? tag('path', { d: 'M1 -3h8l-4 7z', ...paint })
        : tag('circle', { cx: 5, r: opacity ? 4.5 : 3.2, ...paint }),
    width: KEY_WIDTHS.marker,
  };
}

/** The entries side by side, on as many lines as they need. */
export function legendBlock(entries: readonly LegendEntry[], width: number): Block {
  let [svg, x, top, bottom] = ['', 0, 0, 0];
  for (const entry of entries) {
    const key = keyOf(entry);
    const length = key.width + widthOf(runsOf(entry.name), TYPE.note);
    if (x + length > width) [x, top] = [0, bottom];
    const name = paragraph(entry.name, TYPE.note, width - key.width);
    svg += moved(x, top + (LEADING * TYPE.note) / 2, key.svg) + moved(x + key.width, top, name.svg);
    x += length + GAP;
    bottom = Math.max(bottom, top + name.height);
  }
  return { svg, height: bottom };
}
