// Convolution with a fixed kernel, by fast Fourier transforms.
import { fourierTransform } from './fft';

/** out[n] = Σ_j kernel[j]·values[n + kernel.length − 1 − j], for the n at which all those values exist. */
export function convolutionWith(kernel: Float64Array, count: number): (values: Float64Array) => Float64Array {
  const length = 2 ** Math.ceil(Math.log2(count));
  const transform = fourierTransform(length);
  const [kernelRe, kernelIm, re, im] = [0, 1, 2, 3].map(() => new Float64Array(length));
  kernelRe.set(kernel);
  transform(kernelRe, kernelIm);
  return (values) => {
    re.fill(0).set(values);
    transform(re, im.fill(0));
    // The forward transform of the product's conjugate is the inverse transform.
    for (let n = 0; n < length; n++) {
      const real = re[n] * kernelRe[n] - im[n] * kernelIm[n];
      im[n] = -(re[n] * kernelIm[n] + im[n] * kernelRe[n]) / length;
      re[n] = real / length;
    }
    transform(re, im);
    return re.slice(kernel.length - 1, count);
  };
}
