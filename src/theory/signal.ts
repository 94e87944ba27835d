// One scattering line at one k: a pair of a theory, a blend of its pairs, or a plain line shape.
import { blended, type Blend } from '../model/contrast';
import { cosineTransform } from '../numerics/cosine-transform';
import { voigt } from '../numerics/voigt';
import type { Resolution, TheoryResponse } from './response';

/** As a `TheoryResponse`, with the pair chosen. */
export interface Signal {
  spectrum(omega: number): number;
  correlation(time: number): number;
  broadened?: (omega: number, resolution: Resolution) => number;
  slowestRate?: number;
}

export function signalOf(response: TheoryResponse, blend: Blend): Signal {
  return {
    spectrum: (omega) => blended(blend, (pair) => response.spectrum(pair, omega)),
    correlation: (time) => blended(blend, (pair) => response.correlation(pair, time)),
    broadened:
      response.broadened &&
      ((omega, resolution) => blended(blend, (pair) => response.broadened!(pair, omega, resolution))),
    slowestRate: response.slowestRate,
  };
}

/** F = exp(−Γt), whose spectrum is a Lorentzian of half-width Γ. */
export function exponential(rate: number): Signal {
  return {
    spectrum: (omega) => (2 * rate) / (omega * omega + rate * rate),
    correlation: (time) => Math.exp(-rate * Math.abs(time)),
    broadened: (omega, { sigma, gamma }) => 2 * Math.PI * voigt(omega, rate + gamma, sigma),
    slowestRate: rate,
  };
}

/** What never decays. It has a spectrum only through a resolution or a window. */
export const ELASTIC = exponential(0);

/** A transform follows F, or a resolution's own decay, down to exp(−this). */
export const DECAY_FOLLOWED = 30;

/** F = exp(−(Γt)^β) */
export function stretched(rate: number, beta: number): Signal {
  const correlation = (time: number): number => Math.exp(-((rate * Math.abs(time)) ** beta));
  let transform: ((omega: number) => number) | undefined;
  return {
    spectrum: (omega) =>
      (transform ??= cosineTransform(correlation, DECAY_FOLLOWED ** (1 / beta) / rate))(omega),
    correlation,
    slowestRate: rate * 1e-3,
  };
}
