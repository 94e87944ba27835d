import { proxy } from 'comlink';
import type { Connection } from '../../workers/connection';
import type { DataApi } from '../../workers/data-api';
import { spawnData } from '../../workers/spawn';

export type DataWorker = Connection<DataApi>['api'];

export interface Task<Result> {
  /** Never settles if the task is cancelled. */
  result: Promise<Result>;
  cancel(): void;
}

/** Runs work on a data worker of its own. Ending the worker cancels at once, and frees all that it held. */
export function startTask<Result>(
  work: (worker: DataWorker, report: (share: number) => void) => Promise<Result>,
  onProgress?: (share: number) => void,
): Task<Result> {
  let isLive = true;
  let cancel!: () => void;
  const result = new Promise<Result>((resolve, reject) => {
    const { api, close } = spawnData((reason) => reject(new Error(`The work stopped: ${reason}.`)));
    cancel = () => {
      isLive = false;
      close();
    };
    work(
      api,
      proxy((share: number) => void (isLive && onProgress?.(share))),
    )
      .then(resolve, reject)
      .finally(cancel);
  });
  return { result, cancel };
}
