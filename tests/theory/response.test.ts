import { describe, expect, it } from 'vitest';
import { evenFrequencies } from '../../src/analysis/transform';
import { PAIRS } from '../../src/model/species';
import { linearSpace, logSpace, range } from '../../src/numerics/arrays';
import { cosineTransform } from '../../src/numerics/cosine-transform';
import { Random } from '../../src/numerics/random';
import { createSettings } from '../../src/settings/validate';
import { curve } from '../../src/theory/curves';
import { predict } from '../../src/theory/predict';
import { broadenedSpectrum, resolutionOf } from '../../src/theory/resolution';
import { halfWidth } from '../../src/theory/response';
import { surfaces } from '../../src/theory/surfaces';
import { theoryShapes } from '../../src/workflows/compare/comparison';
import { fitModel } from '../../src/workflows/fit/fit';
import { onePair } from '../../src/model/contrast';
import { signalOf } from '../../src/theory/signal';
import { expectAllNear, expectNear } from '../support/checks';

const gaussian = (omega, width) => (Math.sqrt(2 * Math.PI) / width) * Math.exp(-((omega / width) ** 2) / 2);

/** A theory with no modes and no cross terms: free flight at the speed √v, so F = 3 exp(−v k²t²/2), up to k = 5. */
const idealGas = ({ v }) => ({
  pairs: ['AA', 'XX'],
  warnings: ['Nothing collides.'],
  at: (k) =>
    k > 5
      ? undefined
      : {
          spectrum: (_pair, omega) => 3 * gaussian(omega, k * Math.sqrt(v)),
          correlation: (_pair, time) => 3 * Math.exp((-v * (k * time) ** 2) / 2),
        },
});

describe('a second theory', () => {
  const gas = idealGas({ v: 4 });
  const HALF = Math.sqrt(2 * Math.LN2);
  const time = range(81).map((n) => 0.05 * n);
  const windowing = { convention: 'dynasor', taper: 'none', time, omega: evenFrequencies(time) };

  it('gives curves and surfaces, blank where it has no answer', () => {
    const widths = (pair) => curve({ quantity: 'width', pair, x: [1e-6, 2, 6] }, gas);
    expectNear(widths('AA')[0] / (2e-6 * HALF), 1, 1e-10);
    expect(widths('AA').slice(1)).toEqual([expect.closeTo(4 * HALF, 9), NaN]);
    expect(widths('AB')).toEqual([NaN, NaN, NaN]);
    const { XX, AB } = surfaces(gas, [1, 2, 6], [0, 1]);
    expect([...XX]).toEqual([0, 1].flatMap((omega) => [3 * gaussian(omega, 2), 3 * gaussian(omega, 4), NaN]));
    expect([...AB]).toEqual(Array(6).fill(NaN));
  });

  it('is compared through the data’s window, beside the field theory', () => {
    const both = { gas, linked: predict({ settings: createSettings(), system: 'linked' }) };
    const shapes = (pair, q) => theoryShapes(both, windowing, { q, window: 4 }, pair);
    const { amplitude, lineShape, halfWidth: width } = shapes('AA', 1).gas;
    expect(amplitude).toBe(3);
    expectAllNear(
      lineShape,
      windowing.omega.map((omega) => gaussian(omega, 2)),
      1e-4,
    );
    expectNear(width / (2 * HALF), 1, 0.01);
    expect([shapes('AA', 1), shapes('AB', 1), shapes('AA', 6)].map(Object.keys)).toEqual([
      ['gas', 'linked'],
      ['linked'],
      ['linked'],
    ]);
  });

  /** Data for v = 3.1, blurred by a Gaussian, whose variance adds to the line's. */
  function noisy(q, omega, sigma, random) {
    const clean = omega.map((w) => 7 * gaussian(w, Math.hypot(q * Math.sqrt(3.1), sigma)));
    const error = clean.map(() => 2e-3 * Math.max(...clean));
    return { value: clean.map((value, n) => value + error[n] * random.normal()), error };
  }

  const theories = { theory: { predict: idealGas, effort: { screened: 5, followed: 1 } } };

  function expectRecovered(data, settings) {
    const { parameters, reducedChiSquared, warnings } = fitModel(data, settings, { theories });
    expectNear(parameters[0].value, 3.1, 3 * parameters[0].error);
    expect(parameters[0].error).toBeLessThan(0.02);
    expectNear(reducedChiSquared, 1, 0.4);
    expect(warnings).toContain('Nothing collides.');
  }

  it.each([0, 1.2])('is fitted to measured spectra of resolution σ = %s', (sigma) => {
    const random = new Random(2);
    const energy = linearSpace(-6, 6, 61);
    const curves = [0.5, 1].map((q) => {
      const { value, error } = noisy(q, energy, sigma, random);
      return { q, x: energy, intensity: value, error };
    });
    const settings = createSettings({ fit: 'v', resolution: 2 * HALF * sigma });
    expectRecovered(
      { measurement: { quantity: 'spectrum', curves, energyUnit: 'reduced', qUnit: 'reduced' } },
      settings,
    );
  });

  it('is fitted to simulated spectra, but not to a pair that it lacks', () => {
    const random = new Random(3);
    const shells = [1, 2].map((q) => {
      const S = noisy(q, windowing.omega, 0, random);
      return { q, window: 4, pairs: { AA: { S }, AB: { S } } };
    });
    const data = { spectra: { ...windowing, shells } };
    const settings = createSettings({ fit: 'v' });
    expectRecovered(data, settings);
    expect(() => fitModel(data, { ...settings, pair: 'AB' }, { theories })).toThrow(
      'does not describe the pair AB, only AA, XX',
    );
  });
});

describe('the three modes’ short cuts agree with the general way', () => {
  const fast = predict({ settings: createSettings({ v: 1.45, gammaB: 3 }), system: 'linked' });
  const stripped = (response) =>
    response && {
      spectrum: (pair, omega) => response.spectrum(pair, omega),
      correlation: (pair, time) => response.correlation(pair, time),
    };
  const general = { pairs: PAIRS, at: (k) => stripped(fast.at(k)) };

  it('for surfaces, masked columns included', () => {
    const [mine, theirs] = [fast, general].map((each) => surfaces(each, logSpace(1e-3, 9, 7), [0, 0.3, 5]));
    expect(theirs.AA[0]).toBeNaN();
    for (const pair of PAIRS) {
      expect([...mine[pair]].map(Number.isNaN)).toEqual([...theirs[pair]].map(Number.isNaN));
      expectAllNear(mine[pair].filter(Number.isFinite), theirs[pair].filter(Number.isFinite), 1e-12);
    }
  });

  it('for half-widths', () => {
    for (const pair of PAIRS)
      expectNear(halfWidth(general.at(2), pair) / halfWidth(fast.at(2), pair), 1, 1e-10);
  });

  it.each(['gaussian', 'lorentzian'])('for a %s resolution, far narrower or wider than the line', (shape) => {
    for (const width of [0, 1e-9, 1e-3, 1, 1e4]) {
      const omega = [-1, 0, 0.01, 0.3, 3, 100].map((share) => share * Math.max(width, 1));
      for (const pair of ['AA', 'AX']) {
        const [exact, numerical] = [fast, general].map((each) =>
          omega.map(broadenedSpectrum(signalOf(each.at(2), onePair(pair)), resolutionOf(shape, width))),
        );
        expectAllNear(numerical, exact, 1e-6, 0, `${pair}, ${width}`);
      }
    }
  });
});

it('a flat spectrum has no half-width', () => {
  expect(halfWidth({ spectrum: () => 1 }, 'AA')).toBeNaN();
});

it('the cosine transform follows a stretched exponential’s cusp, and five periods of ringing', () => {
  // ∫₀^∞ exp(−√t) dt = 2
  expectNear(cosineTransform((time) => Math.exp(-Math.sqrt(time)), 1000)(0), 4, 1e-6);
  const rate = 10 * Math.PI;
  const ringing = cosineTransform((time) => Math.exp(-time) * Math.cos(rate * time), 30);
  const omega = linearSpace(0, 3 * rate, 61);
  expectAllNear(
    omega.map(ringing),
    omega.map((w) => 1 / (1 + (w - rate) ** 2) + 1 / (1 + (w + rate) ** 2)),
    0.01,
  );
});
