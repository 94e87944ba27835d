import { differ, type Key, type Settings } from './settings';

const READ: Record<Settings['protocol'], Key[]> = {
  hand: [],
  ramp: ['strain', 'strainRate', 'deformAfter'],
  step: ['strain', 'deformAfter'],
  oscillation: ['strain', 'strainPeriod', 'deformAfter'],
};

/** The settings that the chosen protocol reads. */
export function protocolKeys({ protocol }: Pick<Settings, 'protocol'>): Key[] {
  return ['deformation', 'protocol', ...READ[protocol]];
}

/** Whether a box that follows `a` must start again to follow `b`. Its plan is in steps, so a new time step undoes it too. */
export function protocolsDiffer(a: Settings, b: Settings): boolean {
  return differ(a, b, [...protocolKeys(b), 'timestep']);
}
