// Inverts a Laplace transform by the Euler algorithm of Abate and Whitt (INFORMS J. Comput. 18, 408, 2006).
// Its points lie to the right of the imaginary axis, where a damped response is smooth however sharply it rings.
import { range, sum } from './arrays';
import { complex, type Complex } from './complex';

/** It gives about 0.6 times this many digits, and follows about half as many periods of a ringing. */
const ORDER = 9;

const BINOMIALS = range(ORDER + 1).map((n) =>
  range(n).reduce((value, k) => (value * (ORDER - k)) / (k + 1), 2 ** -ORDER),
);

/** f(t) ≈ Σ weight · Re f̂(node/t) / t */
export const LAPLACE_RULE: readonly { node: Complex; weight: number }[] = range(2 * ORDER + 1).map((k) => ({
  node: complex((ORDER * Math.LN10) / 3, Math.PI * k),
  weight: 10 ** (ORDER / 3) * (-1) ** k * (k === 0 ? 0.5 : sum(BINOMIALS.slice(Math.max(k - ORDER, 0)))),
}));
