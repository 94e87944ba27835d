import { expose, wrap, type Remote } from 'comlink';

/** A worker and its typed interface. */
export interface Connection<Api> {
  api: Remote<Api>;
  /** Ends the worker at once. Calls in progress never settle, so nothing acts on their answers. */
  close(): void;
}

/** Calls `onCrash` once if the worker throws, fails to load or is killed. */
export function connect<Api>(worker: Worker, onCrash: (reason: string) => void): Connection<Api> {
  let open = true;
  const close = (): void => {
    open = false;
    worker.terminate();
  };
  const crash = (reason: string): void => {
    if (!open) return;
    close();
    onCrash(reason);
  };
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    crash(event.message || 'its worker could not be loaded');
  });
  worker.addEventListener('message', ({ data }) => {
    if (data?.lifeLock) void navigator.locks.request(data.lifeLock, () => crash('its worker was ended'));
  });
  return { api: wrap<Api>(worker), close };
}

/** The worker's side. A killed worker sends no event, but it does let go of a lock. */
export function serve(api: object): void {
  expose(api);
  if (!navigator.locks) return;
  const lifeLock = crypto.randomUUID();
  navigator.locks
    .request(lifeLock, () => new Promise(() => postMessage({ lifeLock })))
    .catch(() => undefined);
}
