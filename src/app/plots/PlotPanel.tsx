import { useMemo, useRef, type ReactNode } from 'react';
import { useEnrolment } from '../export/on-screen';
import { PlotMenu } from '../export/PlotMenu';
import { graphics } from '../browser/graphics';
import { useIsFirstLookOver } from '../state/first-look';
import { useGhost } from '../state/ghost';
import type { Figure } from './figure';
import { hasGhost, withGhost } from './ghosts';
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

/** Without what only helps on screen: ghosts, and the line that the user moves over a map. */
function asSaved(figure: Figure): Figure {
  const bands = figure.bands?.filter(({ isChosen }) => !isChosen);
  return figure.kind === 'lines'
    ? { ...figure, bands, lines: figure.lines.filter(({ ghost }) => !ghost) }
    : { ...figure, bands };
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
  useEnrolment(frame, wanted && (() => ({ title, caption, figure: asSaved(inFile?.() ?? figure!) })));
  return (
    <Panel
      {...panel}
      tools={
        <>
          {panel.tools}
          {figure && <PlotMenu title={title} frame={frame} />}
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
