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

type Scope = 'own' | 'all';

/** A paper's figures share their width, so every menu keeps the latest choice. */
const useColumns = create<{ chosen?: Columns }>(() => ({}));

/** Regions are drawn as they are, and any other map as contours. */
function svgNote(figures: Plotted['figure'][]): string | undefined {
  const maps = figures.filter((figure) => 'z' in figure && !figure.categories);
  if (maps.length === 0) return undefined;
  const view = maps.some(({ kind }) => kind === 'surface') ? ', seen from above' : '';
  return figures.length === 1 ? `The SVG is a contour map${view}.` : `The SVG has contour maps${view}.`;
}

/** `frame` is the element that the panel has enrolled. */
export function PlotMenu({
  title,
  frame,
}: {
  title: string;
  frame: RefObject<HTMLElement | null>;
}): ReactNode {
  // As they were when the menu opened.
  const [figures, setFigures] = useState<Record<Scope, Plotted['figure'][]>>();
  const [scope, setScope] = useState<Scope>('own');
  const count = figures?.all.length ?? 0;
  const savesAll = scope === 'all' && count > 1;
  const columns = useColumns(({ chosen }) => chosen) ?? (savesAll ? 'two' : 'one');
  const saved = figures?.[savesAll ? 'all' : 'own'] ?? [];

  function onOpen(): void {
    setFigures({
      own: [panelIn(frame.current!).figure],
      all: panelsAround(frame.current!).map(({ figure }) => figure),
    });
  }

  function saveAs(format: Format): void {
    const panels = savesAll ? panelsAround(frame.current!) : [panelIn(frame.current!)];
    void save(`the ${format.toUpperCase()} file`, async () =>
      (await import('./plot-files')).fileOf(panels, format, columns),
    );
  }

  return (
    <Menu label={`Save ${plainText(title)}`} icon="download" onOpen={onOpen}>
      <div className="save-options">
        {count > 1 && (
          <Segments<Scope>
            label="What to save"
            options={{ own: 'This panel', all: `All ${count}, lettered` }}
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
      <Button onClick={() => saveAs('png')}>Picture (PNG)</Button>
      {saved.some(({ kind }) => kind !== 'snapshot') && (
        <>
          <Button onClick={() => saveAs('svg')}>Vector drawing (SVG)</Button>
          <Button onClick={() => saveAs('csv')}>{savesAll ? 'Numbers (zipped CSV)' : 'Numbers (CSV)'}</Button>
        </>
      )}
      <p className="caption">
        {PAGE_WIDTHS[columns]} mm wide, on white. {svgNote(saved)}
      </p>
    </Menu>
  );
}
