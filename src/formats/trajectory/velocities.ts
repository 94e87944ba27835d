// What the readers share for velocities, which they parse only when asked to.
import { InputError } from '../../base/input-error';

export interface ReadOptions {
  velocities?: boolean;
}

/** The positions can be analysed all the same. */
export class NoVelocitiesError extends InputError {
  constructor(reason: string) {
    super(`Currents need velocities, and ${reason}.`);
  }
}
