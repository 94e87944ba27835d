import { connect, type Connection } from './connection';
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
