import { useState, type ReactNode, type RefObject } from 'react';
import { create } from 'zustand';
import { Button } from '../controls/Button';
import { Segments } from '../controls/Choice';
import { Menu } from '../controls/Menu';
import { plainText } from '../plots/figure';
import { panelIn, panelsAround, type Plotted } from './on-screen';
import type { Format } from './plot-files';
import { PAGE_WIDTHS, type Columns } from './print/page';
import { save } from './save';

/** A paper's figures share their width, so every menu keeps the latest choice. */
const useColumns = create<{ chosen?: Columns }>(() => ({}));

type Kind = Plotted['figure']['kind'];

function svgNote(kinds: Kind[]): string | undefined {
  const maps = kinds.filter((kind) => kind === 'surface' || kind === 'heatmap');
  if (maps.length === 0) return undefined;
  const view = maps.includes('surface') ? ', seen from above' : '';
  return kinds.length === 1 ? `The SVG is a contour map${view}.` : `The SVG has contour maps${view}.`;
}

interface Props {
  title: string;
  kind: Kind;
  frame: RefObject<HTMLElement | null>;
}

export function PlotMenu({ title, kind, frame }: Props): ReactNode {
  const [kinds, setKinds] = useState<Kind[]>([]);
  const [scope, setScope] = useState<'own' | 'all'>('own');
  const savesAll = scope === 'all' && kinds.length > 1;
  const columns = useColumns(({ chosen }) => chosen) ?? (savesAll ? 'two' : 'one');
  const saved = savesAll ? kinds : [kind];

  function saveAs(format: Format): void {
    const panels = savesAll ? panelsAround(frame.current!) : [panelIn(frame.current!)];
    void save(`the ${format.toUpperCase()} file`, async () =>
      (await import('./plot-files')).fileOf(panels, format, columns),
    );
  }

  return (
    <Menu
      label={`Save ${plainText(title)}`}
      icon="download"
      onOpen={() => setKinds(panelsAround(frame.current!).map(({ figure }) => figure.kind))}
    >
      {kinds.length > 0 && (
        <div className="save-options">
          {kinds.length > 1 && (
            <Segments<typeof scope>
              label="What to save"
              options={{ own: 'This plot', all: `All ${kinds.length}, lettered` }}
              value={scope}
              onChange={setScope}
            />
          )}
          <Segments
            label="Width"
            options={{ one: 'One column', two: 'Two columns' }}
            value={columns}
            onChange={(chosen) => useColumns.setState({ chosen })}
          />
        </div>
      )}
      <Button onClick={() => saveAs('png')}>Picture (PNG)</Button>
      {saved.some((each) => each !== 'snapshot') && (
        <>
          <Button onClick={() => saveAs('svg')}>Vector drawing (SVG)</Button>
          <Button onClick={() => saveAs('csv')}>{savesAll ? 'Numbers (zipped CSV)' : 'Numbers (CSV)'}</Button>
        </>
      )}
      {kinds.length > 0 && (
        <p className="caption">
          {PAGE_WIDTHS[columns]} mm wide, on white. {svgNote(saved)}
        </p>
      )}
    </Menu>
  );
}
