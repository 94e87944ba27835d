// Measured spectra cut at one frequency, or at one wave number.
import type { RunUnits } from '../../formats/trajectory/units';
import { indexOfNearest } from '../../numerics/arrays';
import type { Settings } from '../../settings/settings';
import { aboveNoise, nearestShell, NOISE_LEFT_OUT, type Dataset } from '../compare/shape-figures';
import type { Axis, LineFigure } from '../plots/figure';
import { amount, cutAt, titled } from './units';
import { keyWithErrors, scaleOf, spectrumOf, symbolOf, weightingFacts, type Weighting } from './weighting';

interface Slice {
  title: string;
  figure: LineFigure;
}

function spectrumAxis(shown: Weighting, axes: Settings['axes'], units?: RunUnits): Axis {
  return { title: titled(`${symbolOf('S', shown)}(q,ω)`, 'time', units), scale: scaleOf(shown, axes) };
}

export function atFrequency(
  datasets: Dataset[],
  shown: Weighting,
  omega: number,
  axes: Settings['axes'],
  units?: RunUnits,
): Slice {
  const lines = datasets.map(({ look, spectra }) => {
    const n = indexOfNearest(spectra.omega, omega);
    const series = spectra.shells.map((shell) => spectrumOf(shell, shown).S);
    return {
      ...look,
      x: spectra.shells.map(({ q }) => q),
      y: series.map(({ value }) => value[n]),
      error: series.map(({ error }) => error[n]),
    };
  });
  const { spectra } = datasets[0];
  const nearest = spectra.omega[indexOfNearest(spectra.omega, omega)];
  return {
    title: `At ω = ${amount(nearest, 'frequency', units)}`,
    figure: {
      kind: 'lines',
      x: { title: titled('q', 'waveNumber', units), scale: axes },
      y: spectrumAxis(shown, axes, units),
      lines,
      facts: {
        ...weightingFacts(shown, spectra),
        cut: cutAt('ω', nearest, units),
        key: keyWithErrors(shown),
      },
    },
  };
}

export function atWaveNumber(
  datasets: Dataset[],
  shown: Weighting,
  q: number,
  axes: Settings['axes'],
  units?: RunUnits,
): Slice {
  const shells = datasets.map(({ spectra }) => spectra.shells[nearestShell(spectra, q)]);
  const lines = datasets.map(({ look, spectra }, n) => {
    const { value, error } = spectrumOf(shells[n], shown).S;
    return aboveNoise({ ...look, x: spectra.omega, y: value, error });
  });
  const bands = [{ from: 0, to: shells[0].resolution, label: 'unresolved' }];
  return {
    title: `At q = ${amount(shells[0].q, 'waveNumber', units)}`,
    figure: {
      kind: 'lines',
      x: { title: titled('ω', 'frequency', units), scale: axes },
      y: spectrumAxis(shown, 'log', units),
      lines,
      bands,
      facts: {
        ...weightingFacts(shown, datasets[0].spectra),
        cut: cutAt('q', shells[0].q, units),
        key: keyWithErrors(shown, NOISE_LEFT_OUT),
      },
    },
  };
}
