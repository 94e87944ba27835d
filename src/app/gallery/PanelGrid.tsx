import type { ReactNode } from 'react';
import { PlotPanel } from '../plots/PlotPanel';
import type { GalleryPanel } from './panels';

/** Two to a row, as in the paper. The style sheet letters them. `arePairs` if each row's two belong together. */
export function PanelGrid({ panels, arePairs }: { panels: GalleryPanel[]; arePairs?: boolean }): ReactNode {
  return (
    <div className={arePairs ? 'figure-panels pairs' : 'figure-panels'}>
      {panels.map(({ title, figure }) => (
        <PlotPanel key={title} title={title} figure={figure} />
      ))}
    </div>
  );
}
