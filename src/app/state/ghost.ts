// A ghost is what a plot showed before the user's latest gesture.
import { useEffect, useRef, useState } from 'react';
import { Gestures, type GestureEvent } from '../controllers/gestures';
import { changeFor } from '../controllers/run-change';
import { onSettingsChange } from './settings';

export interface Ghost<Value> {
  value: Value;
  /** Whether the gesture reached the simulation too. */
  movedRun: boolean;
}

const gestures = new Gestures();
const listeners = new Set<(event: GestureEvent, movedRun: boolean) => void>();

onSettingsChange(({ settings, dragging }, before) => {
  const event = gestures.follow(before.settings, settings, dragging, performance.now());
  if (!event) return;
  const movedRun = changeFor(before.settings, settings) !== 'nothing' || settings.coupled;
  for (const listener of listeners) listener(event, movedRun);
});

/** What `value` last was before the latest gesture began. */
export function useGhost<Value>(value: Value | undefined): Ghost<Value> | undefined {
  const [ghost, setGhost] = useState<Ghost<Value>>();
  const latest = useRef(value);
  useEffect(() => {
    latest.current = value ?? latest.current;
  }, [value]);
  useEffect(() => {
    const listener = (event: GestureEvent, movedRun: boolean): void =>
      setGhost(
        event === 'begun' && latest.current !== undefined ? { value: latest.current, movedRun } : undefined,
      );
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, []);
  return ghost;
}
