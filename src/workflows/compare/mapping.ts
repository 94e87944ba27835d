// Theory parameters and simulated systems that stand for each other. For k·R_g ≪ 1 the bare polymer
// spectrum is that of a chain of L beads with friction γ at kT = 1, and λ = 2γkT.
import { roundTo } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { keysOf, pick, THEORY_INPUT_KEYS, type Settings } from '../../settings/settings';
import type { TheorySettings } from '../../settings/theory-parameters';
import { createSettings } from '../../settings/validate';
import { CUTOFF, pairSize, tetherEnergy } from '../../model/constants';

/** ∫ exp(−U_tether − U_pair) d³r for a bead beside a lone monomer: the theory's 1/ατ. */
export function loneBindingVolume({
  linkerSize,
  pairEnergy,
}: Pick<Settings, 'linkerSize' | 'pairEnergy'>): number {
  const sigma = pairSize(linkerSize, 1);
  const lennardJones = (x: number): number => 4 * pairEnergy * (x ** -12 - x ** -6);
  const step = 0.002;
  let volume = 0;
  for (let r = step / 2; r < 4; r += step) {
    const repulsion = r < CUTOFF * sigma ? lennardJones(r / sigma) - lennardJones(CUTOFF) : 0;
    volume += 4 * Math.PI * r * r * Math.exp(-tetherEnergy(r) - repulsion) * step;
  }
  return volume;
}

function checked<Values extends Partial<Settings>>(values: Values): Values {
  createSettings(values);
  return values;
}

/**
 * A coupled system has its theory with it. Otherwise only the ratios of densities map, so C̄_A is 1. With
 * equilibrium kinetics ε and μ map too, and α is set so that C̄/ατ is the simulated number of sites in a binding volume.
 */
export function theoryFromSimulation(system: Settings, tau: number): Partial<TheorySettings> {
  if (system.coupled)
    return pick(
      system,
      THEORY_INPUT_KEYS.filter((key) => !['model', 'alpha', 'tau'].includes(key)),
    );
  const { chainsA, chainsB, chainLength, linkers, box, damping, epsilon, muA, muB } = system;
  if (!chainsA || !chainsB || !linkers)
    throw new InputError('The theory needs both polymers and some linkers.');
  const monomersA = chainsA * chainLength;
  const friction = roundTo(1 / damping, 4);
  const sitesInReach = (monomersA / box ** 3) * loneBindingVolume(system);
  return checked({
    coupled: false,
    cA: 1,
    cB: roundTo(chainsB / chainsA, 4),
    rho0: roundTo(linkers / monomersA, 4),
    lengthA: chainLength,
    lengthB: chainLength,
    gamma: friction,
    gammaA: friction,
    gammaB: friction,
    lambda: 2 * friction,
    ...(system.kinetics === 'equilibrium' && {
      epsilon,
      muA,
      muB,
      alpha: roundTo(1 / (tau * sitesInReach), 4),
    }),
  });
}

/** Whether the theory's parameters are those of a simulated system, or it has none to hold them to. */
export function describes(theory: TheorySettings, system: Settings): boolean {
  try {
    const mapped = theoryFromSimulation(system, theory.tau);
    return keysOf(mapped).every((key) => mapped[key] === theory[key]);
  } catch {
    return true;
  }
}
