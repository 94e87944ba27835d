import { sum } from '../numerics/arrays';
import type { ForceField } from '../settings/mixture';
import { diagnoseBlowUp } from './blow-up';
import type { Engine, Evaluation } from './engine';

/** The soft core shrinks stage by stage, under strong friction that carries off the heat. */
const STAGES = [
  ...[1.05, 1, 0.95, 0.9, 0.85, 0.8, 0.75].map((core) => ({ core, damping: 0.1, steps: 100 })),
  { core: 0.7, damping: 0.3, steps: 300 },
];
const SAFE_TIMESTEP = 0.004;

function cooled(field: ForceField, damping: number): ForceField {
  return {
    ...field,
    dampingA: damping,
    dampingB: damping,
    dampingX: damping,
    linkerTemperature: 1,
    timestep: SAFE_TIMESTEP,
  };
}

/** Pushes overlapping beads apart, and leaves the system at kT = 1 under `field`. */
export function relax(engine: Engine, field: ForceField, onProgress?: (share: number) => void): void {
  STAGES.forEach(({ core, damping, steps }, stage) => {
    onProgress?.(stage / STAGES.length);
    engine.setForceField(cooled(field, damping), core);
    if (engine.kernel.advance(steps) < steps) throw diagnoseBlowUp(engine, field, undefined);
  });
  engine.setForceField(field);
}

/** The first stages are overdamped, so that no force, however large, gives a bead much speed. */
const SETTLING = [0.01, 0.03, 0.1, 0.1, 0.1, 0.2];
const SETTLING_STEPS = 150;
/** In kT: for each particle, and for the whole system. A sudden gain of less is left to the thermostat. */
const HARMLESS_GAIN = { each: 0.3, total: 1000 };
/** In kT/σ. Beads at kT = 1 feel up to about half of this. */
const HARMLESS_FORCE = 400;

export function potentialEnergy({ energy }: Evaluation): number {
  return sum(Object.values(energy));
}

/** Carries off the strain that new forces, or a start made for others, have put into a mixture with soft cores. */
export function settle(engine: Engine, field: ForceField, energyBefore = Infinity): void {
  const harmless = Math.min(HARMLESS_GAIN.each * engine.particles, HARMLESS_GAIN.total);
  const strongest = HARMLESS_FORCE * Math.max(field.linkerTemperature, 1);
  const after = engine.evaluate();
  const isCalm =
    potentialEnergy(after) - energyBefore < harmless &&
    after.forces.every((force) => Math.abs(force) < strongest);
  if (isCalm) return;
  for (const damping of SETTLING) {
    engine.setForceField(cooled(field, damping));
    if (engine.kernel.advance(SETTLING_STEPS) < SETTLING_STEPS)
      throw diagnoseBlowUp(engine, field, undefined);
  }
  engine.setForceField(field);
}
