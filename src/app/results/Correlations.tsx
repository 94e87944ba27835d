import { useMemo, type ReactNode } from 'react';
import type { RunUnits } from '../../formats/trajectory/units';
import { isCrossPair, type Pair } from '../../model/species';
import { decayFigure, type Dataset } from '../compare/shape-figures';
import { ShellSelect } from '../compare/ShapePanels';
import { Choice } from '../controls/Choice';
import type { LineFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { useSettings } from '../state/settings';
import { subscripted } from '../theory/labels';
import { conventionOf, resolutionOf } from './describe';
import { datasetsOf, type ResultsProps } from './runs';
import { cutAt, titled, unitOf } from './units';

export function staticFigure(datasets: Dataset[], pair: Pair, units?: RunUnits): LineFigure {
  return {
    kind: 'lines',
    x: { title: titled('q', 'waveNumber', units), scale: 'log' },
    y: { title: `${subscripted('S', pair)}(q)`, scale: isCrossPair(pair) ? 'signed' : 'log' },
    lines: datasets.map(({ look, spectra: { shells } }) => ({
      ...look,
      x: shells.map(({ q }) => q),
      y: shells.map(({ pairs }) => pairs[pair].F.value[0]),
      error: shells.map(({ pairs }) => pairs[pair].F.error[0]),
    })),
    facts: { pair, convention: datasets[0].spectra.convention },
  };
}

export function Correlations({ runs, waiting }: ResultsProps): ReactNode {
  const { pair, k } = useSettings('pair', 'k');
  const datasets = useMemo(() => datasetsOf(runs), [runs]);
  const units = runs.at(0)?.units;
  const figures = useMemo(() => {
    if (!datasets.length) return [];
    const decay = decayFigure(datasets, pair, k);
    const cut = decay.facts?.cut;
    return [
      {
        ...decay,
        x: { ...decay.x, title: titled(decay.x.title, 'time', units) },
        facts: { ...decay.facts, cut: cut && cutAt('q', cut.value, units) },
      },
      staticFigure(datasets, pair, units),
    ];
  }, [datasets, pair, k, units]);
  const spectra = datasets.at(0)?.spectra;
  return (
    <>
      <div className="toolbar">
        <Choice name="pair" />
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
          caption={`Clumping raises it at small q, where slow modes make the error bars too small. ${spectra ? conventionOf(spectra) : ''}`}
        />
      </div>
    </>
  );
}
