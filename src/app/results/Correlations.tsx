import { useMemo, type ReactNode } from 'react';
import { decayFigure } from '../compare/shape-figures';
import { ShellSelect } from '../compare/ShellSelect';
import { PairOrContrast } from '../controls/PairOrContrast';
import { PlotPanel } from '../plots/PlotPanel';
import { useSetting } from '../state/settings';
import { conventionOf, resolutionOf } from './describe';
import { datasetsOf, type ResultsProps } from './runs';
import { staticFigure } from './static-figure';
import { cutAt, titled, unitOf } from './units';
import { useWeighting } from './use-weighting';

export function Correlations({ runs, waiting }: ResultsProps): ReactNode {
  const k = useSetting('k');
  const shown = useWeighting(runs);
  const datasets = useMemo(() => datasetsOf(runs), [runs]);
  const units = runs.at(0)?.units;
  const figures = useMemo(() => {
    if (!datasets.length) return [];
    const decay = decayFigure(datasets, shown, k);
    const cut = decay.facts?.cut;
    return [
      {
        ...decay,
        x: { ...decay.x, title: titled(decay.x.title, 'time', units) },
        facts: { ...decay.facts, cut: cut && cutAt('q', cut.value, units) },
      },
      staticFigure(datasets, shown, units),
    ];
  }, [datasets, shown, k, units]);
  const spectra = datasets.at(0)?.spectra;
  return (
    <>
      <div className="toolbar">
        <PairOrContrast />
      </div>
      <div className="grid fitted">
        <PlotPanel
          title="Decay in time"
          tools={spectra && <ShellSelect spectra={spectra} unit={unitOf('waveNumber', units)} />}
          figure={figures[0]}
          waiting={waiting}
          caption={`A gel keeps part of each density wave for long. ${spectra ? resolutionOf(spectra, units) : ''}`}
        />
        <PlotPanel
          title="Static structure factor"
          figure={figures[1]}
          waiting={waiting}
          caption={`Clumping raises it at small q, where slow modes make the error bars too small. ${spectra ? conventionOf(spectra, shown) : ''}`}
        />
      </div>
    </>
  );
}
