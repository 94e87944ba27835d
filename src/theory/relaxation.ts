// M(k,ω) = diag(1/S₀) + W + v·I equals ω²·diag(a) + M(k,0), so S = M⁻¹ is exactly a sum of three
// Lorentzians. With Γ², u the eigenpairs of a^(−½) M(k,0) a^(−½) and e = a^(−½) u:
//
//     S(k,ω) = Σ e eᵀ/(ω² + Γ²)        F(k,t) = Σ e eᵀ exp(−Γ|t|)/2Γ        S(k) = F(k,0)
import { eigenpairs } from '../numerics/eigen';
import type { Vector3 } from '../numerics/vector3';
import { PAIR_INDICES, perPair, type Pair, type PerPair } from '../model/species';
import type { Settings } from '../settings/settings';
import { linkerDiffusion } from './linker';
import type { Theory } from './model';

/** Which interactions act: none, the repulsion v, or v and the linking potentials. */
export type System = Settings['system'];

export const SYSTEMS: readonly System[] = ['bare', 'repulsion', 'linked'];

export interface Mode {
  /** Γ */
  rate: number;
  /** e, over A, B and linkers. */
  amplitude: Vector3;
}

/** `collapsed`: M(k,0) is not positive definite. `beyond`: k is past the model's expansion. */
export type Mask = 'collapsed' | 'beyond';

const NO_POTENTIALS = perPair(() => 0);

/** The three relaxation modes at k, slowest first, or the reason why there are none. */
export function modesAt(theory: Theory, k: number, system: System = 'linked'): Mode[] | Mask {
  if (system === 'linked' && k >= theory.kLimit) return 'beyond';
  const { gammaA, gammaB, lengthA, lengthB, v } = theory.settings;
  const k2 = k * k;
  const linkerRate = linkerDiffusion(theory.settings) * k2;
  const scaleA = Math.sqrt((2 * k2) / gammaA);
  const scaleB = Math.sqrt((2 * k2) / gammaB);
  const scaleX = Math.sqrt(linkerRate);
  const w = system === 'linked' ? theory.potentialsAt(k) : NO_POTENTIALS;
  const repulsion = system === 'bare' ? 0 : v;
  const pairs = eigenpairs({
    AA: (k2 / (gammaA * lengthA)) ** 2 + scaleA * scaleA * (w.AA + repulsion),
    BB: (k2 / (gammaB * lengthB)) ** 2 + scaleB * scaleB * (w.BB + repulsion),
    XX: linkerRate * (linkerRate + w.XX + repulsion),
    AB: scaleA * scaleB * w.AB,
    AX: scaleA * scaleX * w.AX,
    BX: scaleB * scaleX * w.BX,
  });
  if (!(pairs[0].value > 0)) return 'collapsed';
  return pairs.map(({ value, vector }) => ({
    rate: Math.sqrt(value),
    amplitude: [scaleA * vector[0], scaleB * vector[1], scaleX * vector[2]],
  }));
}

export function hasModes(modes: Mode[] | Mask): modes is Mode[] {
  return typeof modes !== 'string';
}

export function weightOf({ amplitude }: Mode, pair: Pair): number {
  const [i, j] = PAIR_INDICES[pair];
  return amplitude[i] * amplitude[j];
}

/** S(k,ω) */
export function spectrum(modes: Mode[], pair: Pair, omega: number): number {
  let total = 0;
  for (const mode of modes) total += weightOf(mode, pair) / (omega * omega + mode.rate * mode.rate);
  return total;
}

export function spectra(modes: Mode[], omega: number): PerPair<number> {
  return perPair((pair) => spectrum(modes, pair, omega));
}

/** F(k,t); at t = 0 it is the static structure factor S(k). */
export function correlation(modes: Mode[], pair: Pair, time: number): number {
  let total = 0;
  for (const mode of modes)
    total += (weightOf(mode, pair) * Math.exp(-mode.rate * Math.abs(time))) / (2 * mode.rate);
  return total;
}

/** The lowest ω at which S(k,ω) has fallen to half of S(k,0); NaN where the pair has no spectrum. */
export function halfWidth(modes: Mode[], pair: Pair): number {
  const peak = spectrum(modes, pair, 0);
  if (peak === 0) return NaN;
  const isAboveHalf = (omega: number): boolean => spectrum(modes, pair, omega) / peak > 0.5;
  let low = modes[0].rate / 1024;
  while (isAboveHalf(2 * low)) low *= 2;
  let high = 2 * low;
  for (let i = 0; i < 40; i++) {
    const middle = (low + high) / 2;
    if (isAboveHalf(middle)) low = middle;
    else high = middle;
  }
  return low;
}
