import type { ReactNode } from 'react';
import { formatCount, formatNumber } from '../../base/decimal';
import { PARAMETERS } from '../../settings/settings';
import type { RankedModel } from '../../workflows/fit/compare-models';
import type { FitResult } from '../../workflows/fit/result';
import { Button } from '../controls/Button';
import { Table } from '../controls/Table';
import { Panel } from '../plots/Panel';
import { showModel } from '../state/fit';

const NAMES = PARAMETERS.fitShape.options;

export function ModelRanking({ models, shown }: { models: RankedModel[]; shown: FitResult }): ReactNode {
  const rows = models
    .filter(({ fit }) => fit)
    .sort((a, b) => a.deltaBIC - b.deltaBIC)
    .map(({ shape, fit, deltaAIC, deltaBIC }) => [
      fit === shown ? (
        `${NAMES[shape]} (shown)`
      ) : (
        <Button key={shape} look="link" onClick={() => showModel(fit!)}>
          {NAMES[shape]}
        </Button>
      ),
      formatCount(fit!.parameterCount),
      formatNumber(fit!.reducedChiSquared),
      formatCount(deltaAIC),
      formatCount(deltaBIC),
    ]);
  return (
    <Panel
      title="The models compared"
      caption="AIC adds 2 to χ² for each parameter, and BIC the logarithm of the number of points. The best is at 0, and a gap over 10 is clear."
    >
      <Table head={['Model', 'Parameters', 'Reduced χ²', 'ΔAIC', 'ΔBIC']} rows={rows} />
      {models.map(
        ({ shape, obstacle }) =>
          obstacle && (
            <p key={shape} className="note">
              {NAMES[shape]} was not fitted. {obstacle}
            </p>
          ),
      )}
    </Panel>
  );
}
