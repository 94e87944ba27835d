/** The x between 10⁻¹⁵ and 10¹⁵ at which a rising function reaches `level`, by bisection of its logarithm. */
export function whereRisingTo(rising: (x: number) => number, level: number): number {
  let [low, high] = [1e-15, 1e15];
  for (let halving = 0; halving < 56; halving++) {
    const middle = Math.sqrt(low * high);
    if (rising(middle) < level) low = middle;
    else high = middle;
  }
  return high;
}
