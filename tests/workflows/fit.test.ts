import { expect, it } from 'vitest';
import { throughWindow } from '../../src/analysis/spectra';
import { evenFrequencies } from '../../src/analysis/transform';
import { readMeasurement, readResolution } from '../../src/formats/measured/read';
import { blobSource } from '../../src/formats/stream/source';
import { predictChains } from '../../src/theory/chains/predict';
import { exampleTables } from '../../src/workflows/fit/example';
import { EXAMPLE } from '../../src/workflows/fit/example-settings';
import { scalesFor } from '../../src/workflows/fit/scales';
import { logSpace, mean, range, standardDeviation } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { voigt } from '../../src/numerics/voigt';
import { createSettings } from '../../src/settings/validate';
import { fitModel } from '../../src/workflows/fit/fit';
import { predict } from '../../src/theory/predict';
import { expectNear, integrate } from '../support/checks';
import { measured, syntheticCurves } from '../support/synthetic';

const fit = (curves, values) =>
  fitModel(measured(curves), createSettings({ fitBackground: true, ...values }));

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
    fitModel({ spectra: { ...windowing, shells } }, createSettings({ fitAmplitude: 'shared' })),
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
  const [free, hemmedIn] = ['v', 'v:3:3.2'].map((list) => fit(curves, { ...TRUTH, fit: list }).parameters[0]);
  expect([hemmedIn.status, hemmedIn.error]).toEqual(['determined', expect.closeTo(free.error, 4)]);
  expect(fit(curves, { ...TRUTH, fit: 'v:1.6:2.5' }).parameters).toMatchObject([
    { value: expect.closeTo(2.5, 9), status: 'atBound' },
  ]);
});

it('finds the same best fit from a collapsed start, and from one that is decades away', () => {
  for (const start of [{ v: 0.5 }, { v: 5000, gammaA: 1e-4 }])
    expectRecovered(fit(syntheticCurves(TRUTH), start), TRUTH);
});

it('never fits worse with a further free parameter, in whichever order they are listed', () => {
  // No parameters of the theory give widths that fall with q.
  const curves = syntheticCurves(TRUTH).map((curve, n) => ({ ...curve, q: [12, 9, 7, 5][n] }));
  const [two, three, shuffled] = ['v,gammaA', 'v,gammaA,gamma', 'gamma,v,gammaA'].map(
    (list) => fit(curves, { fit: list }).chiSquared,
  );
  expect(three).toBeLessThanOrEqual(two);
  expect(shuffled).toBe(three);
});

it('says when the best fit is a collapsed mixture', () => {
  const curves = syntheticCurves({ v: 1.3, gammaA: 5 }, { qs: [3, 4] });
  const result = fit(curves, { gammaA: 5, fit: 'v' });
  expectRecovered(result, { v: 1.3 });
  expect(result.warnings).toContainEqual(
    expect.stringMatching(/collapsed: v = 1.3\d? is below v_min = 1.49/),
  );
  expect(fit(syntheticCurves(TRUTH), {}).warnings.join()).not.toMatch(/collapsed|search|Fitting/);
});

it('blames the model for a poor fit only when neither the search nor a bound can be the cause', () => {
  const curves = syntheticCurves(TRUTH);
  expect(fit(curves, { fit: 'gammaA:50:100' }).warnings[0]).toMatch(/A bound stopped the search/);
  // In this theory v does nothing smooth, so no two starts end alike.
  const rough = (settings) =>
    predict({
      settings: { ...settings, v: 4 + 20 * Math.abs(Math.sin(1e9 * settings.v)) },
      system: 'linked',
    });
  const theories = { theory: { predict: rough, effort: { screened: 2, followed: 1 } } };
  expect(fitModel(measured(curves), createSettings({ fit: 'v' }), { theories }).warnings[0]).toMatch(
    /search may have failed/,
  );
});

it('says when an amplitude is zero, and how many points a range left out', () => {
  const sunken = syntheticCurves(TRUTH).map((curve) => ({
    ...curve,
    intensity: curve.intensity.map((y) => y - 100),
  }));
  expect(fit(sunken, { fitBackground: false }).warnings[0]).toMatch(
    /amplitude is 0 at every q.*flat background/,
  );
  const { leftOut, notes } = fit(syntheticCurves(TRUTH), { fitRange: '-2:3', fitQMax: 1 });
  expect([leftOut, notes]).toEqual([166, ['The range left out 166 of 244 points, with 1 of the 4 curves.']]);
});

it('weights the species by their scattering lengths', () => {
  const mixture = { ...TRUTH, cB: 2.5, gammaB: 4 };
  // The shares of the beads are 1 : 2.5 : 0.5, and the lengths 2, −1 and 0.5.
  const weights = {
    AA: 4,
    BB: 2.5,
    XX: 0.125,
    AB: -4 * Math.sqrt(2.5),
    AX: 2 * Math.sqrt(0.5),
    BX: -Math.sqrt(1.25),
  };
  const curves = syntheticCurves(mixture, { weights, noise: 1e-3 });
  const result = fit(curves, { ...mixture, contrast: true, contrastA: 2, contrastB: -1, contrastX: 0.5 });
  expectRecovered(result, TRUTH);
  expectNear(result.reducedChiSquared, 1, 0.3);
  expectNear(result.curves[0].amplitude, 2 * 4, 0.05);
  const [, ofAlone] = fit(curves, mixture).parameters;
  expect(Math.abs(ofAlone.value - TRUTH.gammaA)).toBeGreaterThan(10 * result.parameters[1].error);
});

it('recovers a friction with the chain model, from coherent and from incoherent scattering', () => {
  const mixture = { lengthA: 6, lengthB: 6, kinetics: 'off' };
  const chains = predictChains({
    settings: createSettings({ ...mixture, coupled: true, gammaA: 3 }),
    counted: { linkers: { AB: 0, AA: 0, BB: 0, oneEnd: 0, free: 1 }, meanLinkLifetime: NaN },
  });
  const decays = {
    coherent: (q, t) => chains.at(q).correlation('AA', t),
    incoherent: (q, t) => Math.exp((-q * q * chains.displacement('A', t)) / 6),
  };
  for (const [scattering, decay] of Object.entries(decays)) {
    const x = logSpace(0.1, 100, 15);
    const curves = [0.7, 2].map((q) => ({
      q,
      x,
      intensity: x.map((t) => decay(q, t)),
      error: x.map(() => 0.01),
    }));
    const result = fitModel(
      measured(curves, 'decay'),
      createSettings({ ...mixture, fitShape: 'chains', fit: 'gammaA', scattering }),
    );
    expect([result.scattering, result.parameters[0].value]).toEqual([scattering, expect.closeTo(3, 3)]);
  }
  expect(() => fit(syntheticCurves(TRUTH), { scattering: 'incoherent' })).toThrow(/only coherent/);
});

it('the example leads to a good fit of what it was made from, and shows what leaving out its elastic line does', async () => {
  const tables = exampleTables();
  const [sample, resolution] = [tables.sample, tables.resolution].map((text) =>
    blobSource(new Blob([text]), 'example'),
  );
  const data = { measurement: await readMeasurement(sample), resolution: await readResolution([resolution]) };
  const settings = createSettings({ ...EXAMPLE.scales, fitBackground: true, fitElastic: true });
  const result = fitModel(data, settings);
  expectRecovered(result, EXAMPLE.truth);
  expect([result.reducedChiSquared, result.warnings]).toEqual([expect.closeTo(1, 0), []]);
  for (const curve of result.curves)
    expectNear(curve.elasticFraction, EXAMPLE.elasticShare, 3 * curve.elasticFractionError);
  expect(fitModel(data, { ...settings, fitElastic: false }).warnings.join()).toMatch(
    /an elastic line .* would take/,
  );
  expect(scalesFor(data.measurement)).toEqual({ lengthScale: 0.1, timeScale: 1 });
});

it('refuses a theory that is masked whatever is fitted, and an empty range', () => {
  expect(() => fit(syntheticCurves(TRUTH), { v: 0.5, fit: 'kappa' })).toThrow(/masked.*Raise v/);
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
    [80, 3],
    [9, 75],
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
