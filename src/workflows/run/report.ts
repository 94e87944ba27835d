import { countLinks, type LinkCounts } from '../../analysis/link-counts';
import { persistenceLength } from '../../analysis/persistence';
import type { Simulation } from '../../simulation/simulation';

/** A simulation at one instant. */
export interface Report {
  step: number;
  /** The kinetic temperature ⟨m v²⟩/3 of all particles. The chains' thermostat is at 1. */
  temperature: number;
  /** −⟨bond length⟩ / ln⟨cos θ⟩ over all chains, in σ; NaN if they have no angles. */
  persistenceLength: number;
  /** Links formed so far. */
  bindings: number;
  /** The net number of motor steps towards plus ends so far. Absent while it is 0. */
  walked?: number;
  /** How many linkers are free, are bound at one end, or join A to A, A to B or B to B. */
  linkers: LinkCounts;
}

export function reportOn(simulation: Simulation): Report {
  const state = simulation.engine.configuration();
  return {
    step: simulation.step,
    temperature: simulation.temperature(),
    persistenceLength: persistenceLength(state),
    bindings: simulation.book.bindings,
    ...(simulation.book.walked !== 0 && { walked: simulation.book.walked }),
    linkers: countLinks(state),
  };
}
