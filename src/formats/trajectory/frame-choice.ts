import { InputError } from '../../base/input-error';

/** Which frames to analyse. They are numbered from 1, as they stand in the files. */
export interface FrameChoice {
  first?: number;
  last?: number;
  /** Analyse every so many of those. */
  stride?: number;
}

export function checkFrameChoice({ first, last, stride }: FrameChoice): void {
  for (const [name, value] of Object.entries({ first, last, stride })) {
    if (value !== undefined && !(Number.isSafeInteger(value) && value >= 1))
      throw new InputError(`${name} must be a whole number, 1 or more, not ${value}.`);
  }
  if (first && last && last < first)
    throw new InputError(`The last frame, ${last}, comes before the first, ${first}.`);
}

/** How to take either side of a break that comes just before this frame. */
export function eitherSide(frame: number): string {
  return `Choose ${frame} as the first frame (--first ${frame}) to take what follows, or ${frame - 1} as the last to take what came before.`;
}
