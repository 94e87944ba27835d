import { InputError } from '../../base/input-error';
import type { Frame, Warn } from './frame';
import { checkFrameChoice, type FrameChoice } from './frame-choice';
import { Sequence, type Plan } from './sequence';
import { Ticks } from './ticks';
import type { Trajectory } from './trajectory';
import type { ReadOptions } from './velocities';

export function planFor(choice: FrameChoice): Plan {
  checkFrameChoice(choice);
  return { first: choice.first ?? 1, last: choice.last ?? Infinity };
}

export interface Reader<Listener> extends ReadOptions {
  /** Whether particles of this type must be in every frame. */
  follows(type: string): boolean;
  /** Called at the first frame of each pass. What it returns hears of every frame that is kept. */
  start(sequence: Sequence, plan: Plan): Listener;
  onProgress?(share: number): void;
}

/** Reads a run once, and again with a better plan only if that pass finds something odd. */
export async function readRun<Listener extends { add(frame: Frame): void }>(
  trajectory: Trajectory,
  plan: Plan,
  reader: Reader<Listener>,
): Promise<{ listener: Listener; plan: Plan; warnings: string[] }> {
  const warnings: string[] = [];
  const warn: Warn = (warning) => void warnings.push(warning);
  const ticks = new Ticks(trajectory.first);
  let pass: { sequence: Sequence; listener: Listener } | undefined;
  let number = 0;
  for await (const [frame, file] of trajectory.frames(warn, reader.onProgress, reader)) {
    const tick = ticks.of(frame);
    if (++number < plan.first) continue;
    if (!pass) {
      const sequence = new Sequence(frame, plan, reader.follows);
      pass = { sequence, listener: reader.start(sequence, plan) };
    }
    const at = { file, number, step: frame.step, time: frame.time };
    if (pass.sequence.take(frame, at, tick, ticks.wasReset)) pass.listener.add(frame);
    if (number >= plan.last || pass.sequence.isSettled) break;
  }
  if (!pass) throw new InputError(`The first frame is to be ${plan.first}, but the run has only ${number}.`);
  const revision = pass.sequence.revision();
  if (revision) {
    pass = undefined;
    return readRun(trajectory, revision, reader);
  }
  pass.sequence.report(warn);
  return { listener: pass.listener, plan, warnings };
}
