import type { Shell } from '../../analysis/shells';
import type { AnalysisSettings } from '../../settings/analysis-parameters';
import { toAveragesState, toSamplerStates, type AveragesState } from './averages-state';
import type { Measurement, Observable, Progress, Subject } from './observable';
import { eachObservable, type ObservableName, type Results } from './observables/list';

interface Active extends Measurement<unknown, unknown> {
  progress: Progress;
}

function wantedObservables(settings: AnalysisSettings): [ObservableName, Observable][] {
  return eachObservable().filter(([, { isWanted }]) => isWanted?.(settings) ?? true);
}

export function checkObservables(settings: AnalysisSettings, shells: readonly Shell[]): void {
  for (const [, { check }] of wantedObservables(settings)) check?.(settings, shells);
}

function dueAt({ sampler, progress }: Active): number {
  return sampler ? progress.firstStep + progress.nextSample * sampler.every : Infinity;
}

/** The wanted observables of one subject, each sampled at its own steps. */
export class Averages {
  private readonly active = new Map<ObservableName, Active>();

  /** Observables that `before` has go on, and the others begin at `firstStep`. `before` is left as it is. */
  constructor(
    readonly subject: Subject,
    settings: AnalysisSettings,
    firstStep: number,
    before?: Averages,
  ) {
    for (const [name, { start }] of wantedObservables(settings)) {
      const kept = before?.active.get(name);
      const measurement = kept ?? start(subject, settings);
      const progress = kept?.progress ?? { firstStep, nextSample: 0, lastSample: -1 };
      if (measurement) this.active.set(name, { ...measurement, progress });
    }
  }

  /** The step at which `sample` must next be called. */
  get nextStep(): number {
    return Math.min(...Array.from(this.active.values(), dueAt));
  }

  /** Takes the samples that are due at this step. */
  sample(step: number): void {
    for (const entry of this.active.values()) {
      const { sampler, progress } = entry;
      if (!sampler || dueAt(entry) !== step) continue;
      const sample = progress.nextSample;
      sampler.add(sample);
      progress.lastSample = sample;
      progress.nextSample = sampler.nextNeeded?.(sample + 1) ?? sample + 1;
    }
  }

  result<Name extends ObservableName>(name: Name): Results[Name] {
    const entry = this.active.get(name);
    return entry?.result(entry.progress) as Results[Name];
  }

  /** By default, those of all that are being measured. */
  results(names: Iterable<ObservableName> = this.active.keys()): Results {
    return Object.fromEntries(Array.from(names, (name) => [name, this.result(name)]));
  }

  /** Shares its arrays with the running averages: copy it before the next step. */
  state(): AveragesState {
    const states = [...this.active].flatMap(([name, { sampler, progress }]) =>
      sampler ? [[name, { ...progress, saved: sampler.save() }]] : [],
    );
    return toAveragesState(this.subject.shells, Object.fromEntries(states));
  }

  /** An observable that the state, saved at `step`, does not have is left to begin afresh. */
  restore(state: AveragesState, step: number): void {
    const states = toSamplerStates(state);
    for (const [name, entry] of this.active) {
      const stored = states[name];
      if (!stored) continue;
      const { saved, ...progress } = stored;
      entry.progress = progress;
      if (!(dueAt(entry) > step)) throw new RangeError('its next sample lies in the past');
      entry.sampler?.restore(saved);
    }
  }
}
