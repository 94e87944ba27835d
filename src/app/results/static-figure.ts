import type { RunUnits } from '../../formats/trajectory/units';
import type { Dataset } from '../compare/shape-figures';
import type { LineFigure } from '../plots/figure';
import { titled } from './units';
import { keyWithErrors, scaleOf, spectrumOf, symbolOf, weightingFacts, type Weighting } from './weighting';

/** S(q) of each dataset. */
export function staticFigure(datasets: Dataset[], shown: Weighting, units?: RunUnits): LineFigure {
  return {
    kind: 'lines',
    x: { title: titled('q', 'waveNumber', units), scale: 'log' },
    y: { title: `${symbolOf('S', shown)}(q)`, scale: scaleOf(shown) },
    lines: datasets.map(({ look, spectra: { shells } }) => {
      const series = shells.map((shell) => spectrumOf(shell, shown).F);
      return {
        ...look,
        x: shells.map(({ q }) => q),
        y: series.map(({ value }) => value[0]),
        error: series.map(({ error }) => error[0]),
      };
    }),
    facts: { ...weightingFacts(shown, datasets[0].spectra), key: keyWithErrors(shown) },
  };
}
