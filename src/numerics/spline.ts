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
