import { errorsForDifference } from '../../analysis/scatter';
import type { Activity } from '../run/observables/activity';
import type { Estimate } from '../run/observables/means';

export interface ActiveStress extends Estimate {
  verdict: 'contractile' | 'extensile' | 'unresolved';
}

/** In standard errors. */
const RESOLVED = 3;

/** The isotropic stress that activity adds, in kT/σ³: the twin's pressure less the active one. It is positive in tension. */
export function activeStress(active: Activity, twin: Activity): ActiveStress {
  const both = [active, twin].map(({ pressure, replicas }) => ({ ...pressure, replicas }));
  const [pressure, passive] = both;
  const value = passive.value - pressure.value;
  const error = Math.hypot(passive.error, pressure.error);
  const isResolved = Math.abs(value) > errorsForDifference(RESOLVED, both) * error;
  return { value, error, verdict: !isResolved ? 'unresolved' : value > 0 ? 'contractile' : 'extensile' };
}
