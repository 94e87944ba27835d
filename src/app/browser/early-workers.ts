// A worker gets its first message only once the page's thread has seen it start. So the first ones start before the
// page's own code runs, and then work while that thread is busy.
import { headStart } from '../../workers/head-start';
import * as workers from '../../workers/spawn';

/** Milliseconds. Over a network the page's code takes longer than this to arrive anyway. */
const PATIENCE = 150;

// An address that names no view opens Explore, which shows a run.
const run = location.hash.includes('view=') ? undefined : headStart(workers.spawnRun);

export const spawnRun = run?.spawn ?? workers.spawnRun;
export const spawnTheory = headStart(workers.spawnTheory).spawn;

export function whenWorkersListen(): Promise<unknown> {
  // A worker with no system has nothing to pause, but it answers.
  return Promise.race([run?.spare?.api.pause(), new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
}
