import { useMemo, type ReactNode } from 'react';
import { formatCount, roundTo } from '../../base/decimal';
import type { Structure } from '../../workflows/run/observables/structure';
import type { RunResult } from '../../workflows/run/run';
import { Table } from '../controls/Table';
import type { LineFigure } from '../plots/figure';
import { Panel } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { gelBands } from '../simulation/LinksPanel';
import { historyFigure } from './history-figure';
import { isImported, type ResultsProps } from './runs';

function sizesFigure({ network, step }: Structure, run: string): LineFigure {
  const counts = new Map<number, number>();
  for (const size of network.clusterSizes) counts.set(size, (counts.get(size) ?? 0) + 1);
  return {
    kind: 'lines',
    x: { title: 'Chains in the cluster', scale: 'log', include: [1, 10] },
    y: { title: 'Clusters', scale: 'log', include: [0.7, 10] },
    lines: [
      { name: 'Clusters', colour: 'purple', style: 'bars', x: [...counts.keys()], y: [...counts.values()] },
    ],
    facts: { run: `${run} at step ${formatCount(step)}`, isOfOneReplica: true },
  };
}

function lifetimesFigure({ lifetimes }: Structure, run: string): LineFigure | undefined {
  const bins = lifetimes
    .map((count, n) => ({ count, steps: 2 ** (n + 0.5) }))
    .filter(({ count }) => count > 0);
  if (bins.length === 0) return undefined;
  return {
    kind: 'lines',
    x: { title: 'Lifetime in steps', scale: 'log' },
    y: { title: 'Links per octave', scale: 'linear', include: [0] },
    lines: [
      {
        name: 'Broken links',
        colour: 'purple',
        style: 'bars',
        x: bins.map(({ steps }) => steps),
        y: bins.map(({ count }) => count),
      },
    ],
    facts: { run, isOfOneReplica: true, key: 'Only links that have broken are counted' },
  };
}

function networkRows({ network: { clusterSizes, wraps, loops, bridges } }: Structure): string[][] {
  return [
    ['Wraps the box along', ['x', 'y', 'z'].filter((_, axis) => wraps[axis]).join(', ') || 'no axis'],
    ['Chains in the largest cluster', formatCount(clusterSizes[0] ?? 0)],
    ['Bridges between chains', formatCount(bridges)],
    ['Loops on one chain', formatCount(loops)],
  ];
}

function historyRows({ gelStep, means }: Partial<RunResult>, step: number): string[][] {
  const lifetime = means?.meanLinkLifetime ?? NaN;
  return [
    ['Gel point', gelStep === undefined || gelStep > step ? 'not yet' : `step ${formatCount(gelStep)}`],
    ['Mean link lifetime', Number.isFinite(lifetime) ? `${formatCount(roundTo(lifetime, 2))} steps` : '–'],
  ];
}

export function Network({ runs, waiting }: ResultsProps): ReactNode {
  const { result, look } = runs[0];
  const { structure } = result;
  const growth = useMemo(() => {
    const figure = historyFigure(
      runs,
      { title: 'Share of chains', scale: 'linear', range: [0, 1.05] },
      (entry) => entry.largestCluster,
    );
    return figure && { ...figure, bands: gelBands(runs[0].result) };
  }, [runs]);
  const [sizes, lifetimes] = useMemo(
    () => (structure ? [sizesFigure(structure, look.name), lifetimesFigure(structure, look.name)] : []),
    [structure, look],
  );
  const head = ['', look.name];
  const clusters = (
    <PlotPanel
      title="Cluster sizes"
      figure={sizes}
      waiting={waiting}
      caption="Past the gel point, one cluster takes up the rest."
    />
  );
  if (isImported(runs))
    return (
      <div className="grid one short-first">
        <Panel title="The network in the data file">
          <Table head={head} rows={structure ? networkRows(structure) : []} />
        </Panel>
        {clusters}
      </div>
    );
  return (
    <div className="grid">
      <PlotPanel
        title="Largest cluster"
        figure={growth}
        waiting={waiting}
        caption="At the gel point a cluster first joins its own periodic image."
      />
      <Panel
        title={`The network at step ${formatCount(structure?.step ?? 0)}`}
        caption="The mean lifetime is link-steps per broken link."
      >
        <Table
          head={head}
          rows={structure ? [...networkRows(structure), ...historyRows(result, structure.step)] : []}
        />
      </Panel>
      {clusters}
      <PlotPanel
        title="Link lifetimes"
        figure={lifetimes}
        waiting="No link has broken yet."
        caption="Only links that have broken, so long lives are under-counted."
      />
    </div>
  );
}
