import { useContext, useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Picture } from '../../workflows/run/picture';
import { Button } from '../controls/Button';
import { OriginContext, provenanceFor } from '../export/origin';
import { annotatedPng } from '../export/png-text';
import { save } from '../export/save';
import { PALETTES } from '../plots/palette';
import { MAX_LOSSES, useContextLosses } from '../plots/use-context-losses';
import { useSize } from '../plots/use-size';
import { useTheme } from '../browser/appearance';
import { graphics } from '../browser/graphics';
import { useSettingsStore } from '../state/settings';
import { FlatPainter } from './flat-painter';
import type { Painter } from './painter';

interface Props {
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

async function createPainter(parent: HTMLElement, triesWebGl: boolean): Promise<Painter> {
  const inWebGl =
    triesWebGl &&
    (await import('./webgl-painter')
      .then(({ WebGlPainter }) => new WebGlPainter(parent))
      .catch(() => undefined));
  return inWebGl || new FlatPainter(parent);
}

/** Particles in their box. Pictures go straight to the painter, past React. */
export function Box({ label, fetchPicture, moving }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [painter, setPainter] = useState<Painter>();
  const size = useSize(element);
  const losses = useContextLosses(element);
  const theme = useTheme();
  const origin = useContext(OriginContext);

  useEffect(() => {
    const created = createPainter(element.current!, graphics() !== 'none' && losses < MAX_LOSSES);
    void created.then(setPainter);
    return () => void created.then((own) => own.close());
  }, [losses]);

  useEffect(() => {
    if (size?.width && size.height) painter?.resize(size.width, size.height);
  }, [painter, size]);

  useEffect(() => {
    if (!painter) return;
    let stopped = false;
    const draw = async (): Promise<void> => {
      const started = performance.now();
      // Where drawing is slow, a slider that moves only the theory's plot comes first.
      const { dragging, settings } = useSettingsStore.getState();
      const yields = moving && graphics() !== 'hardware' && dragging && !settings.coupled;
      const picture = yields ? undefined : await fetchPicture();
      if (stopped) return;
      if (picture) painter.show(picture, PALETTES[theme]);
      // Large systems are drawn less often, so that fetching them does not hold up their worker.
      const interval = Math.max(painter.frameInterval, (picture?.positions.length ?? 0) / 2000);
      if (moving)
        setTimeout(
          () => requestAnimationFrame(() => stopped || void draw()),
          started + interval - performance.now(),
        );
    };
    void draw();
    return () => void (stopped = true);
  }, [painter, fetchPicture, moving, theme]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!KEY_TURNS[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    painter?.turn(...KEY_TURNS[event.key]);
  }

  const capture = async (): Promise<Uint8Array> =>
    annotatedPng(painter!.capture(), { ...provenanceFor(origin) });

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
      {painter && (
        <Button
          icon="download"
          look="quiet"
          className="box-save"
          label="Save this view as PNG"
          onClick={() => save('gelscope-box.png', capture)}
        />
      )}
    </>
  );
}
