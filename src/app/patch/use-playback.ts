import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { clamp } from '../../numerics/arrays';
import { FRAMES, RIPPLE_FRAMES } from '../../theory/patch/layout';
import { useMediaQuery } from '../browser/appearance';

/** The seconds for which a ripple is followed. */
export const RIPPLE_SECONDS = 5;
/** Milliseconds for which a new ripple is held still, to be seen before it fades. */
const HOLD = 700;
/** The frames of one step by hand. */
const STEP = 8;
/** Milliseconds. A longer gap between two frames, as in a hidden tab, counts as this. */
const LONGEST_GAP = 250;

const FRAME_TIME = (1000 * RIPPLE_SECONDS) / RIPPLE_FRAMES;
const ROUND = HOLD + RIPPLE_FRAMES * FRAME_TIME;

/** The clock counts the milliseconds played, holds included. */
function frameAt(clock: number): number {
  const age = Math.floor(Math.max((clock % ROUND) - HOLD, 0) / FRAME_TIME);
  return (Math.floor(clock / ROUND) * RIPPLE_FRAMES + age) % FRAMES;
}

function clockAt(frame: number): number {
  return Math.floor(frame / RIPPLE_FRAMES) * ROUND + HOLD + (frame % RIPPLE_FRAMES) * FRAME_TIME;
}

export interface Playback {
  frame: number;
  playing: boolean;
  setPlaying(playing: boolean): void;
  step(): void;
}

function useIsInSight(element: RefObject<HTMLElement | null>): boolean {
  const [isInSight, setIsInSight] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setIsInSight(entries.at(-1)!.isIntersecting));
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [element]);
  return isInSight;
}

/** Runs through a film's frames while `screen` can be seen. It starts again whenever `ripple` changes. */
export function usePlayback(screen: RefObject<HTMLElement | null>, ripple: string | undefined): Playback {
  const prefersStill = useMediaQuery('(prefers-reduced-motion: reduce)');
  const [playing = !prefersStill, setPlaying] = useState<boolean>();
  const clock = useRef(0);
  const [frame, setFrame] = useState(0);
  const [shown, setShown] = useState(ripple);
  if (shown !== ripple) {
    setShown(ripple);
    setFrame(0);
  }
  useLayoutEffect(() => void (clock.current = 0), [ripple]);
  const moves = useIsInSight(screen) && playing && ripple !== undefined;

  useEffect(() => {
    if (!moves) return;
    let last = performance.now();
    let request = requestAnimationFrame(function tick(now) {
      clock.current += clamp(now - last, 0, LONGEST_GAP);
      last = now;
      setFrame(frameAt(clock.current));
      request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [moves]);

  function step(): void {
    const next = (Math.floor(frame / STEP) + 1) * STEP;
    clock.current = clockAt(next);
    setFrame(next % FRAMES);
    setPlaying(false);
  }

  return { frame, playing, setPlaying, step };
}
