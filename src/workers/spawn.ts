import { connect, type Connection } from './connection';
import type { DataApi } from './data-api';
import type { StudyHost } from './study-host';
import type { TheoryApi } from './theory-api';

type OnCrash = (reason: string) => void;

export function spawnTheory(onCrash: OnCrash): Connection<TheoryApi> {
  return connect(
    new Worker(new URL('./theory.worker.ts', import.meta.url), { type: 'module', name: 'theory' }),
    onCrash,
  );
}

export function spawnStudy(onCrash: OnCrash): Connection<StudyHost> {
  return connect(
    new Worker(new URL('./study.worker.ts', import.meta.url), { type: 'module', name: 'study' }),
    onCrash,
  );
}

export function spawnData(onCrash: OnCrash): Connection<DataApi> {
  return connect(
    new Worker(new URL('./data.worker.ts', import.meta.url), { type: 'module', name: 'data' }),
    onCrash,
  );
}
