// Convolution with a resolution that was measured, on any grid. The line is first blurred by a Gaussian as
// narrow as the working grid, so that it can be sampled however sharp it is. The resolution is sharpened to match.
import { InputError } from '../../base/input-error';
import { range, sum } from '../../numerics/arrays';
import { convolutionWith } from '../../numerics/convolution';
import { spline, tabulated } from '../../numerics/spline';
import { broadenedSpectrum } from '../../theory/resolution';
import { centreReach, type Instrument } from './instrument';

export interface Peak {
  x: readonly number[];
  y: readonly number[];
}

/** Steps of the working grid in the resolution's width. */
const STEPS_IN_WIDTH = 16;
/** The blur's standard deviation, in steps. Sampling it errs by exp(−2π²σ²). */
const BLUR = 0.8;
const SAMPLES_IN_STEP = 12;
/** However narrow the range, the resolution is kept for this many of its widths. */
const FEWEST_WIDTHS = 10;
const MAX_STEPS = 2 ** 17;

/** Where the highest three points in a row are, and the full width at half their height above `floor`. */
export function describePeak({ x, y }: Peak, floor = 0): { centre: number; width: number } {
  const smooth = y.map((value, n) => (y[n - 1] ?? value) / 4 + value / 2 + (y[n + 1] ?? value) / 4 - floor);
  const top = smooth.reduce((best, value, n) => (value > smooth[best] ? n : best), 0);
  const [left, right] = [-1, 1].map((side) => {
    let n = top;
    while (smooth[n] > smooth[top] / 2 && x[n + side] !== undefined) n += side;
    return x[n];
  });
  return { centre: x[top], width: right - left };
}

/** The cubic through the points with their neighbours' slopes, and 0 beyond them. It must be asked at rising x. */
function walkAlong({ x, y }: Peak): (at: number) => number {
  const slopes = x.map((_, n) => {
    const [before, after] = [Math.max(n - 1, 0), Math.min(n + 1, x.length - 1)];
    return (y[after] - y[before]) / (x[after] - x[before]);
  });
  let n = 0;
  return (at) => {
    if (at < x[0] || at > x.at(-1)!) return 0;
    while (x[n + 1] < at) n++;
    const gap = x[n + 1] - x[n];
    const s = (at - x[n]) / gap;
    const rise = y[n + 1] - y[n];
    return (
      y[n] + s * rise + s * (1 - s) * ((1 - s) * (gap * slopes[n] - rise) - s * (gap * slopes[n + 1] - rise))
    );
  };
}

/** The resolution's share in each step from `first` on, less the variance that the steps and the blur add. */
function weightsOf(peak: Peak, step: number, first: number, count: number): Float64Array {
  const heightAt = walkAlong(peak);
  const means = range(count).map((n) =>
    sum(
      range(SAMPLES_IN_STEP).map((part) =>
        heightAt(step * (first + n - 0.5 + (part + 0.5) / SAMPLES_IN_STEP)),
      ),
    ),
  );
  const area = sum(means);
  if (!(area > 0)) throw new InputError('The resolution has no positive area.');
  const excess = BLUR ** 2 + 1 / 12;
  return Float64Array.from(
    means,
    (mean, n) => (mean - (excess / 2) * ((means[n - 1] ?? 0) - 2 * mean + (means[n + 1] ?? 0))) / area,
  );
}

/** The resolution is cut where the fit's range ends, so that what a user leaves out of one is left out of both. */
function within({ x, y }: Peak, reach: number): Peak {
  return { x: x.filter((at) => Math.abs(at) <= reach), y: y.filter((_, n) => Math.abs(x[n]) <= reach) };
}

export function throughMeasured(whole: Peak): Instrument {
  const { centre: offset, width } = describePeak(whole);
  const step = width / STEPS_IN_WIDTH;
  if (!(step > 0) || Math.min(-whole.x[0], whole.x.at(-1)!) < 0)
    throw new InputError('The resolution must be a peak, measured on both sides of zero.');
  const stepsOver = (from: number, to: number): [first: number, last: number] => [
    Math.floor(from / step) - 3,
    Math.ceil(to / step) + 3,
  ];
  return (omega) => {
    if (width > omega.at(-1)! - omega[0])
      throw new InputError(
        'The resolution is wider than all of the spectrum that is fitted. Are the two in one unit of energy? If not, give each its unit in its heading, as in “E (µeV)”.',
      );
    const peak = within(whole, Math.max(-omega[0], omega.at(-1)!, Math.abs(offset) + FEWEST_WIDTHS * width));
    const [firstWeight, lastWeight] = stepsOver(peak.x[0], peak.x.at(-1)!);
    const [first, last] = stepsOver(omega[0] - centreReach(omega), omega.at(-1)! + centreReach(omega));
    const [nearest, farthest] = [first - lastWeight, last - firstWeight];
    if (farthest - nearest >= MAX_STEPS)
      throw new InputError(
        'The spectrum and its resolution span over 8,000 widths of the resolution. Narrow the range.',
      );
    const line = new Float64Array(farthest - nearest + 1);
    const convolve = convolutionWith(
      weightsOf(peak, step, firstWeight, lastWeight - firstWeight + 1),
      line.length,
    );
    const half = new Float64Array(Math.max(-nearest, farthest) + 1);
    const places = Float64Array.from(omega, (frequency) => frequency / step - first);
    return (signal) => {
      const blurred = tabulated(
        broadenedSpectrum(signal, { sigma: BLUR * step, gamma: 0 }),
        8 * step,
        (half.length + 8) * step,
      );
      for (let n = 0; n < half.length; n++) half[n] = blurred(n * step);
      for (let n = 0; n < line.length; n++) line[n] = half[Math.abs(nearest + n)];
      const seen = spline(convolve(line));
      return (centre) => {
        const values = new Float64Array(places.length);
        for (let n = 0; n < values.length; n++) values[n] = seen(places[n] - centre / step);
        return values;
      };
    };
  };
}
