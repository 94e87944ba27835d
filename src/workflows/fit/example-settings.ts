/** What the example's spectra are made from. */
export const EXAMPLE = {
  truth: { v: 2.5, gammaA: 3 },
  elasticShare: 0.05,
  scales: { lengthScale: 0.1, timeScale: 10 },
};
