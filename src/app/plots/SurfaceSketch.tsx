import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useTheme } from '../browser/appearance';
import type { MapFigure } from './figure';
import { lookOf } from './plotly-axes';
import { drawSurface } from './plotly-surface-drawing';
import { fitScales } from './scale';
import { sketchSurface } from './sketch';

/** Milliseconds. */
const FADE = 200;

interface Props {
  figure: MapFigure;
  size?: { width: number; height: number };
  /** Whether plotly has drawn the surface underneath. */
  isReplaced: boolean;
}

/** The surface, from the moment that its values are known until plotly has drawn it. Then it fades away. */
export function SurfaceSketch({ figure, size, isReplaced }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const drawnFor = useRef<unknown[]>([]);
  const [isGone, setIsGone] = useState(false);
  const theme = useTheme();

  useLayoutEffect(() => {
    if (isReplaced) {
      const fade = canvas.current?.animate({ opacity: 0 }, { duration: FADE, fill: 'forwards' });
      fade?.addEventListener('finish', () => setIsGone(true));
    }
  }, [isReplaced]);

  useLayoutEffect(() => {
    if (isReplaced) return;
    // The observed size comes a frame later.
    const { width, height } = size ?? canvas.current!.getBoundingClientRect();
    const inputs = [figure, theme, Math.round(width), Math.round(height)];
    if (width < 10 || height < 10 || inputs.every((input, n) => input === drawnFor.current[n])) return;
    drawnFor.current = inputs;
    const look = lookOf(canvas.current!, theme, { width, height });
    sketchSurface(canvas.current!, drawSurface(figure, fitScales(figure, undefined, false), look));
  }, [figure, size, theme, isReplaced]);

  return !isGone && <canvas ref={canvas} className="sketch" aria-hidden />;
}
