import type { ReactNode } from 'react';
import { Legend } from '../plots/Legend';
import type { LegendEntry } from '../plots/legend-entries';
import { useLive } from '../state/live';
import { TENSION_COLOURS, TENSION_STOPS } from './colours';

export const TENSION_LEGEND = TENSION_STOPS.map((tension, n): LegendEntry => ({
  name:
    n === 0 ? `under ${tension}` : n === TENSION_STOPS.length - 1 ? `${tension} or more` : String(tension),
  colour: TENSION_COLOURS[n],
  style: 'points',
}));

export function TensionLegend(): ReactNode {
  const isReady = useLive((live) => live.status?.hasTensions);
  return (
    <div className="legend">
      {isReady ? 'Mean bond tension, in kT/σ:' : 'Tensions show as the run goes on:'}
      <Legend entries={TENSION_LEGEND} />
    </div>
  );
}
