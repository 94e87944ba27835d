import type { ReactNode } from 'react';
import { PlotPanel } from '../plots/PlotPanel';
import type { GalleryPanel } from './panels';

/** Two to a row, as in the paper. The style sheet letters them. */
export function PanelGrid({ panels }: { panels: GalleryPanel[] }): ReactNode {
  return (
    <div className="figure-panels">
      {panels.map(({ title, figure }) => (
        <PlotPanel key={title} title={title} figure={figure} />
      ))}
    </div>
  );
}
