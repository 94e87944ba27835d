import { Worker } from 'node:worker_threads';

const HELPER = new URL('../../dist/node/helper-thread.js', import.meta.url);

/** Real threads, from the built command line. They do not keep the process alive. */
export function startHelpers(count, file = HELPER) {
  return Array.from({ length: count }, () => {
    const helper = new Worker(file);
    helper.unref();
    return helper;
  });
}
