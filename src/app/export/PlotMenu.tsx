import type { PlotlyHTMLElement } from 'plotly.js';
import { useContext, type MouseEvent, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Menu';
import { plainText, type Figure } from '../plots/figure';
import { OriginContext, provenanceFor } from './origin';
import { save } from './save';

const FORMATS = [
  { extension: 'png', label: 'Picture (PNG)', writer: 'toPng' },
  { extension: 'svg', label: 'Vector drawing (SVG)', writer: 'toSvg' },
  { extension: 'csv', label: 'Numbers (CSV)', writer: 'toCsv' },
] as const;

export function PlotMenu({
  figure,
  title,
  caption = '',
}: {
  figure: Figure;
  title: string;
  caption?: string;
}): ReactNode {
  const origin = useContext(OriginContext);

  function saveAs({ extension, writer }: (typeof FORMATS)[number], { currentTarget }: MouseEvent): void {
    const element = currentTarget.closest('.panel')!.querySelector<PlotlyHTMLElement>('.js-plotly-plot');
    const notes = { title: plainText(title), caption: plainText(caption), ...provenanceFor(origin) };
    const name = notes.title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}.]+/gu, '-')
      .replace(/^-|-$/g, '');
    void save(`gelscope-${name}.${extension}`, async () =>
      (await import('./plot-files'))[writer]({ figure, title, notes, element }),
    );
  }

  return (
    <Menu label={`Save ${plainText(title)}`} icon="download">
      {FORMATS.map((format) => (
        <Button key={format.extension} onClick={(event) => saveAs(format, event)}>
          {format.label}
        </Button>
      ))}
    </Menu>
  );
}
