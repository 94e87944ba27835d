import { useMemo, type ReactNode } from 'react';
import { LINK_STATES, type LinkCounts } from '../../analysis/link-counts';
import { formatCount } from '../../base/decimal';
import type { RunStatus } from '../../workflows/run/run';
import type { Band, Line, LineFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { STEP_AXIS } from '../plots/step-axis';

export const LINK_LOOKS: Record<keyof LinkCounts, Pick<Line, 'name' | 'colour' | 'style'>> = {
  AB: { name: 'AB', colour: 'purple' },
  AA: { name: 'AA', colour: 'A' },
  BB: { name: 'BB', colour: 'B' },
  oneEnd: { name: 'One end', colour: 'X', style: 'dashed' },
  free: { name: 'Free', colour: 'grey', style: 'dotted' },
};

export function gelBands({ gelStep }: Pick<RunStatus, 'gelStep'>): Band[] {
  return gelStep === undefined ? [] : [{ from: gelStep / 1000, to: gelStep / 1000, label: 'gel point' }];
}

function linksFigure(status: RunStatus): LineFigure {
  const { history, report } = status;
  const entries = [...history, report];
  return {
    kind: 'lines',
    x: STEP_AXIS,
    y: { title: 'Linkers', scale: 'linear', include: [0] },
    lines: LINK_STATES.map((state) => ({
      ...LINK_LOOKS[state],
      name: `${LINK_LOOKS[state].name} ${formatCount(report.linkers[state])}`,
      x: entries.map((entry) => entry.step / 1000),
      y: entries.map((entry) => entry.linkers[state]),
    })),
    bands: gelBands(status),
    facts: {
      isOfOneReplica: true,
      key: 'Linkers by what their two ends hold, with the latest counts in the legend',
    },
  };
}

export function LinksPanel({
  status,
  className,
}: {
  status: RunStatus | undefined;
  className?: string;
}): ReactNode {
  const figure = useMemo(() => status && linksFigure(status), [status]);
  return (
    <PlotPanel
      title="Links"
      className={className}
      figure={figure}
      waiting="Waiting for the simulation…"
      caption="Linkers by what their two ends hold. At the gel point a network first spans the box."
    />
  );
}
