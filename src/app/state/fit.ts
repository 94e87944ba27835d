// The latest fit to each kind of data. It runs on, and stays, whatever view is open.
import { create } from 'zustand';
import { messageOf } from '../../base/input-error';
import { BLEND_KEYS } from '../../settings/contrast';
import { FIT_KEYS, pick, THEORY_INPUT_KEYS, type Settings } from '../../settings/settings';
import type { RankedModel } from '../../workflows/fit/compare-models';
import type { FitData } from '../../workflows/fit/fit';
import type { FitResult } from '../../workflows/fit/result';
import { startTask, type Task } from '../browser/task';
import type { Origin } from '../export/origin';
import { changeSettings, currentSettings } from './settings';

type Source = Settings['source'];

const FIT_INPUT_KEYS = [...THEORY_INPUT_KEYS, ...FIT_KEYS, ...BLEND_KEYS];

export interface Outcome {
  fit: FitResult;
  /** If all the models were compared. */
  models?: RankedModel[];
  /** What it started from. */
  settings: Settings;
  data: FitData;
  origin: Origin;
}

interface FitState {
  outcome?: Outcome;
  progress?: number;
  /** Why the fit to these data failed. */
  problem?: { text: string; data: FitData };
}

export const useFits = create<Record<Source, FitState>>(() => ({
  live: {},
  study: {},
  trajectory: {},
  measured: {},
}));

const tasks: Partial<Record<Source, Task<unknown>>> = {};

function change(source: Source, values: FitState): void {
  useFits.setState((fits) => ({ [source]: { ...fits[source], ...values } }));
}

export function cancelFit(source: Source): void {
  tasks[source]?.cancel();
  change(source, { progress: undefined });
}

/** An export of the fit carries the settings that it started from, and the data as they were then. */
function originOfFit(dataOrigin: Origin, settings: Settings): Origin {
  const { source, name, settings: own, ...rest } = dataOrigin();
  return () => ({
    ...rest,
    source: `fit to ${source}`,
    name: name && `fit to ${name}`,
    settings: { ...own, ...pick(settings, FIT_INPUT_KEYS) },
  });
}

export function startFit(data: FitData, dataOrigin: Origin, compares = false): void {
  const settings = currentSettings();
  const { source } = settings;
  const origin = originOfFit(dataOrigin, settings);
  cancelFit(source);
  change(source, { progress: 0, problem: undefined });
  const task = startTask(
    async (worker, report): Promise<Pick<Outcome, 'fit' | 'models'>> => {
      if (!compares) return { fit: await worker.fit(data, settings, report) };
      const models = await worker.compareModels(data, settings, report);
      const chosen = models.find(({ shape }) => shape === settings.fitShape)!;
      return { models, fit: chosen.fit ?? models.find(({ deltaBIC }) => deltaBIC === 0)!.fit! };
    },
    (progress) => change(source, { progress }),
  );
  tasks[source] = task;
  task.result.then(
    (found) => change(source, { outcome: { ...found, settings, data, origin }, progress: undefined }),
    (error: unknown) => change(source, { problem: { text: messageOf(error), data }, progress: undefined }),
  );
}

/** Shows another of the models that were compared. */
export function showModel(fit: FitResult): void {
  const { source } = currentSettings();
  const outcome = useFits.getState()[source].outcome!;
  const settings = { ...outcome.settings, fitShape: fit.shape };
  const { settings: own, ...rest } = outcome.origin();
  change(source, {
    outcome: {
      ...outcome,
      fit,
      settings,
      origin: () => ({ ...rest, settings: { ...own, fitShape: fit.shape } }),
    },
  });
  changeSettings({ fitShape: fit.shape });
}
