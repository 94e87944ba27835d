// The browser keeps one study. A write is one transaction, so a failed one leaves the last whole.
import { openDB, type IDBPDatabase } from 'idb';

const [DATABASE, TABLE, KEY] = ['gelscope', 'study', 'current'];

export interface StoredStudy {
  /** As in a saved-run file, with its format version. */
  state: unknown;
  wasRunning: boolean;
}

async function withStore<Answer>(act: (database: IDBPDatabase) => Promise<Answer>): Promise<Answer> {
  const database = await openDB(DATABASE, 1, { upgrade: (created) => void created.createObjectStore(TABLE) });
  return act(database).finally(() => database.close());
}

export function loadStudy(): Promise<StoredStudy | undefined> {
  return withStore((database) => database.get(TABLE, KEY));
}

export async function storeStudy(study: StoredStudy): Promise<void> {
  await withStore((database) => database.put(TABLE, study, KEY));
}

export function forgetStudy(): Promise<void> {
  return withStore((database) => database.delete(TABLE, KEY));
}

export function describeStoreFailure(error: unknown): string {
  const { name } = error as Error;
  if (name === 'QuotaExceededError') return 'The browser’s storage is full.';
  return name === 'VersionError'
    ? 'The browser’s storage was set up by a newer Gelscope.'
    : 'The browser’s storage is unavailable.';
}
