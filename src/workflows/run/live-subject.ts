import type { Shell } from '../../analysis/shells';
import { speciesCounts } from '../../model/configuration';
import { cellOf } from '../../model/shape';
import type { Settings } from '../../settings/settings';
import type { Simulation } from '../../simulation/simulation';
import type { Subject } from './observable';

/** A simulation as its observables see it. They share one reading of the positions at each step. */
export function liveSubject(
  simulation: Simulation,
  { sampleEvery, timestep }: Settings,
  shells: Shell[],
): Subject {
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
    positions() {
      if (readAt !== simulation.step) simulation.engine.positions(positions);
      readAt = simulation.step;
      return positions;
    },
  };
}
