import { useMemo, type ReactNode } from 'react';
import { LIVE_ORIGIN } from '../../export/live-origin';
import { OriginContext } from '../../export/origin';
import { PlotPanel } from '../../plots/PlotPanel';
import { PausedNote } from '../../simulation/PausedNote';
import { measuredPeak, windowFigure } from '../figures';
import { useSpectraNowAndBefore } from '../use-spectra';
import { PeakPanel } from './PeakPanel';

const WAITING = 'Following the ripple…';

export function Window(): ReactNode {
  const { now, before } = useSpectraNowAndBefore('window');
  return (
    <OriginContext value={LIVE_ORIGIN}>
      <PausedNote />
      <div className="grid one">
        <PlotPanel
          title="The ripple, as far as we follow it"
          figure={useMemo(() => now && windowFigure(now), [now])}
          waiting={WAITING}
          caption="Measured in a running simulation."
        />
        <PeakPanel
          now={useMemo(() => now && measuredPeak(now), [now])}
          before={useMemo(() => before && measuredPeak(before), [before])}
          waiting={WAITING}
        />
      </div>
    </OriginContext>
  );
}
