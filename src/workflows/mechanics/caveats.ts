import { isDriven, mixtureOf } from '../../settings/mixture';
import type { Settings } from '../../settings/settings';

/** G(t) follows from the stress's fluctuations only in equilibrium. */
export function rheologyCaveats(settings: Settings): string[] {
  if (isDriven(settings))
    return [
      'The linkers are hotter or colder than the chains, so the stress’s fluctuations do not give G(t), the moduli or the viscosity. Deform the box to measure them.',
    ];
  return mixtureOf(settings).kinetics === 'reacter'
    ? ['Reacter kinetics are not quite in equilibrium, so G(t) and what follows from it are approximate.']
    : [];
}
