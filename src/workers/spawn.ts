import { connect, type Connection } from './connection';
import type { RunHost } from './run-host';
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
