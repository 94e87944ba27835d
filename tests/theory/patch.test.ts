import { describe, expect, it } from 'vitest';
import { contrastBlend, onePair } from '../../src/model/contrast';
import { diagonalsOf, isCrossPair } from '../../src/model/species';
import { mean, range, standardDeviation, sum } from '../../src/numerics/arrays';
import { fourierTransform } from '../../src/numerics/fft';
import { START } from '../../src/settings/start';
import { createSettings } from '../../src/settings/validate';
import { predictChains } from '../../src/theory/chains/predict';
import { filmOf, filtersFor } from '../../src/theory/patch/film';
import { Frames, rippleHeight } from '../../src/theory/patch/frames';
import { FRAMES, MOST_WAVES, placeOf, RIPPLE_FRAMES, WAVES } from '../../src/theory/patch/layout';
import { predict } from '../../src/theory/predict';
import { signalOf } from '../../src/theory/signal';

const POINTS = 32;
const frames = new Frames(POINTS);
const transform = fourierTransform(POINTS);
const LAGS = [0, 1, 2, 4, 8, 16, 32, 64, RIPPLE_FRAMES];

const field = (values, system = 'linked') => predict({ settings: createSettings(values), system });
const chains = (values = {}) => predictChains({ settings: createSettings({ ...START, ...values }) });

const CASES = [
  ['paper, AA', field({}), { pair: 'AA', k: 0.8 }],
  ['paper, Aρ', field({}), { pair: 'AX', k: 0.8 }],
  ['extended, ρρ', field({ model: 'extended', kappa: 10 }), { pair: 'XX', k: 0.3 }],
  ['full, AB', field(START), { pair: 'AB', k: 0.2 }],
  ['bare, BB', field({}, 'bare'), { pair: 'BB', k: 2 }],
  ['full, a contrast', field(START), { pair: 'AA', blend: contrastBlend([1, -1, 2], [1, 1, 0.5]), k: 1.3 }],
  ['chain model, AA', chains(), { pair: 'AA', k: 0.8 }],
  ['chain model, ρρ', chains(), { pair: 'XX', k: 2 }],
];

/** ρ_k of every wave in a picture, by the definition in layout.ts. */
function wavesIn(density, side) {
  const rows = range(POINTS).map((y) => [
    density.slice(y * POINTS, (y + 1) * POINTS),
    new Float64Array(POINTS),
  ]);
  for (const [re, im] of rows) transform(re, im);
  const columns = range(MOST_WAVES + 1).map((x) =>
    [0, 1].map((part) => Float64Array.from(rows, (row) => row[part][x])),
  );
  for (const [re, im] of columns) transform(re, im);
  return WAVES.map(({ x, y }) =>
    columns[x].map((part) => (part[(y + POINTS) % POINTS] * side) / POINTS ** 2),
  );
}

/** F(k,t) of a film's subject, and what it is measured against: S(k), or the geometric mean of two. */
function theoryAt(prediction, { pair, blend }, k) {
  const of = (own) => signalOf(prediction.at(k), own).correlation;
  const [first, second] = diagonalsOf(pair).map((own) => of(blend ?? onePair(own))(0));
  return { correlation: of(blend ?? onePair(pair)), norm: Math.sqrt(first * second) };
}

const waveNumberOf = ({ x, y }, { side }) => (2 * Math.PI * Math.hypot(x, y)) / side;

describe('the patch of density', () => {
  it.each(CASES)('has pictures that give back F(k,t): %s', (name, prediction, request) => {
    const film = filmOf(prediction, { ...request, seed: 1 + CASES.findIndex(([own]) => own === name) });
    const series = film.layers.map((_, layer) =>
      range(FRAMES).map((frame) => wavesIn(frames.at(film, layer, frame, false), film.side)),
    );
    const [first, last] = [series[0], series.at(-1)];
    // For each wave and lag, the measured F less the theory's, over S(k).
    const misses = WAVES.map((wave, n) => {
      const { correlation, norm } = theoryAt(prediction, request, waveNumberOf(wave, film));
      return LAGS.map((lag) => {
        const products = first.map((waves, frame) => {
          const [then, now] = [waves[n], last[(frame + lag) % FRAMES][n]];
          return then[0] * now[0] + then[1] * now[1];
        });
        return (mean(products) - correlation((lag * film.scales.duration) / RIPPLE_FRAMES)) / norm;
      });
    });
    // Waves are independent, so their scatter gives the error of their mean.
    const scores = [
      [0, 6],
      [6, 10],
      [10, MOST_WAVES],
    ].flatMap(([from, to]) => {
      const ring = misses.filter(
        (_, n) => Math.hypot(WAVES[n].x, WAVES[n].y) > from && Math.hypot(WAVES[n].x, WAVES[n].y) <= to,
      );
      return LAGS.map((_, lag) => {
        const values = ring.map((own) => own[lag]);
        return Math.abs(mean(values)) / (standardDeviation(values) / Math.sqrt(values.length));
      });
    });
    const overall = LAGS.map((_, lag) => Math.abs(mean(misses.map((own) => own[lag]))));
    expect(Math.max(...scores)).toBeLessThan(4);
    expect(Math.max(...overall)).toBeLessThan(0.03);
  });

  it.each(CASES)(
    'filters its noise to exactly F(k,t), or nearly for the chain model: %s',
    (name, prediction, request) => {
      const film = filmOf(prediction, { ...request, seed: 1 });
      const interval = film.scales.duration / RIPPLE_FRAMES;
      const misses = range(MOST_WAVES).flatMap((n) => {
        const k = waveNumberOf({ x: n + 1, y: 0 }, film);
        const { correlation, norm } = theoryAt(prediction, request, k);
        const own = diagonalsOf(request.pair).map((pair) => theoryAt(prediction, { pair }, k).correlation);
        const filters = isCrossPair(request.pair)
          ? filtersFor(own, correlation, interval)
          : filtersFor([correlation], undefined, interval);
        return [...LAGS, FRAMES / 2].map((lag) => {
          const terms = filters[0][0].map(
            (weight, j) => weight * filters.at(-1)[0][j] * Math.cos((2 * Math.PI * j * lag) / FRAMES),
          );
          return Math.abs(sum(terms) - correlation(lag * interval)) / norm;
        });
      });
      expect(Math.max(...misses)).toBeLessThan(name.startsWith('chain') ? 0.005 : 1e-12);
    },
  );

  it.each(CASES)('shows a ripple at the chosen k that fades as F(k,t): %s', (name, prediction, request) => {
    const film = filmOf(prediction, { ...request, seed: 1 });
    const layer = film.layers.length - 1;
    const { correlation, norm } = theoryAt(prediction, request, request.k);
    expect(waveNumberOf(WAVES[film.ripple], film)).toBeCloseTo(request.k, 12);
    const seen = (own, frame) =>
      wavesIn(frames.at(film, own, frame, true), film.side)[film.ripple][0] /
      Math.sqrt(film.layers[own].structure);
    const misses = range(FRAMES / 4).map((n) => {
      const [frame, age] = [4 * n, (4 * n) % RIPPLE_FRAMES];
      const height = seen(layer, frame) / seen(0, frame - age);
      expect(rippleHeight(film, layer, frame)).toBeCloseTo(height, 6);
      return height - correlation((age * film.scales.duration) / RIPPLE_FRAMES) / norm;
    });
    expect(Math.sqrt(mean(misses.map((miss) => miss * miss)))).toBeLessThan(0.05);
  });

  it('gives the second density of a cross pair its own S(k) too', () => {
    const film = filmOf(field({}), { pair: 'AX', k: 0.8, seed: 1 });
    const squares = range(FRAMES).map((frame) =>
      mean(frames.at(film, 1, frame, false).map((value) => value ** 2)),
    );
    const expected =
      (2 * sum(WAVES.map((wave) => field({}).at(waveNumberOf(wave, film)).correlation('XX', 0)))) /
      film.side ** 2;
    expect(mean(squares) / expected).toBeCloseTo(1, 1);
    expect(film.layers[1].spread ** 2 / expected).toBeCloseTo(1, 10);
  });

  it('leaves out the waves that collapse, and raises no ripple among them', () => {
    const prediction = field({ v: 1, lengthA: 1, lengthB: 1 });
    const film = filmOf(prediction, { pair: 'AA', k: 0.8, seed: 1 });
    const collapses = WAVES.map((wave) => !prediction.at(waveNumberOf(wave, film)));
    const isStill = WAVES.map((_, wave) => film.layers[0].amplitudes[placeOf(wave, 7)] === 0);
    expect(film.ripple).toBeUndefined();
    expect(isStill).toEqual(collapses);
    expect(film.missing).toBe(collapses.filter(Boolean).length);
    expect(film.missing).toBeLessThan(WAVES.length);
    expect(frames.at(film, 0, 7, true).every(Number.isFinite)).toBe(true);
  });

  it('says why there is nothing to draw', () => {
    const request = { pair: 'AA', k: 0.8, seed: 1 };
    expect(filmOf(chains(), { ...request, pair: 'AB' })).toMatch(/no cross terms/);
    expect(filmOf(field({ rho0: 1 }), request)).toMatch(/no answer here/);
    expect(filmOf(field({ v: 1 }), { ...request, k: 0.01 })).toMatch(/they collapse/);
    expect(filmOf(field({}), { ...request, blend: contrastBlend([0, 0, 0]) })).toMatch(/Nothing scatters/);
  });

  it('keeps its size and its clock while they suit, so that shorter ripples are seen to fade sooner', () => {
    const film = (k, kept) => filmOf(field({}), { pair: 'AA', k, kept, seed: 1 });
    const { scales } = film(0.8);
    expect([0.5, 2].map((k) => film(k, scales).scales)).toEqual([scales, scales]);
    const far = film(0.02, scales).scales;
    expect(far.length).toBeGreaterThan(10 * scales.length);
    expect(far.duration).toBeGreaterThan(10 * scales.duration);
  });
});
