// The fast Fourier transform.

/** `turns` holds cos and −sin of 2πn/length. */
function transform(re: Float64Array, im: Float64Array, [cos, sin]: Float64Array[]): void {
  const { length } = re;
  for (let n = 1, mirrored = 0; n < length; n++) {
    let bit = length >> 1;
    for (; mirrored & bit; bit >>= 1) mirrored ^= bit;
    mirrored |= bit;
    if (n >= mirrored) continue;
    const real = re[n];
    const imaginary = im[n];
    re[n] = re[mirrored];
    im[n] = im[mirrored];
    re[mirrored] = real;
    im[mirrored] = imaginary;
  }
  for (let half = 1, stride = length >> 1; half < length; half *= 2, stride >>= 1) {
    for (let start = 0; start < length; start += 2 * half) {
      for (let a = start, b = start + half, turn = 0; a < start + half; a++, b++, turn += stride) {
        const real = re[b] * cos[turn] - im[b] * sin[turn];
        const imaginary = re[b] * sin[turn] + im[b] * cos[turn];
        re[b] = re[a] - real;
        im[b] = im[a] - imaginary;
        re[a] += real;
        im[a] += imaginary;
      }
    }
  }
}

/** x_j ← Σ_n x_n exp(−2πi jn/length), in place. The length must be a power of two. */
export function fourierTransform(length: number): (re: Float64Array, im: Float64Array) => void {
  const turns = [Math.cos, Math.sin].map((part) =>
    new Float64Array(length / 2).map((_, n) => part((-2 * Math.PI * n) / length)),
  );
  return (re, im) => transform(re, im, turns);
}
