import { useMemo, type ReactNode } from 'react';
import { Choice } from '../controls/Choice';
import { NumberControl } from '../controls/NumberControl';
import { PairOrContrast } from '../controls/PairOrContrast';
import { PlotPanel } from '../plots/PlotPanel';
import { useSettings } from '../state/settings';
import { conventionOf } from './describe';
import { datasetsOf, type ResultsProps } from './runs';
import { atFrequency, atWaveNumber } from './slice-figures';
import { useWeighting } from './use-weighting';

/** The wave numbers at which the paper slices its spectra. */
const PAPER_Q = [0.1, 2];

const CAPTIONS = [
  'The paper cuts at ω = 0.5.',
  'At the chosen wave number.',
  'The shell nearest the paper’s q = 0.1.',
  'The shell nearest the paper’s q = 2.',
];

export function Slices({ runs, waiting }: ResultsProps): ReactNode {
  const { k, omega, axes } = useSettings('k', 'omega', 'axes');
  const shown = useWeighting(runs);
  const datasets = useMemo(() => datasetsOf(runs), [runs]);
  const units = runs.at(0)?.units;
  const slices = useMemo(
    () =>
      datasets.length
        ? [
            atFrequency(datasets, shown, omega, axes, units),
            ...[k, ...PAPER_Q].map((q) => atWaveNumber(datasets, shown, q, axes, units)),
          ]
        : [],
    [datasets, shown, k, omega, axes, units],
  );
  return (
    <>
      <div className="toolbar">
        <PairOrContrast />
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
            caption={`${caption} ${datasets.length ? conventionOf(datasets[0].spectra, shown) : ''}`}
          />
        ))}
      </div>
    </>
  );
}
