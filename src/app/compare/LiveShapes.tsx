import type { ReactNode } from 'react';
import { formatCount } from '../../base/decimal';
import { LOOKS } from '../results/runs';
import { useLive, useLiveRun } from '../state/live';
import { useLiveChain } from '../state/live-chain';
import { useSetting } from '../state/settings';

import { ShapePanels } from './ShapePanels';
import { useShapes } from './use-shapes';

export function useSamplesMessage(): string {
  const discard = useSetting('discard');
  const isMoving = useLive((live) => live.status?.straining.isMoving);
  if (!useLive((live) => live.playing)) return 'Run the simulation to collect samples.';
  if (isMoving) return 'Averages wait while the box moves.';
  return discard
    ? `Samples are collected from step ${formatCount(discard)}…`
    : 'Collecting the first samples…';
}

export function LiveShapes(): ReactNode {
  useLiveRun('spectra');
  const shapes = useShapes(
    useLive((live) => live.spectra),
    useLiveChain(),
    useSetting('pair'),
  );
  return <ShapePanels shapes={shapes} look={LOOKS.simulation} waiting={useSamplesMessage()} />;
}
