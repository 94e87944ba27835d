// The closed forms of a sum of modes:
//
//     S(k,ω) = Σ e eᵀ/(ω² + Γ²)        F(k,t) = Σ e eᵀ exp(−Γ|t|)/2Γ
import { PAIR_INDICES, PAIRS, type Pair } from '../../model/species';
import { voigt } from '../../numerics/voigt';
import type { Theory } from '../model';
import type { Prediction, Resolution, TheoryResponse } from '../response';
import type { System } from '../systems';
import { hasModes, modesAt, type Mask, type Mode } from './modes';
import { fillSurfaces } from './surfaces';

export type { Mask };

function weightOf({ amplitude }: Mode, pair: Pair): number {
  const [i, j] = PAIR_INDICES[pair];
  return amplitude[i] * amplitude[j];
}

class ModeResponse implements TheoryResponse {
  readonly slowestRate: number;
  private readonly modes: Mode[];

  constructor(modes: Mode[]) {
    this.modes = modes;
    this.slowestRate = modes[0].rate;
  }

  spectrum(pair: Pair, omega: number): number {
    let total = 0;
    for (const mode of this.modes) total += weightOf(mode, pair) / (omega * omega + mode.rate * mode.rate);
    return total;
  }

  correlation(pair: Pair, time: number): number {
    let total = 0;
    for (const mode of this.modes)
      total += (weightOf(mode, pair) * Math.exp(-mode.rate * Math.abs(time))) / (2 * mode.rate);
    return total;
  }

  /** 1/(ω² + Γ²) is π/Γ times a Lorentzian of unit area. */
  broadened(pair: Pair, omega: number, { sigma, gamma }: Resolution): number {
    let total = 0;
    for (const mode of this.modes)
      total += ((weightOf(mode, pair) * Math.PI) / mode.rate) * voigt(omega, mode.rate + gamma, sigma);
    return total;
  }
}

/** The response at k, or the reason why there is none. */
export function responseAt(theory: Theory, k: number, system: System = 'linked'): TheoryResponse | Mask {
  const modes = modesAt(theory, k, system);
  return hasModes(modes) ? new ModeResponse(modes) : modes;
}

export function isMask(answer: TheoryResponse | Mask): answer is Mask {
  return typeof answer === 'string';
}

export function threeModePrediction(theory: Theory, system: System): Prediction {
  return {
    pairs: PAIRS,
    warnings: system === 'linked' ? theory.warnings : [],
    at(k) {
      const answer = responseAt(theory, k, system);
      return isMask(answer) ? undefined : answer;
    },
    fillSurfaces: (k, omega, out) => fillSurfaces(theory, system, k, omega, out),
  };
}
