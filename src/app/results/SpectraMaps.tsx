import { useMemo, type ReactNode } from 'react';
import { PAIRS } from '../../model/species';
import { Choice, shownChoice } from '../controls/Choice';
import { PairOrContrast } from '../controls/PairOrContrast';
import { PlotPanel } from '../plots/PlotPanel';
import { useSettings } from '../state/settings';
import { conventionOf, resolutionOf } from './describe';
import { mapFigure } from './map-figure';
import { datasetsOf, type ResultsProps } from './runs';
import { useWeighting } from './use-weighting';
import { symbolOf } from './weighting';

const DISPLAYS = ['surface', 'heatmap', 'all'] as const;

export function SpectraMaps({ runs, waiting }: ResultsProps): ReactNode {
  const { display: chosen, axes } = useSettings('display', 'axes');
  const weighting = useWeighting(runs);
  const display = shownChoice(chosen, DISPLAYS);
  const [first, second] = runs.map((run) => run.result.spectra);
  const datasets = datasetsOf(runs);
  const units = runs.at(0)?.units;
  const panels = useMemo(() => {
    const all = [first, second].filter((spectra) => spectra !== undefined);
    return (display === 'all' ? PAIRS : [weighting]).flatMap((shown) => {
      const figures = all.map((spectra) =>
        mapFigure(spectra, shown, display === 'surface' ? 'surface' : 'heatmap', axes, units),
      );
      // Runs side by side share one scale.
      return figures.map((figure, run) => ({
        shown,
        run,
        figure: { ...figure, z: { ...figure.z, include: figures.at(run - 1)!.z.values } },
      }));
    });
  }, [first, second, display, weighting, axes, units]);
  return (
    <>
      <div className="toolbar">
        <Choice name="display" only={DISPLAYS} look="select" />
        {display !== 'all' && <PairOrContrast />}
        <Choice name="axes" />
      </div>
      <div className={panels.length > 1 ? 'grid' : 'grid one'}>
        {panels.length === 0 && <PlotPanel title="S(q,ω)" figure={undefined} waiting={waiting} />}
        {panels.map(({ shown, run, figure }, n) => (
          <PlotPanel
            key={n}
            title={`${datasets[run].look.name}: ${symbolOf('S', shown)}(q,ω)`}
            figure={figure}
            caption={`${conventionOf(datasets[run].spectra, shown)} ${display === 'all' ? '' : `${resolutionOf(datasets[run].spectra, units)} Gaps are noise below zero.`}`}
          />
        ))}
      </div>
    </>
  );
}
