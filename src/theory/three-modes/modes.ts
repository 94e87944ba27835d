// M(k,ω) = diag(1/S₀) + W + v·I equals ω²·diag(a) + M(k,0), so S = M⁻¹ is exactly a sum of three
// Lorentzians. With Γ², u the eigenpairs of a^(−½) M(k,0) a^(−½), a mode has the rate Γ and the
// amplitude e = a^(−½) u.
import { eigenpairs } from '../../numerics/eigen';
import type { Vector3 } from '../../numerics/vector3';
import { perPair } from '../../model/species';
import { linkerDiffusion } from '../linker';
import type { Theory } from '../model';
import type { System } from '../systems';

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
