import { throughWindow, type Spectra } from '../../analysis/spectra';
import { openQuestions, type Measurement } from '../../formats/measured/measurement';
import { toFrequency, toWaveNumber } from '../../formats/measured/units';
import { range, sum } from '../../numerics/arrays';
import { InputError } from '../../base/input-error';
import type { Pair } from '../../model/species';
import { voigt } from '../../numerics/voigt';
import type { FitSettings } from '../../settings/fit-parameters';
import { correlation, weightOf, type Mode } from '../../theory/relaxation';

/** One spectrum to fit, in the theory's units. */
export interface TargetCurve {
  q: number;
  omega: number[];
  value: number[];
  error?: number[];
  /** The theory's spectrum, as the instrument or the window would show it. */
  observe(modes: Mode[]): number[];
}

export interface Target {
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
    const observe = (modes: Mode[]): number[] =>
      pick(transform(spectra.time.map((time) => correlation(modes, pair, time))).spectrum);
    return { q, omega: pick(spectra.omega), value: pick(value), error: pick(error), observe };
  });
  return {
    curves,
    caveats: [
      'Neighbouring frequencies of a simulated spectrum share their noise, so χ² and the uncertainties are only a guide.',
    ],
  };
}

const FWHM_PER_SIGMA = 2 * Math.sqrt(2 * Math.LN2);

export function targetFromMeasurement(
  measurement: Measurement,
  settings: FitSettings & { pair: Pair },
): Target {
  const [question] = Object.values(openQuestions(measurement));
  if (question) throw new InputError(question);
  const { pair, resolutionShape } = settings;
  const fwhm = toFrequency(settings.resolution, measurement.energyUnit!, settings);
  const [sigma, extraWidth] = resolutionShape === 'gaussian' ? [fwhm / FWHM_PER_SIGMA, 0] : [0, fwhm / 2];
  const curves = measurement.curves.map(({ q, energy, intensity, error }): TargetCurve => {
    const omega = energy.map((value) => toFrequency(value, measurement.energyUnit!, settings));
    // 1/(ω² + Γ²) is π/Γ times a Lorentzian of unit area.
    const observe = (modes: Mode[]): number[] =>
      omega.map((w) =>
        sum(
          modes.map(
            (mode) =>
              ((weightOf(mode, pair) * Math.PI) / mode.rate) * voigt(w, mode.rate + extraWidth, sigma),
          ),
        ),
      );
    return { q: toWaveNumber(q!, measurement.qUnit!, settings), omega, value: intensity, error, observe };
  });
  return {
    curves,
    caveats: fwhm ? [] : ['No instrument resolution was applied, so its width counts as the sample’s.'],
  };
}
