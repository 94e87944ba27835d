// What follows from G(t), taken as straight between its points.

/**
 * The weights w with G′(ω) = Σ w·G, and those for G″, where G′ = ω∫G sin ωt dt and G″ = ω∫G cos ωt dt.
 * They are exact for a G that stays at its last value.
 */
export function modulusWeights(
  time: readonly number[],
  omega: number,
): { storage: Float64Array; loss: Float64Array } {
  const [storage, loss] = [new Float64Array(time.length), new Float64Array(time.length)];
  storage[0] = 1;
  // By parts, G′ + iG″ = G(0) + ∫Ġ exp(−iωt) dt, and Ġ is constant in each interval.
  for (let n = 1; n < time.length; n++) {
    const [half, middle] = [(omega * (time[n] - time[n - 1])) / 2, (omega * (time[n] + time[n - 1])) / 2];
    const damping = Math.sin(half) / half;
    const [real, imaginary] = [damping * Math.cos(middle), -damping * Math.sin(middle)];
    storage[n] += real;
    storage[n - 1] -= real;
    loss[n] += imaginary;
    loss[n - 1] -= imaginary;
  }
  return { storage, loss };
}

/** ∫₀ᵗ G dt at each of the times. */
export function runningIntegral(time: readonly number[], modulus: ArrayLike<number>): number[] {
  let total = 0;
  return time.map((at, n) => (total += n ? ((at - time[n - 1]) * (modulus[n] + modulus[n - 1])) / 2 : 0));
}
