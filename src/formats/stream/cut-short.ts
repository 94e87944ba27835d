import { InputError } from '../../base/input-error';

/** Thrown after everything before the cut has been delivered. */
export class CutShortError extends InputError {
  constructor() {
    super('The compressed data stop before their end: the file is cut short.');
  }
}
