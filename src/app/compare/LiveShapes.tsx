import type { ReactNode } from 'react';
import { LOOKS } from '../results/runs';
import { useSamplesMessage } from '../simulation/use-samples-message';
import { useLive, useLiveRun } from '../state/live';
import { useLiveChain } from '../state/live-chain';
import { useSetting } from '../state/settings';
import { ShapePanels } from './ShapePanels';
import { useShapes } from './use-shapes';

export function LiveShapes(): ReactNode {
  useLiveRun('spectra');
  const shapes = useShapes(
    useLive((live) => live.spectra),
    useLiveChain(),
    useSetting('pair'),
  );
  return <ShapePanels shapes={shapes} look={LOOKS.simulation} waiting={useSamplesMessage()} />;
}
