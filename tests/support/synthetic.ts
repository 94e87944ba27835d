import { linearSpace } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { createSettings } from '../../src/settings/validate';
import { theoryAtPoints } from '../../src/theory/points';
import { integrate } from './checks';

/** Noisy S_AA with its own amplitude and background at each q, blurred by direct integration over a Gaussian. */
export function syntheticCurves(values, { seed = 1, noise = 0.02, fwhm = 0 } = {}) {
  const settings = createSettings(values);
  const random = new Random(seed);
  const sigma = fwhm / Math.sqrt(8 * Math.LN2);
  return [0.3, 0.6, 1, 1.6].map((q, n) => {
    const sharp = (omega) => theoryAtPoints(settings, [[q, omega]]).points[0].S.AA;
    const blurred = (omega) =>
      integrate(
        (x) => (sharp(omega - sigma * x) * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI),
        -5,
        5,
        60,
      );
    const energy = linearSpace(-6, 6, 61);
    const clean = energy.map((omega) => (n + 2) * (fwhm ? blurred(omega) : sharp(omega)) + 0.01 * n);
    const error = clean.map((value) => noise * value);
    return {
      label: '',
      q,
      x: energy,
      error,
      intensity: clean.map((value, i) => value + error[i] * random.normal()),
    };
  });
}

export function asTable(curves) {
  const rows = curves.flatMap(({ q, x: energy, intensity, error }) =>
    energy.map((value, n) => [q, value, intensity[n], error[n]]),
  );
  return `q,energy,intensity,error\n${rows.join('\n')}\n`;
}
