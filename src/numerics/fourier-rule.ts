// The double-exponential rule of Ooura and Mori for Fourier integrals (J. Comput. Appl. Math. 38, 353, 1991).
// Its points close in on the cosine's zeros, so it also transforms a function that never dies away.
import { range } from './arrays';

const STEP = 0.08;
const STEEPNESS = 6;
const REACH = 28;

/** 2∫₀^∞ f(t) cos ωt dt ≈ Σ weight · f(phase/ω) / ω, for a smooth f. */
export const COSINE_RULE: readonly { phase: number; weight: number }[] = range(2 * REACH).map((n) => {
  const u = STEP * (n - REACH + 0.5);
  const gap = Math.exp(-STEEPNESS * Math.sinh(u));
  const slope = (1 - gap - u * STEEPNESS * Math.cosh(u) * gap) / (1 - gap) ** 2;
  const phase = (Math.PI * u) / STEP / (1 - gap);
  return { phase, weight: 2 * Math.PI * Math.cos(phase) * slope };
});
