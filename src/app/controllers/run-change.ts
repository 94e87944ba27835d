import {
  ANALYSIS_KEYS,
  COMPOSITION_KEYS,
  differ,
  dynamicsDiffer,
  FORCE_KEYS,
  pick,
  REACTION_KEYS,
  WEIGHT_KEYS,
  type Settings,
} from '../../settings/settings';

export type RunChange = 'nothing' | 'update' | 'rebuild';

/** What it takes to bring a system from the settings that it runs with to the wanted ones. */
export function changeFor(running: Settings, wanted: Settings): RunChange {
  if (differ(running, wanted, COMPOSITION_KEYS)) return 'rebuild';
  return dynamicsDiffer(running, wanted) || differ(running, wanted, ANALYSIS_KEYS) ? 'update' : 'nothing';
}

/** The values to put back for `changeFor` to find nothing. Other settings stay as the user has them. */
export function valuesOfRun(running: Settings): Partial<Settings> {
  const weights = running.kinetics === 'equilibrium' ? WEIGHT_KEYS : [];
  return pick(running, [...COMPOSITION_KEYS, ...REACTION_KEYS, ...FORCE_KEYS, ...ANALYSIS_KEYS, ...weights]);
}
