import { Worker } from 'node:worker_threads';
import { range } from '../numerics/arrays';

/** They do not keep the program alive, and one that fails leaves its run to go on alone. */
export function startHelpers(count: number): Worker[] {
  return range(count).map(() => {
    const helper = new Worker(new URL(/* @vite-ignore */ './helper-thread.js', import.meta.url));
    helper.on('error', ({ message }) =>
      console.error(`Warning: A thread stopped (${message}). The run goes on without it.`),
    );
    helper.unref();
    return helper;
  });
}
