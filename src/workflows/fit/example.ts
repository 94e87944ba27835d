// Spectra to try a fit on. They are computed from the paper's theory, with noise, and are no measurement.
import { toFrequency, toWaveNumber } from '../../formats/measured/units';
import { onePair } from '../../model/contrast';
import { linearSpace } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import { DEFAULTS } from '../../settings/settings';
import { predict } from '../../theory/predict';
import { broadenedSpectrum, resolutionOf } from '../../theory/resolution';
import { ELASTIC, signalOf } from '../../theory/signal';
import { EXAMPLE } from './example-settings';

/** In meV. */
const ENERGIES = linearSpace(-0.4, 0.4, 201);
const RESOLUTION = 0.02;
/** In 1/Å. */
const WAVE_NUMBERS = [0.3, 0.45, 0.6, 0.8, 1, 1.25];
const PEAK_COUNTS = 5000;
const BACKGROUND_COUNTS = 20;

/** The text of a sample's table and of its resolution's. */
export function exampleTables(seed = 2): { sample: string; resolution: string } {
  const settings = { ...DEFAULTS, ...EXAMPLE.scales, ...EXAMPLE.truth };
  const random = new Random(seed);
  const instrument = resolutionOf('gaussian', toFrequency(RESOLUTION, 'meV', settings));
  const elastic = broadenedSpectrum(ELASTIC, instrument);
  const counted = (line: (omega: number) => number, peak: number, background: number): string[] =>
    ENERGIES.map((energy) => {
      const mean = (peak * line(toFrequency(energy, 'meV', settings))) / line(0) + background;
      const error = Math.sqrt(mean);
      return `${energy.toFixed(3)},${(mean + error * random.normal()).toFixed(2)},${error.toFixed(2)}`;
    });
  const prediction = predict({ settings, system: 'linked' });
  const rows = WAVE_NUMBERS.flatMap((q) => {
    const signal = signalOf(prediction.at(toWaveNumber(q, '1/Å', settings))!, onePair('AA'));
    const moving = broadenedSpectrum(signal, instrument);
    const still = (signal.correlation(0) * EXAMPLE.elasticShare) / (1 - EXAMPLE.elasticShare);
    const line = (omega: number): number => moving(omega) + still * elastic(omega);
    return counted(line, PEAK_COUNTS, BACKGROUND_COUNTS).map((row) => `${q},${row}`);
  });
  return {
    sample: ['q (1/A),E (meV),counts,error', ...rows].join('\n'),
    resolution: ['E (meV),counts,error', ...counted(elastic, 200 * PEAK_COUNTS, 0)].join('\n'),
  };
}
