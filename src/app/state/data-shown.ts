// Apart from the code that opens files, which loads only when it is needed.
import { create } from 'zustand';

interface DataStore {
  /** Which kind of data was opened last. */
  shown?: 'trajectory' | 'measured';
  opening?: boolean;
}

export const useData = create<DataStore>(() => ({}));
