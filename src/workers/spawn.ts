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

/** A helper that fails is no crash: its run goes on alone. Returns the port through which it takes orders. */
function spawnHelper(started: Worker[]): MessagePort {
  const helper = new Worker(new URL('./helper.worker.ts', import.meta.url), {
    type: 'module',
    name: 'helper',
  });
  const { port1, port2 } = new MessageChannel();
  helper.addEventListener('error', (event) => event.preventDefault());
  helper.postMessage(null, [port1]);
  started.push(helper);
  return port2;
}

/** Its helpers end with it. */
export function spawnRun(onCrash: OnCrash): Connection<RunHost> {
  const helpers: Worker[] = [];
  let open = true;
  const close = (): void => {
    open = false;
    run.close();
    for (const helper of helpers) helper.terminate();
  };
  const run = connect<RunHost>(
    new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module', name: 'run' }),
    (reason) => {
      close();
      onCrash(reason);
    },
  );
  const hire = (count: number): MessagePort[] => {
    const ports = Array.from({ length: open ? count : 0 }, () => spawnHelper(helpers));
    return transfer(ports, ports);
  };
  void run.api.hireFrom(proxy(hire));
  // One core is left for drawing, unless that would leave the run with no second.
  const cores = navigator.hardwareConcurrency;
  void run.api.allowThreads(cores > 2 ? cores - 1 : cores);
  return { api: run.api, close };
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
