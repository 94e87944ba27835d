import { useMemo, useRef, type ReactNode } from 'react';
import { PlotMenu } from '../export/PlotMenu';
import { graphics } from '../browser/graphics';
import { useIsFirstLookOver } from '../state/first-look';
import { useGhost } from '../state/ghost';
import type { Figure } from './figure';
import { hasGhost, withGhost, withoutGhost } from './ghosts';
import { Legend } from './Legend';
import { Panel, type PanelProps } from './Panel';
import { Plot } from './Plot';
import { MAX_LOSSES, useContextLosses } from './use-context-losses';

interface Props extends PanelProps {
  figure: Figure | undefined;
  /** Shown while there is no figure. */
  waiting?: ReactNode;
  /** Laid over the plot. */
  overlay?: ReactNode;
}

export function PlotPanel({
  figure: wanted,
  waiting = 'Computing…',
  overlay,
  children,
  ...panel
}: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const losses = useContextLosses(frame);
  const mayAskForWebGl = useIsFirstLookOver();
  const isFlattened =
    wanted?.kind === 'surface' && mayAskForWebGl && (graphics() === 'none' || losses >= MAX_LOSSES);
  const figure = useMemo(
    (): Figure | undefined =>
      wanted?.kind === 'surface' && isFlattened ? { ...wanted, kind: 'heatmap' } : wanted,
    [wanted, isFlattened],
  );
  const ghost = useGhost(figure);
  const drawn = useMemo(() => figure && withGhost(figure, ghost), [figure, ghost]);
  return (
    <Panel
      {...panel}
      tools={
        <>
          {panel.tools}
          {figure && <PlotMenu figure={withoutGhost(figure)} title={panel.title} caption={panel.caption} />}
        </>
      }
    >
      {figure?.kind === 'lines' && figure.lines.length > 1 && <Legend entries={figure.lines} />}
      {figure?.kind === 'heatmap' && figure.categories && (
        <Legend entries={figure.categories.map((entry) => ({ ...entry, style: 'points' }))} />
      )}
      <div ref={frame} className="plot-frame">
        {drawn ? (
          <Plot key={`${drawn.kind} ${losses}`} figure={drawn} />
        ) : (
          <div className="placeholder">{waiting}</div>
        )}
        {figure && overlay}
        {drawn && hasGhost(drawn) && <span className="ghost-key">faint: before</span>}
      </div>
      {isFlattened && <p className="caption">WebGL is unavailable, so the surface is seen from above.</p>}
      {children}
    </Panel>
  );
}
