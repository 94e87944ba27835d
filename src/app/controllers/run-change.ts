import { compositionsDiffer, dynamicsDiffer, mixtureKeys } from '../../settings/mixture';
import { protocolKeys } from '../../settings/protocol';
import { ANALYSIS_KEYS, differ, pick, THEORY_KEYS, type Key, type Settings } from '../../settings/settings';

/** `stress` and `currents` only start or stop a measurement, and `deform` only changes how the box is moved. */
export type RunChange = 'nothing' | 'stress' | 'currents' | 'deform' | 'update' | 'rebuild';

/** The hand follows no protocol, but it has a rate. */
export function deformationKeys(settings: Pick<Settings, 'protocol'>): Key[] {
  return [...protocolKeys(settings), ...(settings.protocol === 'hand' ? (['strainRate'] as const) : [])];
}

/** What it takes to bring a system from the settings that it runs with to the wanted ones. */
export function changeFor(running: Settings, wanted: Settings): RunChange {
  if (compositionsDiffer(running, wanted)) return 'rebuild';
  if (dynamicsDiffer(running, wanted) || differ(running, wanted, ANALYSIS_KEYS)) return 'update';
  if (differ(running, wanted, deformationKeys(running))) return 'deform';
  if (running.measureStress !== wanted.measureStress) return 'stress';
  return running.measureCurrents === asLive(wanted).measureCurrents ? 'nothing' : 'currents';
}

/** The live run measures currents while they are shown, whatever the setting says for a study. */
export function asLive(settings: Settings): Settings {
  const measureCurrents = settings.view === 'simulation' && settings.results === 'currents';
  return measureCurrents === settings.measureCurrents ? settings : { ...settings, measureCurrents };
}

/** The values to put back for `changeFor` to find nothing. Other settings stay as the user has them. */
export function valuesOfRun(running: Settings, wanted = running): Partial<Settings> {
  // Coupling moves the theory's sliders too.
  const theory = running.coupled === wanted.coupled ? [] : THEORY_KEYS;
  return pick(running, [
    ...theory,
    ...mixtureKeys(running),
    ...ANALYSIS_KEYS,
    ...deformationKeys(running),
    'measureStress',
  ]);
}
