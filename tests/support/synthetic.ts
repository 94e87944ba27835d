import { linearSpace, sum } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { voigt } from '../../src/numerics/voigt';
import { createSettings } from '../../src/settings/validate';
import { theoryAtPoints } from '../../src/theory/points';
import { integrate } from './checks';

/** Noisy S_AA with its own amplitude and background at each q, blurred by direct integration over a Gaussian. */
export function syntheticCurves(
  values,
  { seed = 1, noise = 0.02, fwhm = 0, qs = [0.3, 0.6, 1, 1.6], weights = { AA: 1 } } = {},
) {
  const settings = createSettings(values);
  const random = new Random(seed);
  const sigma = fwhm / Math.sqrt(8 * Math.LN2);
  return qs.map((q, n) => {
    const sharp = (omega) => {
      const { S } = theoryAtPoints(settings, [[q, omega]]).points[0];
      return sum(Object.entries(weights).map(([pair, weight]) => weight * S[pair]));
    };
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

/** Curves in the theory's units, as the data of a fit. */
export function measured(curves, quantity = 'spectrum') {
  return {
    measurement: {
      quantity,
      curves,
      energyUnit: 'reduced',
      timeUnit: 'reduced',
      qUnit: 'reduced',
      notes: [],
    },
  };
}

/** One exact spectrum with no q, and its resolution: a half-width of 0.03 meV, and a tenth of it elastic. */
export function waterTables() {
  const table = (line) =>
    `# Energy(meV) Intensity Error\n${linearSpace(-0.5, 0.5, 501)
      .map((e) => `${e.toFixed(3)} ${line(e)} 0.01`)
      .join('\n')}\n`;
  return {
    sample: table((e) => 0.9 * voigt(e, 0.03, 0.008) + 0.1 * voigt(e, 0, 0.008) + 0.2 + 0.1 * e),
    resolution: table((e) => voigt(e, 0, 0.008)),
  };
}
