// The browser keeps one study. A write is one transaction, so a failed one leaves the last whole.
import { openDB, type IDBPDatabase } from 'idb';

const [DATABASE, TABLE, KEY] = ['gelscope', 'study', 'current'];

export interface StoredStudy {
  /** As in a saved-run file, with its format version. */
  state: unknown;
  wasRunning: boolean;
}

export interface StudyStore {
  load(): Promise<StoredStudy | undefined>;
  save(study: StoredStudy): Promise<unknown>;
  forget(): Promise<void>;
}

async function withStore<Answer>(act: (database: IDBPDatabase) => Promise<Answer>): Promise<Answer> {
  const database = await openDB(DATABASE, 1, { upgrade: (created) => void created.createObjectStore(TABLE) });
  return act(database).finally(() => database.close());
}

export const BROWSER_STORE: StudyStore = {
  load: () => withStore((database) => database.get(TABLE, KEY)),
  save: (study) => withStore((database) => database.put(TABLE, study, KEY)),
  forget: () => withStore((database) => database.delete(TABLE, KEY)),
};

export function describeStoreFailure(error: unknown): string {
  const { name } = error as Error;
  if (name === 'QuotaExceededError') return 'The browser’s storage is full.';
  return name === 'VersionError'
    ? 'The browser’s storage was set up by a newer Gelscope.'
    : 'The browser’s storage is unavailable.';
}
