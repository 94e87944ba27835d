import { createEndpoint, proxy, transfer } from 'comlink';
import { messageOf } from '../base/input-error';
import { connect, type Connection } from './connection';
import type { DataApi } from './data-api';
import type { RunHost } from './run-host';
import type { RunLender } from './run-lender';
import type { StudyHost } from './study-host';
import type { TheoryApi } from './theory-api';

type OnCrash = (reason: string) => void;

export function spawnTheory(onCrash: OnCrash): Connection<TheoryApi> {
  return connect(
    new Worker(new URL('./theory.worker.ts', import.meta.url), { type: 'module', name: 'theory' }),
    onCrash,
  );
}

export function spawnRun(onCrash: OnCrash): Connection<RunHost> {
  return connect(
    new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module', name: 'run' }),
    onCrash,
  );
}

/** The page starts the study's run workers for it, since Firefox can hang when one worker starts another. They all end together. */
export function spawnStudy(onCrash: OnCrash): Connection<StudyHost> {
  const runs: Connection<RunHost>[] = [];
  let open = true;
  const close = (): void => {
    open = false;
    for (const connection of [study, ...runs]) connection.close();
  };
  const crash: OnCrash = (reason) => {
    close();
    onCrash(reason);
  };
  const study = connect<StudyHost>(
    new Worker(new URL('./study.worker.ts', import.meta.url), { type: 'module', name: 'study' }),
    crash,
  );
  const lender: RunLender = {
    async lend() {
      if (!open) throw new Error('The study has ended.');
      const id = runs.push(spawnRun(crash)) - 1;
      const port = await runs[id].api[createEndpoint]();
      return transfer({ id, port }, [port]);
    },
    end: (id) => runs[id].close(),
  };
  study.api.borrowFrom(proxy(lender)).catch((error: unknown) => crash(messageOf(error)));
  return { api: study.api, close };
}

export function spawnData(onCrash: OnCrash): Connection<DataApi> {
  return connect(
    new Worker(new URL('./data.worker.ts', import.meta.url), { type: 'module', name: 'data' }),
    onCrash,
  );
}
