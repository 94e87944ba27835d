import { compositionsDiffer, dynamicsDiffer, mixtureKeys } from '../../settings/mixture';
import { ANALYSIS_KEYS, differ, pick, THEORY_KEYS, type Settings } from '../../settings/settings';

export type RunChange = 'nothing' | 'update' | 'rebuild';

/** What it takes to bring a system from the settings that it runs with to the wanted ones. */
export function changeFor(running: Settings, wanted: Settings): RunChange {
  if (compositionsDiffer(running, wanted)) return 'rebuild';
  return dynamicsDiffer(running, wanted) || differ(running, wanted, ANALYSIS_KEYS) ? 'update' : 'nothing';
}

/** The values to put back for `changeFor` to find nothing. Other settings stay as the user has them. */
export function valuesOfRun(running: Settings, wanted = running): Partial<Settings> {
  // Coupling moves the theory's sliders too.
  const theory = running.coupled === wanted.coupled ? [] : THEORY_KEYS;
  return pick(running, [...theory, ...mixtureKeys(running), ...ANALYSIS_KEYS]);
}
