// Where each lesson starts. The page needs this as it reads a link, long before the lessons' texts and plots.
import type { NumberKey, Settings } from '../../settings/settings';
import { START } from '../../settings/start';

export type LessonName = Exclude<Settings['lesson'], 'none'>;

export interface Setup {
  /** What it sets, over the defaults. */
  values: Partial<Settings>;
  /** What the student may move, once they have predicted. */
  slider: NumberKey;
}

/** The first screen's mixture, with linkers that join only A to B. One slider, ε, then sets all the linking. */
const MIXTURE = { ...START, muA: 0, muB: 0 };

export const SETUPS: Record<LessonName, Setup> = {
  spectrum: {
    // λ = 4 makes the diffusion coefficient 1. From this k to twice it, the patch keeps its size and its clock.
    values: { system: 'bare', pair: 'XX', lambda: 4, k: 1 },
    slider: 'k',
  },
  gelation: {
    values: { ...MIXTURE, epsilon: 0, colour: 'cluster', pace: 'medium' },
    slider: 'epsilon',
  },
  linking: {
    // A small, dense box gels quickly, and many vectors in one shell average quickly.
    values: {
      ...MIXTURE,
      epsilon: 0,
      rho0: 0.7,
      cA: 2,
      cB: 2,
      kappa: 5,
      box: 30,
      qMax: 1.2,
      shells: 2,
      vectorsPerShell: 100,
    },
    slider: 'epsilon',
  },
  pulling: {
    // Only a dense gel's stress stands well above the noise.
    values: {
      ...MIXTURE,
      epsilon: 7,
      rho0: 1,
      cA: 3,
      cB: 3,
      kappa: 5,
      lengthA: 20,
      lengthB: 20,
      box: 28,
      strainRate: 0.03,
      pace: 'medium',
    },
    slider: 'epsilon',
  },
  collapse: {
    // Short, soft chains with little friction gather within seconds.
    values: {
      ...START,
      rho0: 0.8,
      cA: 1.5,
      cB: 1.5,
      kappa: 3,
      lengthA: 20,
      lengthB: 20,
      bending: 8,
      gammaA: 0.25,
      gammaB: 0.25,
      gamma: 0.25,
      lambda: 0.5,
      box: 32,
      qMax: 1.5,
      shells: 8,
    },
    slider: 'v',
  },
  window: {
    values: { ...MIXTURE, kinetics: 'off', convention: 'dynasor', shells: 2, qMax: 1, pace: 'medium' },
    slider: 'window',
  },
  limits: {
    // The theory's counterpart of the published system.
    values: { rho0: 0.2083, lengthA: 40, lengthB: 40, lambda: 2, precomputed: true, k: 1.12 },
    slider: 'v',
  },
};
