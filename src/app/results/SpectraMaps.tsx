import { useMemo, type ReactNode } from 'react';
import type { Spectra } from '../../analysis/spectra';
import type { RunUnits } from '../../formats/trajectory/units';
import { PAIRS } from '../../model/species';
import type { Settings } from '../../settings/settings';
import { Choice, shownChoice } from '../controls/Choice';
import { PairOrContrast } from '../controls/PairOrContrast';
import type { MapFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { useSettings } from '../state/settings';
import { conventionOf, resolutionOf } from './describe';
import { datasetsOf, type ResultsProps } from './runs';
import { titled } from './units';
import { useWeighting } from './use-weighting';
import { scaleOf, spectrumOf, symbolOf, weightingFacts, type Weighting } from './weighting';

const DISPLAYS = ['surface', 'heatmap', 'all'] as const;
/** Linear axes show the peak, up to this frequency, and not the empty tail. */
const LINEAR_REACH = 8;

export function mapFigure(
  spectra: Spectra,
  shown: Weighting,
  kind: MapFigure['kind'],
  axes: Settings['axes'],
  units?: RunUnits,
): MapFigure {
  const { omega, shells } = spectra;
  const reach = Math.max(LINEAR_REACH, omega[Math.min(10, omega.length - 1)]);
  const rows = omega.map((_, n) => n).filter((n) => (axes === 'log' ? n > 0 : omega[n] <= reach));
  const columns = shells.map((shell) => spectrumOf(shell, shown).S.value);
  return {
    kind,
    x: { title: titled('q', 'waveNumber', units), scale: axes, values: shells.map((shell) => shell.q) },
    y: { title: titled('ω', 'frequency', units), scale: axes, values: rows.map((n) => omega[n]) },
    z: {
      title: titled(symbolOf('S', shown), 'time', units),
      scale: scaleOf(shown, axes),
      values: Float64Array.from(rows.flatMap((n) => columns.map((column) => column[n]))),
    },
    facts: {
      ...weightingFacts(shown, spectra),
      key: scaleOf(shown, axes) === 'log' ? 'Gaps are noise below zero' : undefined,
    },
  };
}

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
