import { useCallback, type ReactNode } from 'react';
import { LINK_STATES } from '../../../analysis/link-counts';
import { sum } from '../../../numerics/arrays';
import { formatFixed } from '../../../base/decimal';
import { reactionsOf } from '../../../settings/mixture';
import { useTheme } from '../../browser/appearance';
import { Callout } from '../../controls/Callout';
import { Gauge } from '../../controls/Gauge';
import { Table } from '../../controls/Table';
import { PALETTES, resolveColour } from '../../plots/palette';
import { Panel } from '../../plots/Panel';
import { averagedOver } from '../../results/describe';
import { LINK_LOOKS } from '../../simulation/LinksPanel';
import { useSetting, useTheorySettings } from '../../state/settings';
import { useTheory, type Theory } from '../../state/theory';
import type { Subject } from '../subject';

const percent = (share: number): string =>
  Number.isFinite(share) ? `${(100 * share).toFixed(1)}\u00a0%` : '–';

export function Shares({ runs, system, waiting }: Subject): ReactNode {
  const settings = useTheorySettings();
  const palette = PALETTES[useTheme()];
  const isLive = useSetting('source') === 'live';
  const summary = useTheory(
    useCallback((theory: Theory) => theory.summary({ ...settings, model: 'full' }), [settings]),
  );
  const { means, report, structure } = runs[0].result;
  const predicted = summary?.solution?.linkFractions;
  const linkers = report ? sum(Object.values(report.linkers)) : 0;
  if (!means || !predicted || !linkers)
    return (
      <p className="placeholder">
        {system && (linkers || !report) ? waiting : 'These data have no linkers whose links are known.'}
      </p>
    );
  const shares = LINK_STATES.map((state) => ({
    state,
    theory: predicted[state] ?? 0,
    counted: means.linkers[state].value / linkers,
  }));
  const misplaced = sum(shares.map(({ theory, counted }) => Math.abs(theory - counted))) / 2;
  return (
    <>
      <Panel
        title="Predicted against counted link shares"
        caption={`${averagedOver(runs)}.${isLive ? ' Restart them to leave out the gelation.' : ''} The difference is in percentage points.`}
      >
        <Table
          className="gauges"
          head={['Linkers', 'Full theory', 'Counted', 'Counted less theory', 'Latest state']}
          rows={shares.map(({ state, theory, counted }) => {
            const fill = resolveColour(LINK_LOOKS[state].colour, palette);
            return [
              LINK_LOOKS[state].name,
              <Gauge key="theory" share={theory} fill={fill}>
                {predicted[state] === undefined ? 'not in the theory' : percent(theory)}
              </Gauge>,
              <Gauge key="counted" share={counted} fill={fill}>
                {percent(counted)} ±&nbsp;{percent(means.linkers[state].error / linkers)}
              </Gauge>,
              formatFixed(100 * (counted - theory), 1),
              percent(report!.linkers[state] / linkers),
            ];
          })}
        />
      </Panel>
      <Callout>
        The theory puts {percent(misplaced)} of the linkers in another state than the simulation does. It
        leaves out{' '}
        {predicted.oneEnd === undefined ? 'linkers bound at one end' : 'linkers that block each other'}, and
        loops on one chain
        {structure &&
          `, which in the latest state are ${percent(structure.network.loops / linkers)} of all linkers`}
        .
      </Callout>
      {(!system || reactionsOf(system).kinetics !== 'equilibrium') && (
        <Callout tone="warning">
          These kinetics have no ε or μ, so this is not a prediction for them. Only equilibrium kinetics obey
          the theory’s weights.
        </Callout>
      )}
    </>
  );
}
