import { useMemo, useRef, type ReactNode } from 'react';
import { useEnrolment } from '../export/on-screen';
import { PlotMenu } from '../export/PlotMenu';
import { graphics } from '../browser/graphics';
import { useIsFirstLookOver } from '../state/first-look';
import { useGhost } from '../state/ghost';
import type { Figure } from './figure';
import { hasGhost, withGhost, withoutGhost } from './ghosts';
import { Legend } from './Legend';
import { legendEntries } from './legend-entries';
import { Panel, type PanelProps } from './Panel';
import { Plot } from './Plot';
import { MAX_LOSSES, useContextLosses } from './use-context-losses';

interface Props extends PanelProps {
  figure: Figure | undefined;
  /** Shown while there is no figure. */
  waiting?: ReactNode;
  /** Laid over the plot. */
  overlay?: ReactNode;
  /** The figure to save, if that must also have what the overlay shows. */
  inFile?(): Figure;
}

export function PlotPanel({
  figure: wanted,
  waiting = 'Computing…',
  overlay,
  inFile,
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
  const { title, caption } = panel;
  useEnrolment(frame, wanted && (() => ({ title, caption, figure: withoutGhost(inFile?.() ?? figure!) })));
  return (
    <Panel
      {...panel}
      tools={
        <>
          {panel.tools}
          {figure && <PlotMenu title={title} kind={figure.kind} frame={frame} />}
        </>
      }
    >
      {figure && (figure.kind === 'lines' ? figure.lines.length > 1 : figure.categories) && (
        <Legend entries={legendEntries(figure)} />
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
