// What a protocol will do to a box, for those who ask without running it.
import type { Shape } from '../model/shape';
import type { Settings } from '../settings/settings';
import { Deformer, type Leg } from './deformer';

/** Undefined by hand. */
export function plannedLeg(settings: Settings, { box, tilt }: Shape): Leg | undefined {
  const deformer = new Deformer({ box, tilt });
  deformer.follow(settings, 0);
  return deformer.state.legs[0];
}

/** The most by which a leg lengthens any line. */
export function drawRatio({ mode, to, period }: Leg): number {
  if (mode === 'shear') return Math.abs(to) / 2 + Math.hypot(1, to / 2);
  return Math.exp(period ? Math.abs(to) : Math.max(to, -to / 2));
}
