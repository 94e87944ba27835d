import { expect, it } from 'vitest';
import { linearSpace, logSpace, mean, range, standardDeviation } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { voigt } from '../../src/numerics/voigt';
import { createSettings } from '../../src/settings/validate';
import { exponential, stretched } from '../../src/theory/signal';
import { compareModels } from '../../src/workflows/fit/compare-models';
import { fitModel } from '../../src/workflows/fit/fit';
import { throughMeasured } from '../../src/workflows/fit/measured-resolution';
import { expectAllNear, expectNear, integrate } from '../support/checks';

/** A lopsided instrument of two Gaussians, so that every convolution with a Lorentzian is known. In meV. */
const through = (energy, halfWidth) =>
  0.7 * voigt(energy, halfWidth, 0.008) + 0.3 * voigt(energy + 0.01, halfWidth, 0.014);
const UNEVEN = linearSpace(-1, 1, 241).map((s) => 0.1 * s + 0.03 * s * s);
const RESOLUTION = {
  quantity: 'spectrum',
  energyUnit: 'µeV',
  curves: [{ x: UNEVEN.map((e) => 1000 * e), intensity: UNEVEN.map((e) => 9 * through(e, 0)) }],
};
const ENERGIES = linearSpace(-0.3, 0.3, 151);

function noisy(x, clean, seed, errorOf = (value) => 0.05 * Math.sqrt(value)) {
  const random = new Random(seed);
  const error = x.map((at) => errorOf(clean(at)));
  return {
    q: 0.5,
    x,
    error,
    intensity: x.map((at, n) => clean(at) + (seed ? error[n] * random.normal() : 0)),
  };
}

const spectra = (curves) => ({
  measurement: { quantity: 'spectrum', energyUnit: 'meV', qUnit: '1/Å', curves },
  resolution: RESOLUTION,
});
const fit = (data, values) =>
  fitModel(data, createSettings({ fitShape: 'lorentzian', timeScale: 7, ...values }));

function expectScatterAsStated(curves, truth) {
  for (const [name, value] of Object.entries(truth)) {
    const scores = curves.map((curve) => (curve[name] - value) / curve[`${name}Error`]);
    expectNear(mean(scores), 0, 0.4, name);
    expectNear(standardDeviation(scores), 1, 0.25, name);
  }
}

it.each([0, 1e-5, 0.003, 0.05, 5])(
  'a measured resolution is convolved rightly with a half-width of %s',
  (halfWidth) => {
    const observe = throughMeasured({ x: UNEVEN, y: UNEVEN.map((e) => through(e, 0)) })(ENERGIES);
    const exact = ENERGIES.map((energy) => 2 * Math.PI * through(energy - 0.004, halfWidth));
    expectAllNear([...observe(exponential(halfWidth))(0.004)], exact, 3e-4);
  },
);

it('and with a stretched exponential, which at β = 2 is a Gaussian', () => {
  const observe = throughMeasured({ x: UNEVEN, y: UNEVEN.map((e) => voigt(e, 0, 0.01)) })(ENERGIES);
  const exact = ENERGIES.map((energy) => 2 * Math.PI * voigt(energy, 0, Math.hypot(0.01, 0.02 * Math.SQRT2)));
  expectAllNear([...observe(stretched(0.02, 2))(0)], exact, 3e-4);
});

const TRUTH = { halfWidth: 0.03, elasticFraction: 0.1, centre: 0.003 };
const water = (e) => 0.9 * through(e - 0.003, 0.03) + 0.1 * through(e - 0.003, 0) + 0.4 + 0.5 * e;
const EVERYTHING = { fitElastic: true, fitCentre: true, fitSlope: true };

it('recovers a width, an elastic share and a centre, with errors that match the scatter over seeds', () => {
  const { curves, reducedChiSquared, warnings, parameterCount } = fit(
    spectra(range(80).map((n) => noisy(ENERGIES, water, n + 1))),
    EVERYTHING,
  );
  expectScatterAsStated(curves, TRUTH);
  expectNear(mean(curves.map(({ slope }) => slope)), 0.5, 0.01);
  expect([reducedChiSquared, warnings, parameterCount]).toEqual([expect.closeTo(1, 1), [], 6 * 80]);
});

it('names what was left out of the model, and only that', () => {
  const data = spectra([noisy(ENERGIES, water, 1)]);
  for (const key of Object.keys(EVERYTHING)) {
    const { warnings } = fit(data, { ...EVERYTHING, fitBackground: true, [key]: false });
    expect(warnings.filter((warning) => warning.startsWith('Fitting'))).toEqual([
      expect.stringContaining(key),
    ]);
  }
});

const twoLines = (e) => 0.6 * through(e, 0.012) + 0.4 * through(e, 0.1);

it('recovers two Lorentzians, with errors that match the scatter', () => {
  const { curves } = fit(spectra(range(50).map((n) => noisy(ENERGIES, twoLines, n + 1))), {
    fitShape: 'twoLorentzians',
  });
  expectScatterAsStated(curves, { halfWidth: 0.012, secondHalfWidth: 0.1, secondFraction: 0.4 });
});

it('recovers a stretched exponential from a decay, with errors that match the scatter', () => {
  const decay = (time) => 0.9 * (0.8 * Math.exp(-((time / 12) ** 0.6)) + 0.2);
  const curves = range(80).map((n) => noisy(logSpace(0.05, 500, 40), decay, n + 1, () => 0.004));
  const result = fit(
    { measurement: { quantity: 'decay', timeUnit: 'ns', curves } },
    { fitShape: 'stretched', fitElastic: true, fitCentre: true },
  );
  expectScatterAsStated(result.curves, {
    relaxationTime: 12,
    stretching: 0.6,
    elasticFraction: 0.2,
    halfWidth: 1 / 12,
  });
  expect([result.units.time, result.notes]).toEqual([
    'ns',
    [expect.stringMatching(/do not apply.*fitCentre/)],
  ]);
});

it('and from a spectrum, with its time in ps', () => {
  // exp(−√(t/τ)) is a sum of exponentials, whose rates Γ = u/τ have the density exp(−1/4u)/√(4πu³).
  const rate = 0.6582119569 / 30;
  const line = (e) =>
    integrate(
      (s) => (Math.exp(-Math.exp(-s) / 4 - s / 2) / Math.sqrt(4 * Math.PI)) * through(e, rate * Math.exp(s)),
      -6,
      16,
      120,
    );
  const [curve] = fit(spectra([noisy(ENERGIES, line, 0)]), { fitShape: 'stretched' }).curves;
  expect([curve.relaxationTime / 30, curve.stretching]).toEqual([
    expect.closeTo(1, 3),
    expect.closeTo(0.5, 3),
  ]);
});

it('applies detailed balance: energy gain is weaker than loss by the Boltzmann factor', () => {
  const kT = 4 * 0.08617333;
  const cold = (e) => through(e, 0.05) * (e ? e / kT / (1 - Math.exp(-e / kT)) : 1);
  const data = spectra([noisy(ENERGIES, cold, 0)]);
  const result = fit(data, { sampleTemperature: 4 });
  expect([result.curves[0].halfWidth, result.reducedChiSquared]).toEqual([
    expect.closeTo(0.05, 5),
    expect.closeTo(0, 3),
  ]);
  expect(fit(data, {}).reducedChiSquared).toBeGreaterThan(2);
});

it('ranks the models by what their parameters earn', () => {
  const best = (line) => {
    const { measurement, resolution } = spectra([{ ...noisy(ENERGIES, line, 3), q: undefined }]);
    const models = compareModels(
      { measurement: { ...measurement, qQuestion: 'No q.' }, resolution },
      createSettings(),
    );
    expect(models.map(({ fit: own, obstacle }) => own?.parameterCount ?? obstacle.slice(0, 5))).toEqual([
      'No q.',
      'No q.',
      2,
      4,
      3,
    ]);
    const [one, two, stretch] = models.slice(2).map(({ fit: own }) => own.chiSquared);
    expect(Math.max(two, stretch)).toBeLessThanOrEqual(one);
    expectNear(models[3].deltaAIC - models[2].deltaAIC, two - one + 4, 1e-9);
    return models.find(({ deltaBIC }) => deltaBIC === 0).shape;
  };
  expect([best((e) => through(e, 0.03)), best(twoLines)]).toEqual(['lorentzian', 'twoLorentzians']);
});

it('says when a width is below what the instrument resolves', () => {
  const { curves, warnings } = fit(spectra([noisy(ENERGIES, (e) => through(e, 0) + 0.3, 2)]), {
    fitBackground: true,
  });
  expect([curves[0].halfWidthError, warnings]).toEqual([NaN, ['The data do not fix the width.']]);
});

it('matches a resolution to each spectrum by q, and refuses what cannot be one', () => {
  const sharp = { ...RESOLUTION.curves[0], q: 9, intensity: UNEVEN.map((e) => voigt(e, 0, 0.002)) };
  const data = spectra([noisy(ENERGIES, (e) => through(e, 0.01), 0)]);
  const using = (curves) => fit({ ...data, resolution: { ...RESOLUTION, qUnit: '1/nm', curves } }, {});
  expectNear(using([sharp, { ...RESOLUTION.curves[0], q: 5 }]).curves[0].halfWidth, 0.01, 1e-5);
  expect(() => using([sharp, sharp])).toThrow(/no spectrum near q = 0.5/);
  expect(() => using([{ x: [1, 2, 3], intensity: [1, 2, 1] }])).toThrow(/both sides of zero/);
  expect(() => fit({ ...data, resolution: { ...RESOLUTION, energyUnit: undefined } }, {})).toThrow(
    /wider than all of the spectrum/,
  );
  expect(() => fit({ measurement: data.measurement }, { fitElastic: true })).toThrow(/give the resolution/);
});
