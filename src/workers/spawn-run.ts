import { connect, type Connection } from './connection';
import type { RunHost } from './run-host';

// Apart from spawn.ts, which the study's worker cannot import without bundling itself.
export function spawnRun(onCrash: (reason: string) => void): Connection<RunHost> {
  return connect(
    new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module', name: 'run' }),
    onCrash,
  );
}
