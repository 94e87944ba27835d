// Panels as a file. It is loaded when one is asked for.
import { strToU8, zipSync } from 'fflate';
import { pageAddress } from '../browser/address';
import { fileNameOf, notesOf, type Notes } from './notes';
import type { SavedPanel } from './on-screen';
import { letterOf } from './phrases';
import { csvOf } from './plot-csv';
import { annotatedPng } from './png-chunks';
import { arrange } from './print/arrange';
import { MM, PAGE_WIDTHS, type Columns } from './print/page';
import { layOut, type Sheet } from './print/sheet';

export type Format = 'png' | 'svg' | 'csv';

/** In dots per inch. A large figure takes a lower one, since Safari on a phone makes no canvas of more pixels than this. */
const RESOLUTIONS = [600, 450, 300];
const MOST_PIXELS = 4096 ** 2;

async function pngOf(sheet: Sheet, notes: Notes): Promise<Uint8Array> {
  const densityAt = (dpi: number): number => dpi / 25.4 / MM;
  const dpi =
    RESOLUTIONS.find((each) => sheet.width * sheet.height * densityAt(each) ** 2 <= MOST_PIXELS) ??
    RESOLUTIONS.at(-1)!;
  const image = new Image();
  image.src = URL.createObjectURL(
    new Blob([await sheet.draw('', densityAt(dpi))], { type: 'image/svg+xml' }),
  );
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const [width, height] = [sheet.width, sheet.height].map((length) => Math.round(length * densityAt(dpi)));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = '#ffffff';
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('This browser cannot make a picture so large. Save it as SVG.');
  return annotatedPng(new Uint8Array(await png.arrayBuffer()), notes, dpi);
}

/** By the name that each has in an archive. A snapshot has no table. */
function tablesOf(panels: SavedPanel[]): [name: string, table: Uint8Array][] {
  return panels.flatMap((panel, n) =>
    panel.figure.kind === 'snapshot'
      ? []
      : [
          [
            `${letterOf(n)}-${fileNameOf([panel])}.csv`,
            strToU8(csvOf(panel.figure, notesOf([panel], pageAddress()))),
          ],
        ],
  );
}

/** Several panels make one lettered figure, or an archive with a table for each letter. */
export async function fileOf(onScreen: SavedPanel[], format: Format, columns: Columns): Promise<File> {
  const cells = arrange(onScreen, PAGE_WIDTHS[columns]);
  const panels = cells.map(({ panel }) => panel);
  const file = (content: string | Uint8Array, extension: string = format): File =>
    new File([content as BlobPart], `${fileNameOf(panels)}.${extension}`);
  if (format === 'csv') {
    const tables = tablesOf(panels);
    return panels.length === 1
      ? file(tables[0][1])
      : file(zipSync(Object.fromEntries(tables), { level: 1 }), 'zip');
  }
  const sheet = layOut(cells, PAGE_WIDTHS[columns]);
  const notes = notesOf(panels, pageAddress());
  if (format === 'png') return file(await pngOf(sheet, notes));
  const lines = Object.entries(notes).map(([key, value]) => `${key}: ${value}`);
  return file(await sheet.draw(lines.join('\n')));
}
