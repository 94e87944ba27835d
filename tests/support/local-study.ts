import { Study } from '../../src/workflows/study/study';
import { RunHost } from '../../src/workers/run-host';
import { SMALL } from './systems';

export const SHORT_STUDY = {
  ...SMALL,
  equilibrate: 2000,
  settle: 6000,
  measure: 12_000,
  shells: 6,
  vectorsPerShell: 8,
};

/** A runner on this thread, whose answers are copied as a worker's would be. */
function localRunner() {
  const host = new RunHost();
  return new Proxy(host, {
    get:
      (_, method) =>
      async (...args) =>
        structuredClone(await host[method](...structuredClone(args))),
  });
}

export function localStudy(origin, runners = 2) {
  return new Study(origin, Array.from({ length: runners }, localRunner));
}

export async function finished(origin, runners = 2) {
  const study = localStudy(origin, runners);
  await study.run();
  return study;
}
