// One or two Lorentzians, or a stretched exponential, at each q on its own.
import { clamp, linearSpace, sum } from '../../numerics/arrays';
import { covarianceAt, dotProduct, minimise, type Bounds, type Minimum } from '../../numerics/least-squares';
import { halfWidthOf } from '../../theory/response';
import { exponential, stretched, type Signal } from '../../theory/signal';
import { centreReach } from './instrument';
import { bestMix, countLinear, designOf, type Extras } from './linear-part';
import { describePeak } from './measured-resolution';
import type { FitCurve } from './points';
import type { Quantities, Quantity } from './result';
import {
  neighbourhoodOf,
  requireFreedom,
  shareOf,
  shareVariance,
  varianceOf,
  varianceThrough,
  type CurveModel,
  type Solution,
} from './solution';
import type { Target } from './target';

/** Its parameters are logarithms: of one rate, of two, or of a rate and β. */
interface Shape {
  lines: number;
  signals(x: number[]): Signal[];
  bounds(rates: readonly [number, number]): Bounds;
  /** From the best single rate. The first gives that line again, so that no shape fits worse than it. */
  starts(rate: number): number[][];
}

const BETA = [Math.log(0.2), Math.log(2)] as const;
const SHAPES = {
  lorentzian: {
    lines: 1,
    signals: ([rate]) => [exponential(Math.exp(rate))],
    bounds: (rates) => [rates],
    starts: (rate) => [[rate]],
  },
  twoLorentzians: {
    lines: 2,
    signals: ([a, b]) => [Math.min(a, b), Math.max(a, b)].map((rate) => exponential(Math.exp(rate))),
    bounds: (rates) => [rates, rates],
    starts: (rate) =>
      [
        [0, 2],
        [-2.5, 0],
        [-0.7, 0.7],
      ].map((shifts) => shifts.map((shift) => rate + shift)),
  },
  stretched: {
    lines: 1,
    signals: ([rate, beta]) => [stretched(Math.exp(rate), Math.exp(beta))],
    bounds: (rates) => [rates, BETA],
    starts: (rate) => [
      [rate, 0],
      [rate, -0.6],
    ],
  },
} satisfies Record<string, Shape>;
export type ShapeName = keyof typeof SHAPES;

const PATIENCE = { iterations: 100, tolerance: 1e-8 };
/** Rates are sought up to this factor beyond what the points span and resolve. */
const BEYOND = 30;
const RATES_SCANNED = 20;

/** One curve's search. A centre is one more parameter, in units of the peak's width. */
class CurveSearch {
  readonly rates: readonly [number, number];
  readonly peak: { centre: number; width: number };

  constructor(
    readonly curve: FitCurve,
    kind: Target['kind'],
  ) {
    const { x, value } = curve;
    const finest = x.reduce((least, at, n) => (n ? Math.min(least, at - x[n - 1]) : least), Infinity);
    const reach = Math.max(-x[0], x.at(-1)!);
    const [slowest, fastest] = kind === 'decay' ? [1 / reach, 1 / finest] : [finest, reach];
    this.rates = [Math.log(slowest / BEYOND), Math.log(fastest * BEYOND)];
    const { centre, width } = describePeak(
      { x, y: value },
      value.reduce((a, b) => Math.min(a, b)),
    );
    this.peak = { centre, width: Math.max(width, finest) };
  }

  modelAt(shape: Shape, extras: Extras, x: number[]): CurveModel {
    const signals = shape.signals(x);
    const centre = extras.centre ? x.at(-1)! * this.peak.width : 0;
    const lines = signals.map((signal) => this.curve.observe(signal)(centre));
    return { signals, centre, mix: bestMix(designOf(this.curve, lines, centre, extras)) };
  }

  boundsOf(shape: Shape, extras: Extras): Bounds {
    const reach = centreReach(this.curve.x) / this.peak.width;
    return [...shape.bounds(this.rates), ...(extras.centre ? [[-reach, reach] as const] : [])];
  }

  bestFrom(shape: Shape, extras: Extras, starts: number[][]): Minimum {
    const bounds = this.boundsOf(shape, extras);
    const residuals = (x: number[]): Float64Array => this.modelAt(shape, extras, x).mix.residual;
    return starts
      .map((start) =>
        minimise(
          residuals,
          bounds.map((ends, n) => clamp(start[n] ?? 0, ...ends)),
          bounds,
          PATIENCE,
        )!,
      )
      .reduce((a, b) => (b.chiSquared < a.chiSquared ? b : a));
  }

  /** Scans one Lorentzian over all rates, with its peak at zero and at the data's, and goes on from each dip. */
  search(shape: Shape, extras: Extras): Minimum {
    const centres = extras.centre ? [[0], [this.peak.centre / this.peak.width]] : [[]];
    const dips = centres.flatMap((centre) => {
      const scan = linearSpace(...this.rates, RATES_SCANNED).map((rate) => {
        const { residual } = this.modelAt(SHAPES.lorentzian, extras, [rate, ...centre]).mix;
        return { x: [rate, ...centre], chiSquared: dotProduct(residual, residual) };
      });
      return scan
        .filter(
          ({ chiSquared }, n) =>
            !(scan[n - 1]?.chiSquared <= chiSquared || scan[n + 1]?.chiSquared < chiSquared),
        )
        .sort((a, b) => a.chiSquared - b.chiSquared)
        .slice(0, 2);
    });
    const [rate, ...centre] = this.bestFrom(
      SHAPES.lorentzian,
      extras,
      dips.map(({ x }) => x),
    ).x;
    return this.bestFrom(
      shape,
      extras,
      shape.starts(rate).map((start) => [...start, ...centre]),
    );
  }
}

/** Where one Lorentzian puts each curve's peak. */
export function centresOf(curves: FitCurve[], extras: Extras): number[] {
  return curves.map((curve) => {
    const search = new CurveSearch(curve, 'spectrum');
    return search.search(SHAPES.lorentzian, extras).x.at(-1)! * search.peak.width;
  });
}

type Measure = (model: CurveModel & { x: number[] }) => number;

function measuresOf(name: ShapeName, kind: Target['kind']): Partial<Record<Quantity, Measure>> {
  const rateOf =
    (line: number): Measure =>
    ({ signals }) =>
      signals[line].slowestRate!;
  if (name === 'lorentzian') return { halfWidth: rateOf(0) };
  if (name === 'twoLorentzians') return { halfWidth: rateOf(0), secondHalfWidth: rateOf(1) };
  return {
    halfWidth: ({ x, signals: [{ spectrum, slowestRate }] }) =>
      kind === 'decay' ? Math.exp(x[0]) : halfWidthOf(spectrum, slowestRate),
    relaxationTime: ({ x }) => Math.exp(-x[0]),
    stretching: ({ x }) => Math.exp(x[1]),
  };
}

function quantitiesOf(
  search: CurveSearch,
  name: ShapeName,
  kind: Target['kind'],
  extras: Extras,
  best: Minimum,
): Quantities {
  const shape: Shape = SHAPES[name];
  const modelAt = (x: number[]): CurveModel & { x: number[] } => ({ ...search.modelAt(shape, extras, x), x });
  const freedom = search.curve.x.length - best.x.length - shape.lines - countLinear(extras);
  const variance = varianceOf([search.curve], best.chiSquared / freedom);
  const covariance = covarianceAt((x) => modelAt(x).mix.residual, best.x, variance);
  const around = neighbourhoodOf(best.x, modelAt);
  const quantities: Quantities = {};
  const add = (quantity: Quantity, measure: Measure, more = 0): void => {
    quantities[quantity] = measure(around.best);
    quantities[`${quantity}Error`] = Math.sqrt(varianceThrough(around, covariance, measure) + more);
  };
  const addShare = (quantity: Quantity, line: number): void =>
    add(quantity, (model) => shareOf(model, line), variance * shareVariance(around.best, line));
  if (extras.centre) add('centre', ({ centre }) => centre);
  if (extras.elastic) addShare('elasticFraction', shape.lines);
  if (shape.lines === 2) addShare('secondFraction', 1);
  const limits = [...search.rates, ...BETA].map(Math.exp);
  for (const [quantity, measure] of Object.entries(measuresOf(name, kind)) as [Quantity, Measure][]) {
    add(quantity, around.best.mix.amplitudes.slice(0, shape.lines).some(Boolean) ? measure : () => NaN);
    const value = quantities[quantity]!;
    const isAtLimit =
      name === 'stretched'
        ? search.rates.includes(best.x[0]) || BETA.includes(best.x[1])
        : limits.includes(value);
    if (isAtLimit || !(quantities[`${quantity}Error`]! < value)) quantities[`${quantity}Error`] = NaN;
  }
  return quantities;
}

export function fitShapes(
  curves: FitCurve[],
  name: ShapeName,
  kind: Target['kind'],
  extras: Extras,
  onProgress: (share: number) => void,
): Solution {
  const shape: Shape = SHAPES[name];
  const searches = curves.map((curve) => new CurveSearch(curve, kind));
  const parametersEach = searches[0].boundsOf(shape, extras).length + shape.lines + countLinear(extras);
  for (const curve of curves) requireFreedom([curve], parametersEach);
  const minima = searches.map((search, n) => {
    onProgress(n / curves.length);
    return search.search(shape, extras);
  });
  return {
    parameters: [],
    correlations: [],
    values: {},
    warnings: [],
    parameterCount: parametersEach * curves.length,
    curves: searches.map((search, n) => ({
      ...search.modelAt(shape, extras, minima[n].x),
      quantities: quantitiesOf(search, name, kind, extras, minima[n]),
    })),
    doubt: minima.every(({ converged }) => converged)
      ? undefined
      : `it was still creeping after ${PATIENCE.iterations} steps`,
    chiSquaredWith: (other) =>
      sum(searches.map((search, n) => search.bestFrom(shape, other, [minima[n].x]).chiSquared)),
  };
}
