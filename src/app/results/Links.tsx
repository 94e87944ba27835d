import { useMemo, type ReactNode } from 'react';
import { LINK_STATES } from '../../analysis/link-counts';
import type { RunStatus } from '../../workflows/run/run';
import { Table } from '../controls/Table';
import { Panel } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { LINK_LOOKS, LinksPanel } from '../simulation/LinksPanel';
import { LiveLinks } from '../simulation/LiveLinks';
import { averagedOver, withError } from './describe';
import { historyFigure } from './history-figure';
import { having, isImported, type ResultsProps } from './runs';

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
  const counts = LINK_STATES.map((state) => [
    LINK_LOOKS[state].name,
    ...means.map(({ value }) => withError(value.linkers[state])),
  ]);
  if (isImported(runs))
    return (
      <Panel title="Links" caption="Linkers by what their two ends hold in the data file.">
        <Table head={['', 'Linkers']} rows={counts} />
      </Panel>
    );
  return (
    <div className="grid short-last">
      {'lately' in result ? (
        <LiveLinks className="wide" />
      ) : (
        <LinksPanel className="wide" status={result.report && (result as RunStatus)} />
      )}
      <Panel
        title="Averages"
        caption={`${averagedOver(runs)}, with ${runs[0].result.replicas ? 'errors from the replicas’ scatter' : 'block errors'}.`}
      >
        <Table
          head={['', ...means.map(({ look }) => look.name)]}
          rows={[...counts, ['Temperature', ...means.map(({ value }) => withError(value.temperature))]]}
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
