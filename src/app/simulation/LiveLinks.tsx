import { useMemo, type ReactNode } from 'react';
import { LINK_STATES } from '../../analysis/link-counts';
import { formatCount } from '../../base/decimal';
import { ACTIVITY_KEYS, isActive } from '../../settings/activity';
import { sum } from '../../numerics/arrays';
import type { LinkFractions } from '../../theory/saddle-point';
import type { HostStatus } from '../../workers/run-host';
import { RECENT_STEPS } from '../../workflows/run/recent';
import type { Line, LineFigure } from '../plots/figure';
import { asGhost } from '../plots/ghosts';
import { PlotPanel } from '../plots/PlotPanel';
import { STEP_AXIS } from '../plots/step-axis';
import { useGhost } from '../state/ghost';
import { useLive } from '../state/live';
import { useSettings } from '../state/settings';
import { useSummary } from '../state/summary';
import { LINK_LOOKS, LinksPanel } from './LinksPanel';

/** The axis grows in these steps, in thousands, and then slides in them. */
const STRIDE = 30;

function predictedLines(shares: LinkFractions, x: number[]): Line[] {
  return LINK_STATES.map((state) => ({
    ...LINK_LOOKS[state],
    name: `${LINK_LOOKS[state].name}, theory`,
    style: 'dashed',
    unlisted: true,
    x,
    y: x.map(() => 100 * shares[state]!),
  }));
}

/** The prediction runs from the latest change on, and the one before it up to there. */
function coupledFigure(
  { report, lately }: HostStatus,
  predicted: LinkFractions,
  before?: LinkFractions,
): LineFigure {
  const entries = [...lately!.links, report];
  const linkers = sum(Object.values(report.linkers));
  const right = STRIDE * Math.max(Math.ceil(report.step / 1000 / STRIDE + 0.2), 2);
  const left = Math.max(right - RECENT_STEPS / 1000, 0);
  const changed = Math.max(lately!.changedAt / 1000, left);
  const counted = LINK_STATES.map((state): Line => ({
    ...LINK_LOOKS[state],
    name: `${LINK_LOOKS[state].name} ${formatCount(report.linkers[state])} (${formatCount(linkers * predicted[state]!)})`,
    style: 'solid',
    x: entries.map((entry) => entry.step / 1000),
    y: entries.map((entry) => (100 * entry.linkers[state]) / linkers),
  }));
  const ghosts = before
    ? predictedLines(before, [left, Math.max(changed, left + (right - left) / 8)]).map(asGhost)
    : [];
  return {
    kind: 'lines',
    x: { ...STEP_AXIS, range: [left, right] },
    y: { title: 'Linkers (%)', scale: 'linear', range: [-2, 102] },
    lines: [...ghosts, ...predictedLines(predicted, [changed, right]), ...counted],
    facts: {
      model: 'Field theory (full model)',
      key: 'Linkers by what their two ends hold. Dashed lines and the counts in brackets are the theory’s',
    },
  };
}

function CoupledLinks({ status, className }: { status: HostStatus; className?: string }): ReactNode {
  const predicted = useSummary((summary) => summary.predictedLinks);
  const before = useGhost(predicted)?.value;
  const settings = useSettings(...ACTIVITY_KEYS);
  const figure = useMemo(
    () => predicted && coupledFigure(status, predicted, before),
    [status, predicted, before],
  );
  const verdict =
    settings.kinetics === 'off'
      ? 'Links are frozen here.'
      : isActive(settings)
        ? 'It assumes equilibrium, so it may miss.'
        : 'Nothing is fitted.';
  return (
    <PlotPanel
      title="Links"
      className={className}
      figure={figure}
      caption={`What the linkers’ ends hold. Dashed, and in brackets: the full theory. ${verdict}`}
    />
  );
}

/** The live run's links: lately and beside the theory's when coupled, and otherwise over the whole run. */
export function LiveLinks({ className }: { className?: string }): ReactNode {
  const status = useLive((live) => live.status);
  const { coupled } = useSettings('coupled');
  return coupled && status?.lately ? (
    <CoupledLinks status={status} className={className} />
  ) : (
    <LinksPanel status={status} className={className} />
  );
}
