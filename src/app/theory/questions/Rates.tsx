import { useCallback, useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../../base/decimal';
import { SPECIES } from '../../../model/species';
import type { RateCurves } from '../../../theory/three-modes/rates';
import { NumberControl } from '../../controls/NumberControl';
import { Table } from '../../controls/Table';
import type { LineFigure } from '../../plots/figure';
import { Panel } from '../../plots/Panel';
import { PlotPanel } from '../../plots/PlotPanel';
import { useSetting, useTheorySettings } from '../../state/settings';
import { useSummary } from '../../state/summary';
import { useTheory, type Theory } from '../../state/theory';
import { GRIDS } from '../grids';
import { SYSTEM_LOOKS, toPlotBands } from '../labels';

const { k: WAVE_NUMBERS } = GRIDS.log;
const MODE_NAMES = ['slow', 'middle', 'fast'];

function signedPercent(share: number): string {
  const percent = Math.round(100 * share);
  return percent === 0 ? '·' : `${percent > 0 ? '+' : '−'}${Math.abs(percent)}%`;
}

function modeRows({ system, modes }: RateCurves): string[][] {
  const { name } = SYSTEM_LOOKS[system];
  if (!modes) return [[name, 'masked', '', '', '']];
  return modes.map(({ rate, makeUp }, n) => [
    `${name}, ${MODE_NAMES[n]}`,
    formatNumber(rate),
    ...SPECIES.map((species) => signedPercent(makeUp[species])),
  ]);
}

export function Rates(): ReactNode {
  const settings = useTheorySettings();
  const k = useSetting('k');
  const bands = useSummary((summary) => summary.solution?.bands);
  const systems = useTheory(
    useCallback((theory: Theory) => theory.rates(settings, WAVE_NUMBERS, k), [settings, k]),
  );
  const figure = useMemo(
    (): LineFigure | undefined =>
      systems && {
        kind: 'lines',
        x: { title: 'k', scale: 'log', range: [WAVE_NUMBERS[0], WAVE_NUMBERS.at(-1)!] },
        y: { title: 'Rate Γ', scale: 'log' },
        lines: systems.flatMap(({ system, rates }) =>
          rates.map((y, n) => ({
            ...SYSTEM_LOOKS[system],
            ...(n > 0 && { name: `${SYSTEM_LOOKS[system].name}, ${MODE_NAMES[n]}`, unlisted: true }),
            x: WAVE_NUMBERS,
            y,
          })),
        ),
        bands: [...toPlotBands(bands), { from: k, to: k, label: `k = ${formatNumber(k)}` }],
        facts: { hasTheory: true, key: 'Each system has three rates, and equal ones overlap' },
      },
    [systems, bands, k],
  );
  return (
    <>
      <div className="toolbar">
        <NumberControl name="k" />
      </div>
      <div className="grid wide-left">
        <PlotPanel
          title="Three relaxation rates"
          figure={figure}
          caption="Every spectrum is a sum of three Lorentzians of these half-widths; equal rates overlap. Bare rates go as k², and with interactions as k."
        />
        <Panel
          title={`What each mode is made of, at k = ${formatNumber(k)}`}
          caption="Shares of the mode’s weight. Species with the same sign move together; with opposite signs, apart."
        >
          <Table
            head={['Mode', 'Rate Γ', 'A', 'B', 'Linkers']}
            rows={systems?.toReversed().flatMap(modeRows) ?? []}
          />
        </Panel>
      </div>
    </>
  );
}
