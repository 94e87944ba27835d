import type { ForceField } from '../settings/simulation-parameters';
import { diagnoseBlowUp } from './blow-up';
import type { Engine } from './engine';

/** The soft core shrinks stage by stage, under strong friction that carries off the heat. */
const STAGES = [
  ...[1.05, 1, 0.95, 0.9, 0.85, 0.8, 0.75].map((core) => ({ core, damping: 0.1, steps: 100 })),
  { core: 0.7, damping: 0.3, steps: 300 },
];
const SAFE_TIMESTEP = 0.004;

/** Pushes overlapping beads apart, and leaves the system at kT = 1 under `field`. */
export function relax(engine: Engine, field: ForceField, onProgress?: (share: number) => void): void {
  STAGES.forEach(({ core, damping, steps }, stage) => {
    onProgress?.(stage / STAGES.length);
    engine.setForceField({ ...field, damping, timestep: SAFE_TIMESTEP }, core);
    if (engine.kernel.advance(steps) < steps) throw diagnoseBlowUp(engine, field, undefined);
  });
  engine.setForceField(field);
}
