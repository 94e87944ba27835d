import type { ReactNode } from 'react';
import type { Figure } from './figure';
import { Legend } from './Legend';
import { Panel, type PanelProps } from './Panel';
import { Plot } from './Plot';

interface Props extends PanelProps {
  figure: Figure | undefined;
  /** Shown while there is no figure. */
  waiting?: ReactNode;
  /** Laid over the plot. */
  overlay?: ReactNode;
}

export function PlotPanel({ figure, waiting = 'Computing…', overlay, children, ...panel }: Props): ReactNode {
  return (
    <Panel {...panel}>
      {figure?.kind === 'lines' && figure.lines.length > 1 && <Legend entries={figure.lines} />}
      {figure?.kind === 'heatmap' && figure.categories && (
        <Legend entries={figure.categories.map((entry) => ({ ...entry, style: 'points' }))} />
      )}
      <div className="plot-frame">
        {figure ? <Plot key={figure.kind} figure={figure} /> : <div className="placeholder">{waiting}</div>}
        {figure && overlay}
      </div>
      {children}
    </Panel>
  );
}
