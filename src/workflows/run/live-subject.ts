import type { Shell } from '../../analysis/shells';
import { speciesCounts } from '../../model/configuration';
import { cellOf } from '../../model/shape';
import { mixtureOf } from '../../settings/mixture';
import type { Settings } from '../../settings/settings';
import type { Simulation } from '../../simulation/simulation';
import type { Subject, Velocities } from './observable';

/** Five samples to a period of a chain's fastest vibration, and eight to a damping time. */
const VELOCITY_INTERVAL = 0.02;
const SAMPLES_IN_DAMPING = 8;

/**
 * The stored velocities have the exact temperature in stiff bonds too, and need no forces. That they lag
 * the positions by half a step changes an equilibrium correlation only in the second order of the step.
 */
function velocitiesOf({ engine }: Simulation, settings: Settings): Velocities {
  const { dampingA, dampingB, dampingX, timestep } = mixtureOf(settings);
  const interval = Math.min(VELOCITY_INTERVAL, Math.min(dampingA, dampingB, dampingX) / SAMPLES_IN_DAMPING);
  let values: Float32Array | undefined;
  return {
    every: Math.max(1, Math.round(interval / timestep)),
    read: () => (values = engine.halfStepVelocities(values)),
    thermal: () => [1, 1, 1],
  };
}

/** A simulation as its observables see it. They share one reading of the positions at each step. */
export function liveSubject(simulation: Simulation, settings: Settings, shells: Shell[]): Subject {
  const { sampleEvery, timestep } = settings;
  const { topology, shape, particles } = simulation.engine;
  const positions = new Int32Array(3 * particles);
  let readAt = -1;
  return {
    simulation,
    cell: cellOf(shape),
    counts: speciesCounts(topology),
    shells,
    sampleEvery,
    interval: sampleEvery * timestep,
    bursts: true,
    velocities: velocitiesOf(simulation, settings),
    positions() {
      if (readAt !== simulation.step) simulation.engine.positions(positions);
      readAt = simulation.step;
      return positions;
    },
  };
}
