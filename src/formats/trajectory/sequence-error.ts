import { formatNumber } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import type { Frame } from './frame';

/** Says why frames cannot be analysed as one run, though each is sound. */
export class SequenceError extends InputError {}

/** Where a frame is to be found. */
export interface Place extends Pick<Frame, 'step' | 'time'> {
  file: string;
  /** From 1, counted through all the files. */
  number: number;
}

export function nameOf({ step, time, number }: Place): string {
  if (step !== undefined) return `step ${step}`;
  return time === undefined ? `frame ${number}` : `time ${formatNumber(time, 9)}`;
}

/** An @ in the reason stands for the place. */
export function refuse(place: Place, reason: string): never {
  throw new SequenceError(`${place.file}: ${reason.replace('@', `at ${nameOf(place)}`)}`);
}
