import { useMemo, type ReactNode } from 'react';
import { PlotPanel } from '../../plots/PlotPanel';
import { peakFigure, type Peak } from '../figures';

export function PeakPanel({
  now,
  before,
  waiting,
}: {
  now?: Peak;
  before?: Peak;
  waiting?: string;
}): ReactNode {
  return (
    <PlotPanel
      title="Its spectrum"
      figure={useMemo(() => now && peakFigure(now, before), [now, before])}
      waiting={waiting}
      caption="The bar is the half-width: how far from the middle the peak has fallen to half its height."
    />
  );
}
