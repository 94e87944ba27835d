/** J₀(x), the mean of cos(x cos θ). The midpoint rule converges very fast once it has more points than x. */
export function besselJ0(x: number): number {
  if (x > 50) {
    const phase = x - Math.PI / 4;
    const [even, odd] = [1 - 9 / (128 * x * x), 1 / (8 * x)];
    return Math.sqrt(2 / (Math.PI * x)) * (even * Math.cos(phase) + odd * Math.sin(phase));
  }
  const points = Math.ceil(x / 3) + 6;
  let total = 0;
  for (let n = 0; n < points; n++) total += Math.cos(x * Math.cos(((n + 0.5) * Math.PI) / (2 * points)));
  return total / points;
}
