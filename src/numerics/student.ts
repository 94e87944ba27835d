/** P(|x| < z) for a unit normal x, by a series whose terms are all positive. */
function normalCoverage(z: number): number {
  let total = 0;
  for (let n = 1, term = z; total + term > total; n += 2, term *= (z * z) / n) total += term;
  return Math.sqrt(2 / Math.PI) * Math.exp((-z * z) / 2) * total;
}

/** P(|t| < √ν tan θ) for Student's t with ν degrees of freedom, a finite series in cos θ. */
function studentCoverage(angle: number, freedom: number): number {
  const [sin, cos, isOdd] = [Math.sin(angle), Math.cos(angle), freedom % 2 === 1];
  let total = 0;
  for (let n = freedom % 2, term = isOdd ? cos : 1; n < freedom; n += 2, term *= (cos * cos * (n - 1)) / n)
    total += term;
  return isOdd ? (2 / Math.PI) * (angle + sin * total) : sin * total;
}

/** The t that chance exceeds as rarely as a normal variable exceeds `z`. `freedom` is a whole number. */
export function studentThreshold(z: number, freedom: number): number {
  const coverage = normalCoverage(z);
  let [low, high] = [0, Math.PI / 2];
  for (let n = 0; n < 50; n++) {
    const middle = (low + high) / 2;
    if (studentCoverage(middle, freedom) < coverage) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}
