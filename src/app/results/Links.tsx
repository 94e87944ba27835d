import { useMemo, type ReactNode } from 'react';
import { LINK_STATES } from '../../analysis/link-counts';
import { formatCount } from '../../base/decimal';
import type { HistoryEntry, RunStatus } from '../../workflows/run/run';
import { Table } from '../controls/Table';
import type { Axis, LineFigure } from '../plots/figure';
import { Panel } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { LINK_LOOKS, LinksPanel, STEP_AXIS } from '../simulation/LinksPanel';
import { LiveLinks } from '../simulation/LiveLinks';
import { withError } from './describe';
import { having, type ResultsProps, type ShownRun } from './runs';

/** One quantity against the step, for each run. */
export function historyFigure(
  runs: ShownRun[],
  y: Axis,
  pick: (entry: HistoryEntry) => number,
): LineFigure | undefined {
  const lines = having(runs, 'history').map(({ look, value }) => ({
    ...look,
    style: 'solid' as const,
    x: value.map(({ step }) => step / 1000),
    y: value.map(pick),
  }));
  return lines.length ? { kind: 'lines', x: STEP_AXIS, y, lines } : undefined;
}

export function averagedOver(runs: ShownRun[]): string {
  const [first] = having(runs, 'means');
  return first
    ? `Averages over steps ${formatCount(first.value.from)} to ${formatCount(first.value.to)}`
    : 'Averaging has not begun';
}

export function Links({ runs, waiting }: ResultsProps): ReactNode {
  const temperature = useMemo(
    () =>
      historyFigure(
        runs,
        { title: 'kT', scale: 'linear', include: [0.9, 1.1] },
        (entry) => entry.temperature,
      ),
    [runs],
  );
  const means = having(runs, 'means');
  const { result } = runs[0];
  return (
    <div className="grid">
      {'lately' in result ? (
        <LiveLinks className="wide" />
      ) : (
        <LinksPanel className="wide" status={result.report && (result as RunStatus)} />
      )}
      <Panel title="Averages" caption={`${averagedOver(runs)}, with block errors.`}>
        <Table
          head={['', ...means.map(({ look }) => look.name)]}
          rows={[
            ...LINK_STATES.map((state) => [
              LINK_LOOKS[state].name,
              ...means.map(({ value }) => withError(value.linkers[state])),
            ]),
            ['Temperature', ...means.map(({ value }) => withError(value.temperature))],
          ]}
        />
      </Panel>
      <PlotPanel
        title="Temperature"
        figure={temperature}
        waiting={waiting}
        caption="The thermostat aims at 1. Hot linkers, or frequent reacter reactions, heat the system."
      />
    </div>
  );
}
