import { useState } from 'react';
import type { Spectra } from '../../analysis/spectra';
import { useLive, useLiveRun } from '../state/live';
import { SETUPS, type LessonName } from './setups';
import { useStart } from './use-start';

/** The lesson's live spectra, and from the first move of its slider on, the last that were measured before it. */
export function useSpectraNowAndBefore(lesson: LessonName): { now?: Spectra; before?: Spectra } {
  useLiveRun('spectra');
  const now = useLive((live) => live.spectra);
  const { slider } = SETUPS[lesson];
  const first = useStart(lesson)[slider];
  const isMoved = useLive(({ settings }) => settings && settings[slider] !== first);
  const [start, setStart] = useState<{ spectra?: Spectra; isOver?: boolean }>({});
  if (!start.isOver && isMoved) setStart({ ...start, isOver: true });
  else if (!start.isOver && now !== start.spectra) setStart({ spectra: now });
  return { now, before: start.isOver ? start.spectra : undefined };
}
