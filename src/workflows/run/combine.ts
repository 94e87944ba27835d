import { meanWithError } from '../../analysis/scatter';
import { eachObservable } from './observables/list';
import type { RunResult } from './run';
import type { Oscillation, StressCurve } from './stress-curve';

function combineOscillations(all: Oscillation[]): Oscillation {
  const [storage, loss] = (['storage', 'loss'] as const).map((part) =>
    meanWithError(all.map((own) => own[part])),
  );
  return {
    omega: all[0].omega,
    cycles: Math.min(...all.map(({ cycles }) => cycles)),
    storage: storage.value,
    storageError: storage.error,
    loss: loss.value,
    lossError: loss.error,
  };
}

/** Each interval is averaged over the replicas that have reached it, so that a torn network keeps its whole curve. */
function combineCurves(curves: StressCurve[]): StressCurve {
  const intervals = new Map<number, { strain: number; stresses: number[] }>();
  for (const { time, strain, stress } of curves) {
    time.forEach((at, n) => {
      if (!intervals.has(at)) intervals.set(at, { strain: strain[n], stresses: [] });
      intervals.get(at)!.stresses.push(stress[n]);
    });
  }
  const time = [...intervals.keys()].toSorted((a, b) => a - b);
  const stress = time.map((at) => meanWithError(intervals.get(at)!.stresses));
  const cycled = curves.flatMap(({ oscillation }) => oscillation ?? []);
  return {
    mode: curves[0].mode,
    time,
    strain: time.map((at) => intervals.get(at)!.strain),
    stress: stress.map(({ value }) => value),
    stressError: stress.map(({ error }) => error),
    ...(cycled.length === curves.length && { oscillation: combineOscillations(cycled) }),
  };
}

/**
 * One result from the same run of several replicas. The report, the history and the gel point are the first's.
 * While the study runs, a replica counts once it has everything that the first has.
 */
export function combineResults(results: readonly RunResult[]): RunResult {
  const [first] = results;
  const measured = eachObservable().filter(([name]) => first[name]);
  const members = results.filter(
    (result) =>
      // Averages that began at another step are those of another stage of the deformation.
      result.means?.from === first.means?.from &&
      (result.curve || !first.curve) &&
      measured.every(([name]) => result[name]),
  );
  if (members.length < 2) return first;
  return {
    ...first,
    ...Object.fromEntries(
      measured.map(([name, { combine }]) => [name, combine(members.map((member) => member[name]))]),
    ),
    ...(first.curve && { curve: combineCurves(members.map(({ curve }) => curve!)) }),
    replicas: members.length,
  };
}
