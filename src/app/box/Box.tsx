import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Picture } from '../../workflows/run/picture';
import { useEnrolment, type Snapshot } from '../export/on-screen';
import { PlotMenu } from '../export/PlotMenu';
import { PALETTES } from '../plots/palette';
import { MAX_LOSSES, useContextLosses } from '../plots/use-context-losses';
import { useSize } from '../plots/use-size';
import { useTheme } from '../browser/appearance';
import { graphics } from '../browser/graphics';
import { isFirstLookOver, useFirstLookWaitsIf, useIsFirstLookOver } from '../state/first-look';
import { useSettingsStore } from '../state/settings';
import type { Painter } from './painter';
import { RelayPainter } from './relay-painter';

/** The title, the legend and the facts are for a saved picture. */
interface Props extends Pick<Snapshot, 'legend' | 'facts'> {
  title: string;
  label: string;
  /** Gives the picture to draw. Whenever this function changes, it is asked again. */
  fetchPicture(): Promise<Picture | undefined>;
  /** Keep asking, as fast as pictures can be drawn. */
  moving: boolean;
}

const TURN = 0.15;
const KEY_TURNS: Record<string, Parameters<Painter['turn']>> = {
  ArrowLeft: [-TURN, 0, 1],
  ArrowRight: [TURN, 0, 1],
  ArrowUp: [0, -TURN, 1],
  ArrowDown: [0, TURN, 1],
  '+': [0, 0, 0.85],
  '=': [0, 0, 0.85],
  '-': [0, 0, 1 / 0.85],
};

/** The first look is over after this many frames, which come this many milliseconds apart. */
const FIRST_FRAMES = { count: 3, interval: 30 };

/** Particles in their box. Pictures go straight to the painter, past React. */
export function Box({ title, legend, facts, label, fetchPicture, moving }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [painter, setPainter] = useState<RelayPainter>();
  const [hasShown, setHasShown] = useState(false);
  useFirstLookWaitsIf(!hasShown);
  const mayLoad = useIsFirstLookOver();
  const size = useSize(element);
  const isHidden = size?.width === 0;
  const losses = useContextLosses(element);
  const theme = useTheme();
  const isDrawn = painter !== undefined && hasShown;
  useEnrolment(
    element,
    isDrawn
      ? () => ({ title, figure: { kind: 'snapshot', legend, facts, paint: painter.still() } })
      : undefined,
  );

  useEffect(() => {
    const own = new RelayPainter(element.current!);
    setPainter(own);
    return () => own.close();
  }, [losses]);

  const triesWebGl = mayLoad && losses < MAX_LOSSES;
  useEffect(() => {
    if (triesWebGl && graphics() !== 'none') void painter?.turnToWebGl();
  }, [painter, triesWebGl]);

  useEffect(() => {
    if (size?.width && size.height) painter?.resize(size.width, size.height);
  }, [painter, size]);

  useEffect(() => {
    if (!painter || isHidden) return;
    let stopped = false;
    let frames = 0;
    const draw = async (): Promise<void> => {
      const started = performance.now();
      // Where drawing is slow, a slider that moves only the theory's plot comes first.
      const { dragging, settings } = useSettingsStore.getState();
      const yields = moving && dragging && !settings.coupled && graphics() !== 'hardware';
      const picture = yields ? undefined : await fetchPicture();
      if (stopped) return;
      if (picture) painter.show(picture, PALETTES[theme]);
      if (picture && ++frames === (moving ? FIRST_FRAMES.count : 1)) setHasShown(true);
      const least = isFirstLookOver() ? painter.frameInterval : FIRST_FRAMES.interval;
      // Large systems are drawn less often, so that fetching them does not hold up their worker.
      const interval = Math.max(least, (picture?.positions.length ?? 0) / 2000);
      if (moving)
        setTimeout(
          () => requestAnimationFrame(() => stopped || void draw()),
          started + interval - performance.now(),
        );
    };
    void draw();
    return () => void (stopped = true);
  }, [painter, fetchPicture, moving, theme, isHidden]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!KEY_TURNS[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    painter?.turn(...KEY_TURNS[event.key]);
  }

  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- it takes its own keys */}
      <div
        ref={element}
        className="box"
        role="application"
        tabIndex={0}
        aria-label={`${label} Arrow keys turn it; plus and minus zoom.`}
        onKeyDown={onKeyDown}
      />
      {isDrawn && (
        <div className="box-save">
          <PlotMenu title={title} frame={element} />
        </div>
      )}
    </>
  );
}
