import type { Clock } from '../../base/clock';
import { Thrift } from '../../base/thrift';
import type { Study, StudyState } from './study';

/** Bytes. A state up to this size is quick to save, so a slow save means only that the machine is busy. */
const SMALL_STATE = 64e6;
/** Saving a larger one takes about one part in this many of the time. */
const PARTS = 20;

export interface CheckpointPlan {
  clock: Clock;
  /** Milliseconds before the first checkpoint, and between those of a small study. */
  first: number;
  interval: number;
  save(state: StudyState): Promise<void> | void;
  onFailure(error: unknown): void;
}

function bytesIn(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value !== 'object' || value === null) return 8;
  return Object.values(value).reduce((sum: number, part) => sum + bytesIn(part), 0);
}

/** Saves a running study again and again, whether or not the last try worked. Settles as `stopped` does. */
export async function checkpointUntil(
  stopped: Promise<unknown>,
  study: Pick<Study, 'ready' | 'state'>,
  { clock, first, interval, save, onFailure }: CheckpointPlan,
): Promise<void> {
  const thrift = new Thrift({ parts: PARTS, shortest: interval });
  const ended = stopped.then(() => false);
  const outlasts = (wait: number): Promise<boolean> => {
    let cancel: () => void;
    const due = new Promise<boolean>((resolve) => (cancel = clock.after(wait, () => resolve(true))));
    return Promise.race([ended, due]).finally(() => cancel());
  };
  for (let wait = first, isSmall = true; await outlasts(wait);) {
    // Building the system is no part of a checkpoint's cost.
    await study.ready();
    const started = clock.now();
    try {
      const state = await study.state();
      isSmall = bytesIn(state) <= SMALL_STATE;
      await save(state);
    } catch (error) {
      onFailure(error);
    }
    wait = isSmall ? interval : thrift.waitAfter(clock.now() - started);
  }
}
