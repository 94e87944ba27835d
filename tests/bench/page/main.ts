import { wrap } from 'comlink';

globalThis.bench = wrap(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
