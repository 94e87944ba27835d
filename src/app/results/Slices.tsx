import { useMemo, type ReactNode } from 'react';
import { indexOfNearest } from '../../numerics/arrays';
import type { RunUnits } from '../../formats/trajectory/units';
import type { Pair } from '../../model/species';
import type { Settings } from '../../settings/settings';
import { aboveNoise, nearestShell, type Dataset } from '../compare/shape-figures';
import { Choice } from '../controls/Choice';
import { NumberControl } from '../controls/NumberControl';
import type { Axis, LineFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { useSettings } from '../state/settings';
import { spectrumScale, subscripted } from '../theory/labels';
import { conventionOf } from './describe';
import { datasetsOf, type ResultsProps } from './runs';
import { amount, titled } from './units';

/** The wave numbers at which the paper slices its spectra. */
const PAPER_Q = [0.1, 2];

interface Slice {
  title: string;
  figure: LineFigure;
}

function spectrumAxis(pair: Pair, axes: Settings['axes'], units?: RunUnits): Axis {
  return { title: titled(`${subscripted('S', pair)}(q,ω)`, 'time', units), scale: spectrumScale(pair, axes) };
}

function atFrequency(
  datasets: Dataset[],
  pair: Pair,
  omega: number,
  axes: Settings['axes'],
  units?: RunUnits,
): Slice {
  const lines = datasets.map(({ look, spectra }) => {
    const n = indexOfNearest(spectra.omega, omega);
    const series = spectra.shells.map((shell) => shell.pairs[pair].S);
    return {
      ...look,
      x: spectra.shells.map(({ q }) => q),
      y: series.map(({ value }) => value[n]),
      error: series.map(({ error }) => error[n]),
    };
  });
  const grid = datasets[0].spectra.omega;
  return {
    title: `At ω = ${amount(grid[indexOfNearest(grid, omega)], 'frequency', units)}`,
    figure: {
      kind: 'lines',
      x: { title: titled('q', 'waveNumber', units), scale: axes },
      y: spectrumAxis(pair, axes, units),
      lines,
    },
  };
}

function atWaveNumber(
  datasets: Dataset[],
  pair: Pair,
  q: number,
  axes: Settings['axes'],
  units?: RunUnits,
): Slice {
  const shells = datasets.map(({ spectra }) => spectra.shells[nearestShell(spectra, q)]);
  const lines = datasets.map(({ look, spectra }, n) => {
    const { value, error } = shells[n].pairs[pair].S;
    return aboveNoise({ ...look, x: spectra.omega, y: value, error });
  });
  const bands = [{ from: 0, to: shells[0].resolution, label: 'unresolved' }];
  return {
    title: `At q = ${amount(shells[0].q, 'waveNumber', units)}`,
    figure: {
      kind: 'lines',
      x: { title: titled('ω', 'frequency', units), scale: axes },
      y: spectrumAxis(pair, 'log', units),
      lines,
      bands,
    },
  };
}

const CAPTIONS = [
  'The paper cuts at ω = 0.5.',
  'At the chosen wave number.',
  'The shell nearest the paper’s q = 0.1.',
  'The shell nearest the paper’s q = 2.',
];

export function Slices({ runs, waiting }: ResultsProps): ReactNode {
  const { pair, k, omega, axes } = useSettings('pair', 'k', 'omega', 'axes');
  const datasets = useMemo(() => datasetsOf(runs), [runs]);
  const units = runs.at(0)?.units;
  const slices = useMemo(
    () =>
      datasets.length
        ? [
            atFrequency(datasets, pair, omega, axes, units),
            ...[k, ...PAPER_Q].map((q) => atWaveNumber(datasets, pair, q, axes, units)),
          ]
        : [],
    [datasets, pair, k, omega, axes, units],
  );
  return (
    <>
      <div className="toolbar">
        <Choice name="pair" />
        <Choice name="axes" />
        <NumberControl name="omega" />
        <NumberControl name="k" />
      </div>
      <div className="grid">
        {CAPTIONS.map((caption, n) => (
          <PlotPanel
            key={n}
            title={slices[n]?.title ?? 'Slice'}
            figure={slices[n]?.figure}
            waiting={waiting}
            caption={`${caption} ${datasets.length ? conventionOf(datasets[0].spectra) : ''}`}
          />
        ))}
      </div>
    </>
  );
}
