// Theory parameters and simulated systems that stand for each other. For k·R_g ≪ 1 the bare polymer
// spectrum is that of a chain of L beads with friction γ at kT = 1, and λ = 2γkT.
import { roundTo } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import type { Settings } from '../../settings/settings';
import type { SimulationSettings } from '../../settings/simulation-parameters';
import type { TheorySettings } from '../../settings/theory-parameters';
import { createSettings } from '../../settings/validate';
import { CUTOFF, pairSize, tetherEnergy } from '../../simulation/constants';
import { checkComposition } from '../../simulation/limits';

/** ∫ exp(−U_tether − U_pair) d³r for a bead beside a lone monomer: the theory's 1/ατ. */
export function bindingVolume({
  linkerSize,
  pairEnergy,
}: Pick<SimulationSettings, 'linkerSize' | 'pairEnergy'>): number {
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
 * Only the ratios of densities map, so C̄_A is 1. With equilibrium kinetics ε and μ map too, and α is
 * set so that C̄/ατ is the simulated number of sites in a binding volume.
 */
export function theoryFromSimulation(system: SimulationSettings, tau: number): Partial<TheorySettings> {
  const { chainsA, chainsB, chainLength, linkers, box, damping, epsilon, muA, muB } = system;
  if (!chainsA || !chainsB || !linkers)
    throw new InputError('The theory needs both polymers and some linkers.');
  const monomersA = chainsA * chainLength;
  const friction = roundTo(1 / damping, 4);
  const sitesInReach = (monomersA / box ** 3) * bindingVolume(system);
  return checked({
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

/** Keeps the box and, as nearly as whole chains allow, the number of monomers. */
export function simulationFromTheory(settings: Settings): {
  values: Partial<Settings>;
  compromises: string[];
} {
  const { cA, cB, rho0, lengthA, lengthB, gamma, gammaA, gammaB, lambda } = settings;
  const monomers = (settings.chainsA + settings.chainsB) * settings.chainLength;
  const chainLength = Math.round((lengthA + lengthB) / 2);
  const [chainsA, chainsB] = [cA, cB].map((density) =>
    Math.max(1, Math.round((monomers * density) / (cA + cB) / chainLength)),
  );
  const linkers = Math.round((rho0 / (cA + cB)) * (chainsA + chainsB) * chainLength);
  const friction = (gammaA + gammaB) / 2;
  const values = checked({
    chainsA,
    chainsB,
    chainLength,
    linkers,
    damping: roundTo(1 / friction, 4),
    kinetics: 'equilibrium' as const,
  });
  checkComposition({ ...settings, ...values });
  const differs = (a: number, b: number): boolean => Math.abs(a / b - 1) > 0.05;
  const compromises = [
    differs(lengthA, lengthB) &&
      `All chains have one length, so they take the mean of the two, ${chainLength}.`,
    (differs(gammaA, gammaB) || differs(gamma, friction)) &&
      'All beads have one friction, so they take the mean of the polymers’ two.',
    differs(lambda, 2 * friction) &&
      `The simulation is at kT = 1, which means λ = ${roundTo(2 * friction, 3)}, not ${lambda}.`,
    differs(chainsA / chainsB, cA / cB) &&
      `Whole chains give A and B only the ratio ${chainsA} : ${chainsB}.`,
  ];
  return { values, compromises: compromises.filter((text) => text !== false) };
}
