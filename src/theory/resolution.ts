import { cosineTransform } from '../numerics/cosine-transform';
import type { Resolution } from './response';
import { DECAY_FOLLOWED, type Signal } from './signal';

const FWHM_PER_SIGMA = 2 * Math.sqrt(2 * Math.LN2);

export function resolutionOf(shape: 'gaussian' | 'lorentzian', fullWidth: number): Resolution {
  return shape === 'gaussian'
    ? { sigma: fullWidth / FWHM_PER_SIGMA, gamma: 0 }
    : { sigma: 0, gamma: fullWidth / 2 };
}

/**
 * S(k,ω) convolved with the resolution. With no closed form it is the transform of
 * F(t)·exp(−σ²t²/2 − γt), which holds however much narrower than the resolution the line is.
 */
export function broadenedSpectrum(signal: Signal, resolution: Resolution): (omega: number) => number {
  const { sigma, gamma } = resolution;
  const { broadened } = signal;
  if (broadened) return (omega) => broadened(omega, resolution);
  if (sigma === 0 && gamma === 0) return (omega) => signal.spectrum(omega);
  return cosineTransform(
    (time) => signal.correlation(time) * Math.exp(-((sigma * time) ** 2) / 2 - gamma * time),
    Math.min(Math.sqrt(2 * DECAY_FOLLOWED) / sigma, DECAY_FOLLOWED / gamma),
  );
}
