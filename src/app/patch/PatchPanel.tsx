import { useMemo, useRef, type ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import type { Film } from '../../theory/patch/layout';
import { Button } from '../controls/Button';
import { NumberControl } from '../controls/NumberControl';
import type { LineFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { useSetting } from '../state/settings';
import { surfaceFacts } from '../theory/surface-figure';
import { Density } from './Density';
import { Heights } from './Heights';
import { decayFigure, describeFilm, looksOf } from './looks';
import { useFilm } from './use-film';
import { usePlayback } from './use-playback';

const MASKED =
  'The theory is masked at this k: the wave collapses, or is beyond the model. No ripple is raised.';

interface Props {
  /** Whether it has its own slider for k. */
  hasSlider?: boolean;
  /** For a lesson, which has its own plot and words. The plot keeps the ranges of `decayFigure`. */
  figureOf?(film: Film): LineFigure;
  caption?: string;
  className?: string;
}

/** A patch of fluctuating density, in which the ripple at the chosen k fades as F(k,t) does. */
export default function PatchPanel({
  hasSlider = true,
  figureOf = decayFigure,
  caption,
  className = '',
}: Props): ReactNode {
  const answer = useFilm();
  const film = typeof answer === 'object' ? answer : undefined;
  const system = useSetting('system');
  const screen = useRef<HTMLDivElement>(null);
  const request = film?.request;
  const { frame, playing, setPlaying, step } = usePlayback(screen, request && `${request.pair} ${request.k}`);
  const figure = useMemo(() => {
    if (film?.ripple === undefined) return undefined;
    const own = figureOf(film);
    return { ...own, facts: { ...surfaceFacts(system, film.request.pair, 'chosen'), ...own.facts } };
  }, [film, figureOf, system]);
  return (
    <PlotPanel
      className={`patch ${className}`}
      title={request ? `The ripple at k = ${formatNumber(request.k)}` : 'The ripple'}
      tools={
        <>
          <Button
            icon={playing ? 'pause' : 'play'}
            label={playing ? 'Pause the ripple' : 'Play the ripple'}
            look="quiet"
            onClick={() => setPlaying(!playing)}
          />
          {!playing && <Button icon="step" label="Advance the ripple" look="quiet" onClick={step} />}
        </>
      }
      figure={figure}
      waiting={film ? MASKED : (answer as string | undefined)}
      overlay={film && <Heights film={film} frame={frame} />}
      caption={caption ?? (film && describeFilm(film, system === 'chains'))}
    >
      <div ref={screen} className="densities">
        {film &&
          looksOf(film).map((look, layer) => (
            <Density key={layer} film={film} layer={layer} look={look} frame={frame} />
          ))}
      </div>
      {hasSlider && <NumberControl name="k" />}
    </PlotPanel>
  );
}
