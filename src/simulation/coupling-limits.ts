// The theory answers for any values. These are the ones that the particles can follow.
import { formatNumber } from '../base/decimal';
import { InputError } from '../base/input-error';
import { compositionOf, linkerTemperature, UNIT_DENSITY } from '../settings/mixture';
import type { Settings } from '../settings/settings';

/** Hotter linkers could tear a chain's bonds. */
const MAX_TEMPERATURE = 20;
/** Beyond this, monomers swell into their second neighbours. */
const MAX_REPULSION = 8;
const MAX_STIFFNESS = 100;
/** Friction times the time step. At this value, diffusion is 2 % too fast. */
const MAX_DRAG = 0.5;

function refuse(what: string, value: number, limit: number, cure: string): void {
  if (value > limit * (1 + 1e-9))
    throw new InputError(
      `The particles cannot follow ${what} = ${formatNumber(value)}: the limit is ${formatNumber(limit)}. ${cure}.`,
    );
}

export function checkCoupledForces(settings: Settings): void {
  if (!settings.coupled) return;
  const { v, kappa, gamma, gammaA, gammaB, timestep } = settings;
  refuse('linkers at kT = λ/2γ', linkerTemperature(settings), MAX_TEMPERATURE, 'Lower λ, or raise γ');
  refuse('v', v, MAX_REPULSION, 'Lower the repulsion');
  refuse('κ', kappa, MAX_STIFFNESS, 'Lower the linker stiffness');
  refuse(
    'a friction γ',
    Math.max(gamma, gammaA, gammaB),
    MAX_DRAG / timestep,
    'Lower it, or shorten the time step',
  );
}

/** The theory has all three species, so the box must too. */
export function checkCoupledCounts(settings: Settings): void {
  if (!settings.coupled) return;
  const { chainsA, chainsB, beadsA, beadsB, linkers } = compositionOf(settings);
  const species = [
    [chainsA, `A chain of ${beadsA} beads`, beadsA / settings.cA],
    [chainsB, `B chain of ${beadsB} beads`, beadsB / settings.cB],
    [linkers, 'linker', 1 / settings.rho0],
  ] as const;
  const missing = species.find(([count]) => count === 0);
  if (!missing) return;
  const edge = Math.ceil(Math.cbrt(missing[2] / UNIT_DENSITY));
  throw new InputError(
    `At this density the box holds not one ${missing[1]}. Raise the density, or use a box of at least ${edge}.`,
  );
}
