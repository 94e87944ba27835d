// The default correlator's cross terms, where species move together and so they are far from zero.
import { beforeAll, expect, it } from 'vitest';
import { nextSample } from '../../src/analysis/lag-buffer';
import { SpectraAccumulator } from '../../src/analysis/spectra-accumulator';
import { mean, range } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { DEFAULTS } from '../../src/settings/settings';
import { createSettings } from '../../src/settings/validate';
import { Run } from '../../src/workflows/run/run';
import { expectAllNear, largest } from '../support/checks';
import { directModes } from '../support/direct-modes';

const GEL = { chainsA: 4, chainsB: 2, chainLength: 8, linkers: 12, box: 14, discard: 20_000 };
const PARTICLES = { A: [0, 32], B: [32, 48], X: [48, 72] };
const CROSS = ['AB', 'AX', 'BX'];
const SAMPLES = 4096;
/** Shorter lags than this, in samples, are measured in bursts. Longer ones have an origin every 16 or more. */
const BURSTS_END = 128;

let spectra, lags;
/** For each sample and species, ρ(q)/√N at the lowest shell's vectors. */
const modes = [];

beforeAll(() => {
  const settings = createSettings({ ...GEL, shells: 2, qMax: 1 });
  const run = new Run(settings);
  run.advance(settings.discard);
  const [{ indices }] = run.averages.subject.shells;
  for (const sample of range(SAMPLES + 1)) {
    if (sample > 0) run.advance(settings.sampleEvery);
    const fractions = Float64Array.from(run.simulation.engine.positions(), (x) => x / 2 ** 32);
    const of = ([from, to]) =>
      directModes(fractions.subarray(3 * from, 3 * to), indices).map((x) => x / Math.sqrt(to - from));
    modes.push({ A: of(PARTICLES.A), B: of(PARTICLES.B), X: of(PARTICLES.X) });
  }
  ({ spectra } = run.result());
  lags = spectra.time.map((time) => Math.round(time / spectra.time[1]));
});

/** Re ρ_a(s) ρ_b*(t), averaged over the vectors. */
function product([a, b], s, t) {
  const [first, second] = [modes[s][a], modes[t][b]];
  return first.reduce((total, value, n) => total + value * second[n], 0) / (first.length / 2);
}

function overOrigins(lag, stride, term) {
  const first = lag === 0 ? 0 : 1;
  return mean(
    range(Math.floor((SAMPLES - lag) / stride) + 1)
      .slice(first)
      .map((n) => term(n * stride, n * stride + lag)),
  );
}

/** F(0) − F(lag), with F symmetric in time and F(0) taken at the same moments. */
function decay(pair, lag, stride) {
  return overOrigins(
    lag,
    stride,
    (s, t) => (product(pair, s, s) + product(pair, t, t) - product(pair, s, t) - product(pair, t, s)) / 2,
  );
}

it.each(CROSS)('a gel’s F_%s at zero and long lags is the direct sum over the same origins', (pair) => {
  const { value } = spectra.shells[0].pairs[pair].F;
  const atZero = overOrigins(0, 16, (s) => product(pair, s, s));
  const long = lags.filter((lag) => lag >= BURSTS_END);
  // Eight lags to an octave share their origins, which are as far apart as the lags.
  const decays = long.map((lag) => decay(pair, lag, Math.max(16, 2 ** (Math.ceil(Math.log2(lag)) - 4))));
  expect(Math.min(Math.abs(atZero), largest(decays))).toBeGreaterThan(0.01);
  expectAllNear(
    [value[0], ...value.slice(-long.length)],
    [atZero, ...decays.map((drop) => atZero - drop)],
    1e-4,
  );
});

/** The phases q·r of the particles of a rigid body. */
const BODY = { A: [0, 0.4, 1], B: [0.9, 1.7], X: [3] };

/** F(t) of each pair at one vector, sampled in bursts while the body moves by `shift(sample)`, as a phase. */
function rigidBody(shift) {
  const shells = [{ q: 1, indices: [[1, 0, 0]] }];
  const accumulator = new SpectraAccumulator(DEFAULTS, {
    shells,
    counts: [3, 2, 1],
    interval: 1,
    bursts: true,
  });
  for (let sample = 0; sample <= SAMPLES; sample = nextSample(accumulator.scheme, sample + 1)) {
    const points = Object.values(BODY)
      .flat()
      .flatMap((phase) => [phase + shift(sample), 0, 0]);
    accumulator.add(
      sample,
      Int32Array.from(points, (phase) => (phase / (2 * Math.PI)) * 2 ** 32),
    );
  }
  const {
    time,
    shells: [{ pairs }],
  } = accumulator.result(SAMPLES);
  return { time, F: (pair) => pairs[pair].F.value };
}

/** S_ab = Σ cos(q·r_i − q·r_j) / √(N_a N_b). */
function bodyAmplitude([a, b]) {
  const cosines = BODY[a].flatMap((first) => BODY[b].map((second) => Math.cos(first - second)));
  return mean(cosines) * Math.sqrt(cosines.length);
}

it('a drifting body has F_ab = S_ab cos(q·v t) at every lag', () => {
  const { time, F } = rigidBody((sample) => 0.05 * sample);
  for (const pair of CROSS)
    expectAllNear(
      F(pair),
      time.map((t) => bodyAmplitude(pair) * Math.cos(0.05 * t)),
      1e-4,
      0,
      pair,
    );
});

it('a diffusing body’s cross terms keep the shape of F_AA where noisy bursts are joined', () => {
  const random = new Random(1);
  let phase = 0;
  const path = range(SAMPLES + 1).map(() => (phase += 0.15 * random.normal()));
  const { F } = rigidBody((sample) => path[sample]);
  const shape = F('AA').map((value) => value / bodyAmplitude('AA'));
  for (const pair of CROSS)
    expectAllNear(
      F(pair),
      shape.map((value) => bodyAmplitude(pair) * value),
      1e-4,
      0,
      pair,
    );
});
