import type { Activity } from '../run/observables/activity';
import type { Estimate } from '../run/observables/means';

export interface ActiveStress extends Estimate {
  verdict: 'contractile' | 'extensile' | 'unresolved';
}

/** In standard errors. */
const RESOLVED = 3;

/** The isotropic stress that activity adds, in kT/σ³: the twin's pressure less the active one. It is positive in tension. */
export function activeStress({ pressure }: Activity, { pressure: passive }: Activity): ActiveStress {
  const value = passive.value - pressure.value;
  const error = Math.hypot(passive.error, pressure.error);
  const isResolved = Math.abs(value) > RESOLVED * error;
  return { value, error, verdict: !isResolved ? 'unresolved' : value > 0 ? 'contractile' : 'extensile' };
}
