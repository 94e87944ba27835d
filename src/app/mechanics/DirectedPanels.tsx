import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import { decayFigure, lineShapeFigure, nearestShell, type Dataset } from '../compare/shape-figures';
import { ShellSelect } from '../compare/ShellSelect';
import { PairSelect } from '../controls/PairSelect';
import { PlotPanel } from '../plots/PlotPanel';
import { conventionOf } from '../results/describe';
import { having, type ResultsProps, type ShownRun } from '../results/runs';
import { staticFigure } from '../results/static-figure';
import { useSettings } from '../state/settings';

const DIRECTIONS = [
  { direction: 'along', name: 'Along', colour: 'purple' },
  { direction: 'across', name: 'Across', colour: 'green' },
] as const;

function directedDatasets(runs: ShownRun[]): Dataset[] {
  return having(runs, 'directed').flatMap(({ look, value }, run) =>
    DIRECTIONS.map(({ direction, name, colour }) => ({
      look: { name: run === 0 ? name : `${name}, ${look.name.toLowerCase()}`, colour, style: look.style },
      spectra: value[direction],
    })),
  );
}

/** A strained box allows other wave numbers in each direction, so each curve names its own. */
function withWaveNumber({ look, spectra }: Dataset, q: number): Dataset {
  const own = spectra.shells[nearestShell(spectra, q)].q;
  return { look: { ...look, name: `${look.name}, q = ${formatNumber(own)}` }, spectra };
}

export function DirectedPanels({ runs, waiting }: ResultsProps): ReactNode {
  const { pair, k } = useSettings('pair', 'k');
  const datasets = useMemo(() => directedDatasets(runs), [runs]);
  const along = datasets.at(0)?.spectra;
  const figures = useMemo(() => {
    if (!along) return [];
    const { q } = along.shells[nearestShell(along, k)];
    const named = datasets.map((dataset) => withWaveNumber(dataset, q));
    return [staticFigure(datasets, pair), decayFigure(named, pair, q), lineShapeFigure(named, pair, q)].map(
      (figure) => ({
        ...figure,
        facts: {
          ...figure.facts,
          run: `${runs[0].look.name}, along and across the direction drawn out most`,
        },
      }),
    );
  }, [runs, datasets, along, pair, k]);
  return (
    <div className="grid">
      <PlotPanel
        title="Static structure factor"
        className="wide"
        tools={<PairSelect />}
        figure={figures[0]}
        waiting={waiting}
        caption={`Chains that are drawn out scatter less along the stretch than across it. For a shear, “along” is the direction drawn out most. ${along ? conventionOf(along) : ''}`}
      />
      <PlotPanel
        title="Decay in time"
        tools={along && <ShellSelect spectra={along} />}
        figure={figures[1]}
        waiting={waiting}
        caption="The two directions become alike as the stress relaxes."
      />
      <PlotPanel
        title="Line shape"
        figure={figures[2]}
        waiting={waiting}
        caption="Averaged since the box stopped. A wider peak relaxes faster."
      />
    </div>
  );
}
