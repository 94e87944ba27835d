import { wrap } from 'comlink';
import type { Connection } from './connection';
import type { RunHost } from './run-host';

/** Starts and ends run workers, which are reached through a port. */
export interface RunLender {
  lend(): Promise<{ id: number; port: MessagePort }>;
  end(id: number): void;
}

export async function borrowRunner(lender: RunLender): Promise<Connection<RunHost>> {
  const { id, port } = await lender.lend();
  const close = (): void => {
    port.close();
    lender.end(id);
  };
  return { api: wrap<RunHost>(port), close };
}
