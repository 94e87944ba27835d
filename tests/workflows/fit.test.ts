import { expect, it } from 'vitest';
import { throughWindow } from '../../src/analysis/spectra';
import { evenFrequencies } from '../../src/analysis/transform';
import { mean, range, standardDeviation } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { voigt } from '../../src/numerics/voigt';
import { createSettings } from '../../src/settings/validate';
import { fitTheory } from '../../src/workflows/fit/fit';
import { targetFromMeasurement, targetFromSpectra } from '../../src/workflows/fit/target';
import { predict } from '../../src/theory/predict';
import { expectNear, integrate } from '../support/checks';
import { syntheticCurves } from '../support/synthetic';

function fit(curves, values) {
  const settings = createSettings({ fitBackground: true, ...values });
  return fitTheory(
    targetFromMeasurement({ curves, energyUnit: 'reduced', qUnit: 'reduced' }, settings),
    settings,
  );
}

function expectRecovered({ parameters }, truth) {
  for (const { name, value, error, status } of parameters) {
    expect(status).toBe('determined');
    expectNear(value, truth[name], 3 * error, name);
  }
}

const TRUTH = { v: 3.1, gammaA: 1.7 };

it('recovers known parameters, with uncertainties and a correlation that match the scatter over seeds', () => {
  const fits = range(60).map((seed) => fit(syntheticCurves(TRUTH, { seed }), {}));
  const scores = [0, 1].map((n) =>
    fits.map(({ parameters }) => (parameters[n].value - TRUTH[parameters[n].name]) / parameters[n].error),
  );
  for (const own of scores) {
    expectNear(mean(own), 0, 0.4);
    expectNear(standardDeviation(own), 1, 0.25);
  }
  expectNear(
    mean(scores[0].map((score, n) => score * scores[1][n])) /
      standardDeviation(scores[0]) /
      standardDeviation(scores[1]),
    fits[0].correlations[0][1],
    0.1,
  );
  expectNear(mean(fits.map(({ reducedChiSquared }) => reducedChiSquared)), 1, 0.04);
});

it('needs the instrument’s resolution to recover them from blurred data', () => {
  const curves = syntheticCurves(TRUTH, { fwhm: 0.5 });
  const [informed, naive] = [fit(curves, { resolution: 0.5 }), fit(curves, {})];
  expectRecovered(informed, TRUTH);
  // The naive fit's own errors are widened by its poor χ², so they are no yardstick.
  expect(Math.abs(naive.parameters[0].value - TRUTH.v)).toBeGreaterThan(4 * informed.parameters[0].error);
  expect(fit(curves, { fit: '', v: 9 }).warnings).toContainEqual(
    expect.stringMatching(/does not describe these data/),
  );
});

it('recovers them through a short window', () => {
  const time = range(41).map((n) => 0.05 * n);
  const windowing = { convention: 'dynasor', taper: 'none', time, omega: evenFrequencies(time) };
  const random = new Random(4);
  const shells = [0.2, 0.5, 1].map((q) => {
    const response = predict({ settings: createSettings(TRUTH), system: 'linked' }).at(q);
    const { spectrum } = throughWindow(windowing, 2)(time.map((t) => 7 * response.correlation('AA', t)));
    const error = spectrum.map(() => 1e-3 * spectrum[0]);
    return {
      q,
      window: 2,
      pairs: { AA: { S: { value: spectrum.map((value, n) => value + error[n] * random.normal()), error } } },
    };
  });
  expectRecovered(
    fitTheory(targetFromSpectra({ ...windowing, shells }, 'AA'), createSettings({ fitAmplitude: 'shared' })),
    TRUTH,
  );
});

it('finds a weak ε from a saturated start, and says when ε has saturated', () => {
  const weak = { model: 'full', muA: -3, muB: -3, v: 0.9 };
  expectRecovered(fit(syntheticCurves({ ...weak, epsilon: -0.5 }), { ...weak, fit: 'epsilon,v' }), {
    epsilon: -0.5,
    v: 0.9,
  });
  const [epsilon, v] = fit(syntheticCurves({ v: 3 }), { fit: 'epsilon,v' }).parameters;
  expect([epsilon.status, epsilon.error, v.status]).toEqual(['above', NaN, 'determined']);
});

it('says when a parameter has no effect, trades off against another, or meets its bound', () => {
  const curves = syntheticCurves(TRUTH);
  const statuses = (values) => fit(curves, { ...TRUTH, ...values }).parameters.map(({ status }) => status);
  expect(statuses({ fit: 'kappa,v' })).toEqual(['undetermined', 'determined']);
  // Only λ/γ² enters the spectrum.
  expect(statuses({ fit: 'gamma,lambda' })).not.toContain('determined');
  expect(fit(curves, { ...TRUTH, fit: 'v:1.6:2.5' }).parameters).toMatchObject([
    { value: expect.closeTo(2.5, 9), status: 'atBound' },
  ]);
});

it('refuses a collapsed start and an empty range', () => {
  expect(() => fit(syntheticCurves(TRUTH), { v: 0.5 })).toThrow(/masked.*Raise v/);
  expect(() => fit(syntheticCurves(TRUTH), { fitQMin: 5 })).toThrow(/No spectrum has usable points/);
});

it('refuses to fit α where it follows from the beads', () => {
  expect(() => fit(syntheticCurves(TRUTH), { coupled: true, fit: 'alpha' })).toThrow(/α follows from/);
});

it('the Voigt profile is the convolution that it stands for', () => {
  for (const [x, gamma] of [
    [0, 1],
    [0.7, 0.05],
    [4, 0.02],
    [40, 3],
  ]) {
    const direct = integrate(
      (u) =>
        (Math.exp((-u * u) / 2) * gamma) / (Math.PI * Math.sqrt(2 * Math.PI) * ((x - u) ** 2 + gamma ** 2)),
      -9,
      9,
      20_000,
    );
    expectNear(voigt(x, gamma, 1) / direct, 1, 1e-8);
  }
});
