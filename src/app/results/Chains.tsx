import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import { Table } from '../controls/Table';
import { Panel } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { averagedOver } from './describe';
import { historyFigure } from './history-figure';
import { orderFigure } from './order-figure';
import { having, isOneState, type ResultsProps } from './runs';
import { titled } from './units';

export function Chains({ runs, waiting }: ResultsProps): ReactNode {
  const [history, order] = useMemo(
    () => [
      historyFigure(
        runs,
        { title: titled('ℓ_p', 'length', runs.at(0)?.units), scale: 'linear' },
        (entry) => entry.persistenceLength,
      ),
      orderFigure(runs),
    ],
    [runs],
  );
  const rows = having(runs, 'means').map(({ look, value: { persistence } }) => [
    look.name,
    formatNumber(persistence.mean, 4),
    formatNumber(persistence.spread, 2),
  ]);
  return (
    <div className="grid short-first">
      <Panel
        className="wide"
        title="Persistence length"
        caption={`${averagedOver(runs)}, chain by chain.${runs.at(1)?.isTwin ? '' : ' The paper has 14.33 (spread 0.23) linked and 18.97 (0.05) free.'}`}
      >
        <Table
          head={['', titled('Mean ℓ_p', 'length', runs.at(0)?.units), 'Spread over chains']}
          rows={rows}
        />
      </Panel>
      {!isOneState(runs) && (
        <PlotPanel
          title="As links form"
          figure={history}
          waiting={waiting}
          caption="A bound linker pushes on its monomer’s neighbours, and so bends the chain."
        />
      )}
      <PlotPanel
        title="Order parameter"
        className={isOneState(runs) ? 'wide' : undefined}
        figure={order}
        waiting={waiting}
        caption="Alignment of bonds within r, in the latest state: 1 is parallel, 0 random."
      />
    </div>
  );
}
