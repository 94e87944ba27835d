/** The natural cubic spline through values at 0, 1, 2 …, which goes on in a straight line beyond its ends. */
export function spline(values: ArrayLike<number>): (place: number) => number {
  const last = values.length - 1;
  // A sixth of the second derivative at each point, from a tridiagonal system.
  const bends = new Float64Array(last + 1);
  const factors = new Float64Array(last + 1);
  for (let n = 1; n < last; n++) {
    factors[n] = 1 / (4 - factors[n - 1]);
    bends[n] = (values[n - 1] - 2 * values[n] + values[n + 1] - bends[n - 1]) * factors[n];
  }
  for (let n = last - 2; n > 0; n--) bends[n] -= factors[n] * bends[n + 1];
  return (place) => {
    if (place <= 0) return values[0] + place * (values[1] - values[0] - bends[1]);
    if (place >= last)
      return values[last] + (place - last) * (values[last] - values[last - 1] + bends[last - 1]);
    const n = Math.floor(place);
    const after = place - n;
    const before = 1 - after;
    return (
      before * (values[n] + (before * before - 1) * bends[n]) +
      after * (values[n + 1] + (after * after - 1) * bends[n + 1])
    );
  };
}

/** The step of a table in ln x. A Lorentzian or a Gaussian then errs by about 10⁻⁵ of its peak. */
const LOG_STEP = 0.08;
/** Points beyond each end, where a natural spline is poor. */
const SPARE = 4;

/** A costly, smooth and even function, from a table between `from` and `to`, and directly elsewhere. */
export function tabulated(f: (x: number) => number, from: number, to: number): (x: number) => number {
  const first = Math.log(from) - SPARE * LOG_STEP;
  const count = Math.ceil(Math.log(to / from) / LOG_STEP) + 2 * SPARE + 1;
  const table = spline(new Float64Array(count).map((_, n) => f(Math.exp(first + n * LOG_STEP))));
  return (x) => {
    const size = Math.abs(x);
    return size < from || size > to ? f(size) : table((Math.log(size) - first) / LOG_STEP);
  };
}
