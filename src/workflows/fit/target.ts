import { throughWindow, type Spectra } from '../../analysis/spectra';
import { openQuestions, type Measurement } from '../../formats/measured/measurement';
import { toFrequency, toWaveNumber } from '../../formats/measured/units';
import { range } from '../../numerics/arrays';
import { InputError } from '../../base/input-error';
import type { Pair } from '../../model/species';
import type { FitSettings } from '../../settings/fit-parameters';
import { broadenedSpectrum, resolutionOf } from '../../theory/resolution';
import type { TheoryResponse } from '../../theory/response';

/** One spectrum to fit, in the theory's units. */
export interface TargetCurve {
  q: number;
  omega: number[];
  value: number[];
  error?: number[];
  /** The theory's spectrum, as the instrument or the window would show it. */
  observe(response: TheoryResponse): number[];
}

export interface Target {
  pair: Pair;
  curves: TargetCurve[];
  /** What the reader of a fit should know about these data. */
  caveats: string[];
}

export function targetFromSpectra(spectra: Spectra, pair: Pair): Target {
  const curves = spectra.shells.map(({ q, window, pairs }): TargetCurve => {
    const { value, error } = pairs[pair].S;
    const transform = throughWindow(spectra, window);
    const kept = range(value.length).filter((n) => error[n] > 0);
    const pick = (values: number[]): number[] => kept.map((n) => values[n]);
    const observe = (response: TheoryResponse): number[] =>
      pick(transform(spectra.time.map((time) => response.correlation(pair, time))).spectrum);
    return { q, omega: pick(spectra.omega), value: pick(value), error: pick(error), observe };
  });
  return {
    pair,
    curves,
    caveats: [
      'Neighbouring frequencies of a simulated spectrum share their noise, so χ² and the uncertainties are only a guide.',
    ],
  };
}

export function targetFromMeasurement(
  measurement: Measurement,
  settings: FitSettings & { pair: Pair },
): Target {
  const [question] = Object.values(openQuestions(measurement));
  if (question) throw new InputError(question);
  const { pair, resolutionShape } = settings;
  const fwhm = toFrequency(settings.resolution, measurement.energyUnit!, settings);
  const resolution = resolutionOf(resolutionShape, fwhm);
  const curves = measurement.curves.map(({ q, x: energy, intensity, error }): TargetCurve => {
    const omega = energy.map((value) => toFrequency(value, measurement.energyUnit!, settings));
    const observe = (response: TheoryResponse): number[] =>
      broadenedSpectrum(response, pair, omega, resolution);
    return { q: toWaveNumber(q!, measurement.qUnit!, settings), omega, value: intensity, error, observe };
  });
  return {
    pair,
    curves,
    caveats: fwhm ? [] : ['No instrument resolution was applied, so its width counts as the sample’s.'],
  };
}
