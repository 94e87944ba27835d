// The paper's analysis of a finished study: each of its runs goes on, and is measured as Dynasor would.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { fileSource } from '../../src/cli/files';
import { range } from '../../src/numerics/arrays';
import { controlOf } from '../../src/settings/activity';
import { seedOf } from '../../src/workflows/study/replicas';
import { readStudyState } from '../../src/workflows/study/state-file';
import { runsByReplica } from '../../src/workflows/study/study';

/** As in the paper: every tenth step, in 50 shells and 100 lags. */
const DYNASOR = { convention: 'dynasor', shells: 50, discard: 0, measureStress: false };

/** For each replica in the checkpoint, the spectra of its linked run and of its control over this many more steps. */
export async function dynasorSpectra(checkpoint, steps) {
  const state = await readStudyState(fileSource(checkpoint));
  const queue = runsByReplica(state).flatMap((runs, replica) =>
    runs.map(({ simulation }, n) => ({ simulation, replica, n })),
  );
  const spectra = range(state.settings.replicas).map(() => []);
  async function work() {
    const thread = new Worker('./dist/node/run-thread.js');
    const runner = wrap(nodeEndpoint(thread));
    while (queue.length > 0) {
      const { simulation, replica, n } = queue.shift();
      const settings = { ...state.settings, ...DYNASOR, seed: seedOf(state.settings.seed, replica) };
      await runner.start(n ? controlOf(settings) : settings, {
        from: simulation.configuration,
        branch: 3 + n,
      });
      await runner.runTo(steps);
      spectra[replica][n] = (await runner.result()).spectra;
    }
    await thread.terminate();
  }
  await Promise.all(range(Math.min(availableParallelism(), queue.length)).map(work));
  return spectra;
}
