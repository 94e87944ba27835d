import { wrap, type Remote } from 'comlink';

/** A worker and its typed interface. */
export interface Connection<Api> {
  api: Remote<Api>;
  /** Ends the worker at once. Calls in progress never settle. */
  close(): void;
}

export function connect<Api>(worker: Worker, onCrash: (reason: string) => void): Connection<Api> {
  worker.addEventListener('error', (event) => onCrash(event.message || 'it could not be loaded'));
  return { api: wrap<Api>(worker), close: () => worker.terminate() };
}
