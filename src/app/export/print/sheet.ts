// Panels as one figure at its printed size: each with its letter, heading and legend, over a statement of what they show.
import { clamp, range, sum } from '../../../numerics/arrays';
import { legendEntries, type LegendEntry } from '../../plots/legend-entries';
import { fitScales } from '../../plots/scale';
import { cameraIn, zoomIn } from '../../plots/user-view';
import type { SavedPanel } from '../on-screen';
import { letterOf } from '../phrases';
import { footnoteOf, headingOf } from '../statement';
import type { Cell } from './arrange';
import { flatPlot } from './flat-plot';
import { legendBlock } from './legend';
import { FONT, INK, MM, TYPE, type Size } from './page';
import { surfacePlot } from './surface-plot';
import { escaped, moved, paragraph, tag, text, type Block } from './svg';

/** 400 dots per inch. The box's edges are one pixel wide, and would vanish at more. */
const SNAPSHOT_DENSITY = 400 / 144;
const PADDING = 0.7 * MM;
const ROW_GAP = 1.5 * MM;
const LETTER_WIDTH = 1.7 * TYPE.letter;
/** A journal's page has room for about this much. */
const TALLEST = 230 * MM;
const PLOT_HEIGHTS = { least: 30 * MM, usual: 44 * MM, most: 66 * MM, alone: 105 * MM };

export interface Sheet extends Size {
  /** The SVG. With a `density`, in pixels to a unit of length, it may hold bitmaps, and a surface stays a surface. */
  draw(description: string, density?: number): Promise<string>;
}

function stacked(...blocks: Block[]): Block {
  return blocks.reduce((above, { svg, height }) => ({
    svg: above.svg + moved(0, above.height, svg),
    height: above.height + height,
  }));
}

/** A lone line that is named as its axis is needs no legend. */
function entriesOf({ figure }: SavedPanel): LegendEntry[] {
  if (figure.kind === 'snapshot') return figure.legend;
  const entries = legendEntries(figure);
  return entries.length === 1 && figure.y.title.startsWith(entries[0].name) ? [] : entries;
}

function heading(panel: SavedPanel, letter: string | undefined, width: number): Block {
  if (!letter) return paragraph(headingOf(panel), TYPE.title, width);
  const { svg, height } = paragraph(headingOf(panel), TYPE.title, width - LETTER_WIDTH);
  const mark = text([{ text: `(${letter})` }], 0, TYPE.title, TYPE.letter, { 'font-weight': 'bold' });
  return { svg: mark + moved(LETTER_WIDTH, 0, svg), height };
}

async function plotOf({ figure, frame }: SavedPanel, size: Size, density?: number): Promise<string> {
  if (figure.kind === 'snapshot') {
    const pixels = SNAPSHOT_DENSITY * Math.min(size.width, size.height);
    return tag('image', { ...size, 'xlink:href': figure.paint(pixels) });
  }
  const scales = { ...fitScales(figure, undefined, false), ...zoomIn(frame) };
  if (figure.kind !== 'surface') return flatPlot(figure, scales, size, !density);
  return density
    ? surfacePlot(figure, scales, size, density, cameraIn(frame))
    : flatPlot({ ...figure, kind: 'heatmap' }, scales, size, true);
}

/** `pageWidth` is in mm. */
export function layOut(cells: Cell<SavedPanel>[], pageWidth: number): Sheet {
  const width = pageWidth * MM;
  const inner = width - 2 * PADDING;
  const panels = cells.map(({ panel }) => panel);
  const isAlone = cells.length === 1;
  const legends = panels.map(entriesOf);
  const sharesLegend = !isAlone && new Set(legends.map((entries) => JSON.stringify(entries))).size === 1;
  const widths = cells.map(({ left, right }) => Math.floor((right - left) * inner));
  const heads = panels.map((panel, n) =>
    stacked(
      heading(panel, isAlone ? undefined : letterOf(n), widths[n] - TYPE.note),
      legendBlock(sharesLegend ? [] : legends[n], widths[n] - TYPE.note),
    ),
  );
  const foot = stacked(
    legendBlock(sharesLegend ? legends[0] : [], inner),
    { svg: '', height: sharesLegend && legends[0].length ? ROW_GAP : 0 },
    paragraph(footnoteOf(panels), TYPE.note, inner),
  );

  const rows = range(Math.max(...cells.map(({ lastRow }) => lastRow)) + 1).map((row) => {
    const members = range(cells.length).filter((n) => cells[n].row === row);
    const isSquare = members.every((n) => panels[n].figure.kind === 'snapshot');
    const natural = (isSquare ? 1 : 0.74) * Math.min(...members.map((n) => widths[n]));
    return {
      head: Math.max(...members.map((n) => heads[n].height)),
      plot: clamp(natural, PLOT_HEIGHTS.usual, isAlone || isSquare ? PLOT_HEIGHTS.alone : PLOT_HEIGHTS.most),
    };
  });
  const room = TALLEST - 2 * PADDING - foot.height - sum(rows.map(({ head }) => head + ROW_GAP));
  const squeeze = Math.min(room / sum(rows.map(({ plot }) => plot)), 1);
  const tops = [PADDING];
  for (const { head, plot } of rows)
    tops.push(tops.at(-1)! + head + Math.max(squeeze * plot, PLOT_HEIGHTS.least) + ROW_GAP);
  const height = Math.floor(tops.at(-1)! + foot.height + PADDING);

  async function draw(description: string, density?: number): Promise<string> {
    let content = tag('desc', {}, escaped(description)) + tag('rect', { width, height, fill: '#ffffff' });
    for (const [n, { panel, left, row, lastRow }] of cells.entries()) {
      const { head } = rows[row];
      const size = { width: widths[n], height: Math.floor(tops[lastRow + 1] - ROW_GAP - tops[row] - head) };
      const plot = moved(0, head, await plotOf(panel, size, density));
      content += tag(
        'g',
        { id: `panel-${letterOf(n)}` },
        moved(PADDING + left * inner, tops[row], plot + heads[n].svg),
      );
      // The page answers between panels.
      await new Promise((resolve) => setTimeout(resolve));
    }
    content += tag('g', { id: 'statement' }, moved(PADDING, tops.at(-1)!, foot.svg));
    const root = {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      width: `${pageWidth}mm`,
      height: `${(height / MM).toFixed(2)}mm`,
      viewBox: `0 0 ${width.toFixed(2)} ${height}`,
      'font-family': FONT,
      fill: INK,
    };
    return tag('svg', root, content);
  }

  return { width, height, draw };
}
