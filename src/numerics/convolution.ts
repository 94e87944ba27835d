// Convolution with a fixed kernel, by fast Fourier transforms.

/** In place, of a length that is a power of two. `turns` holds cos and −sin of 2πn/length. */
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

/** out[n] = Σ_j kernel[j]·values[n + kernel.length − 1 − j], for the n at which all those values exist. */
export function convolutionWith(kernel: Float64Array, count: number): (values: Float64Array) => Float64Array {
  const length = 2 ** Math.ceil(Math.log2(count));
  const turns = [Math.cos, Math.sin].map((part) =>
    new Float64Array(length / 2).map((_, n) => part((-2 * Math.PI * n) / length)),
  );
  const [kernelRe, kernelIm, re, im] = [0, 1, 2, 3].map(() => new Float64Array(length));
  kernelRe.set(kernel);
  transform(kernelRe, kernelIm, turns);
  return (values) => {
    re.fill(0).set(values);
    transform(re, im.fill(0), turns);
    // The forward transform of the product's conjugate is the inverse transform.
    for (let n = 0; n < length; n++) {
      const real = re[n] * kernelRe[n] - im[n] * kernelIm[n];
      im[n] = -(re[n] * kernelIm[n] + im[n] * kernelRe[n]) / length;
      re[n] = real / length;
    }
    transform(re, im, turns);
    return re.slice(kernel.length - 1, count);
  };
}
