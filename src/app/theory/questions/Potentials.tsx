import { useMemo, type ReactNode } from 'react';
import { LINK_STATES } from '../../../analysis/link-counts';
import { formatNumber } from '../../../base/decimal';
import { PAIRS, type Pair, type PerPair } from '../../../model/species';
import { Choice } from '../../controls/Choice';
import { Table } from '../../controls/Table';
import type { Line, LineFigure } from '../../plots/figure';
import { Panel } from '../../plots/Panel';
import { PlotPanel } from '../../plots/PlotPanel';
import { LINK_LOOKS } from '../../simulation/LinksPanel';
import { useSetting } from '../../state/settings';
import { useSummary } from '../../state/summary';
import { IdleKnobNote } from '../IdleKnobNote';
import { outOfRange, useScan, type Scan } from '../scan';

const ENTRY_LOOKS: PerPair<Pick<Line, 'name' | 'colour' | 'style'>> = {
  AA: { name: 'w_A', colour: 'A' },
  BB: { name: 'w_B', colour: 'B', style: 'dashed' },
  XX: { name: 'w_ρ', colour: 'X' },
  AB: { name: 'v_{AB}', colour: 'purple' },
  AX: { name: 'v_{Aρ}', colour: 'orange' },
  BX: { name: 'v_{Bρ}', colour: 'green', style: 'dashed' },
};

const MATRIX: [string, ...Pair[]][] = [
  ['A', 'AA', 'AB', 'AX'],
  ['B', 'AB', 'BB', 'BX'],
  ['ρ', 'AX', 'BX', 'XX'],
];

function entriesFigure(scan: Scan): LineFigure {
  const [points] = scan.points;
  const lines = PAIRS.map((pair) => ({
    ...ENTRY_LOOKS[pair],
    x: scan.x,
    y: points.map(({ potentials }) => potentials[pair]),
  }));
  const diverges = lines.some(({ y }) => y.some((value) => Math.abs(value) > 100));
  return {
    kind: 'lines',
    x: scan.axis,
    y: { title: 'Entry of W', scale: diverges ? 'signed' : 'linear' },
    lines,
    bands: [...outOfRange(scan, points, 'outside the model’s range'), ...scan.bands],
    facts: { hasTheory: true },
  };
}

function sharesFigure(scan: Scan): LineFigure {
  return {
    kind: 'lines',
    x: scan.axis,
    y: { title: 'Share of linkers', scale: 'linear', range: [0, 1.03] },
    lines: LINK_STATES.filter((state) => scan.points[1][0].linkFractions![state] !== undefined).map(
      (state) => ({
        ...LINK_LOOKS[state],
        ...(state === 'BB' && { style: 'dashed' as const }),
        x: scan.x,
        y: scan.points[1].map(({ linkFractions }) => linkFractions![state]!),
      }),
    ),
    bands: scan.bands,
    facts: { model: 'Field theory (full model)' },
  };
}

function Matrix(): ReactNode {
  const potentials = useSummary((summary) => summary.solution?.potentials);
  const largest = Math.max(1, ...Object.values(potentials ?? {}).map(Math.abs));
  const entry = (pair: Pair): string => {
    const value = potentials?.[pair] ?? NaN;
    return `${ENTRY_LOOKS[pair].name} ${Math.abs(value) < 1e-12 * largest ? '≈ 0' : `= ${formatNumber(value, 4)}`}`;
  };
  return (
    <Panel
      title="The matrix W at k = 0"
      caption="A negative entry off the diagonal draws two species together."
    >
      <Table
        head={['', 'A', 'B', 'ρ']}
        rows={MATRIX.map(([species, ...pairs]) => [species, ...pairs.map(entry)])}
      />
    </Panel>
  );
}

export function Potentials(): ReactNode {
  const model = useSetting('model');
  const scan = useScan(useMemo(() => [model, 'full'], [model]));
  const figures = useMemo(() => scan && [entriesFigure(scan), sharesFigure(scan)], [scan]);
  return (
    <>
      <div className="toolbar">
        <Choice name="against" look="labelled" />
      </div>
      <IdleKnobNote knobs={[useSetting('against')]} />
      <div className="grid short-first">
        <PlotPanel
          className="tall"
          title="Entries of W"
          figure={figures?.[0]}
          caption="The potentials that linking adds, in the paper’s units. They stop changing once linking saturates."
        />
        <Matrix />
        <PlotPanel
          title="Linkers in the full model"
          figure={figures?.[1]}
          caption="Only the full model predicts these shares. It counts linkers bound at one end only when coupled."
        />
      </div>
    </>
  );
}
