import { currentVersion } from '../base/versions';
import {
  ANALYSIS_PARAMETERS,
  CONTROL_PARAMETERS,
  CURRENT_PARAMETERS,
  STUDY_PARAMETERS,
} from './analysis-parameters';
import { FIT_PARAMETERS } from './fit-parameters';
import { MECHANICS_PARAMETERS, PROTOCOL_PARAMETERS } from './mechanics-parameters';
import { SETTINGS_MIGRATIONS } from './migrations';
import type { NumberParameter, ValuesOf } from './parameter';
import {
  COMPOSITION_PARAMETERS,
  FORCE_PARAMETERS,
  MOTOR_PARAMETERS,
  REACTION_PARAMETERS,
} from './simulation-parameters';
import { THEORY_INPUTS, THEORY_PARAMETERS } from './theory-parameters';
import { VIEW_PARAMETERS } from './view-parameters';

/** The one table behind controls, validation, links, settings files, the command line and the reference. */
export const PARAMETERS = {
  ...THEORY_PARAMETERS,
  ...COMPOSITION_PARAMETERS,
  ...REACTION_PARAMETERS,
  ...MOTOR_PARAMETERS,
  ...FORCE_PARAMETERS,
  ...ANALYSIS_PARAMETERS,
  ...CURRENT_PARAMETERS,
  ...STUDY_PARAMETERS,
  ...CONTROL_PARAMETERS,
  ...MECHANICS_PARAMETERS,
  ...FIT_PARAMETERS,
  ...VIEW_PARAMETERS,
};

export type Settings = ValuesOf<typeof PARAMETERS>;
export type Key = keyof Settings;
export type KeyOfKind<Kind> = { [K in Key]: (typeof PARAMETERS)[K] extends Kind ? K : never }[Key];
export type NumberKey = KeyOfKind<NumberParameter>;

/** Links and files hold only what differs from the defaults, so changing a default needs a new version. */
export const SETTINGS_FORMAT = currentVersion({ migrations: SETTINGS_MIGRATIONS });

export function keysOf<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}

export const KEYS = keysOf(PARAMETERS);
export const DEFAULTS: Readonly<Settings> = Object.freeze(
  Object.fromEntries(KEYS.map((key) => [key, PARAMETERS[key].default])) as Settings,
);

export function isKey(text: string): text is Key {
  return Object.hasOwn(PARAMETERS, text);
}

export function pick<K extends Key>(
  settings: Pick<Settings, NoInfer<K>>,
  keys: readonly K[],
): Pick<Settings, K> {
  return Object.fromEntries(keys.map((key) => [key, settings[key]])) as Pick<Settings, K>;
}

export function differ<K extends Key>(
  a: Pick<Settings, NoInfer<K>>,
  b: Pick<Settings, NoInfer<K>>,
  keys: readonly K[],
): boolean {
  return keys.some((key) => a[key] !== b[key]);
}

export function changesFromDefaults(settings: Partial<Settings>): Partial<Settings> {
  const changed = KEYS.filter((key) => key in settings && settings[key] !== DEFAULTS[key]);
  return Object.fromEntries(changed.map((key) => [key, settings[key]]));
}

export const THEORY_KEYS = keysOf(THEORY_PARAMETERS);
export const THEORY_INPUT_KEYS = keysOf(THEORY_INPUTS);
export const COMPOSITION_KEYS = keysOf(COMPOSITION_PARAMETERS);
export const FORCE_KEYS = keysOf(FORCE_PARAMETERS);
export const REACTION_KEYS = keysOf(REACTION_PARAMETERS);
export const MOTOR_KEYS = keysOf(MOTOR_PARAMETERS);
export const SIMULATION_KEYS = [...COMPOSITION_KEYS, ...REACTION_KEYS, ...MOTOR_KEYS, ...FORCE_KEYS];
export const ANALYSIS_KEYS = keysOf(ANALYSIS_PARAMETERS);
export const STUDY_KEYS = keysOf(STUDY_PARAMETERS);
export const PROTOCOL_KEYS = keysOf(PROTOCOL_PARAMETERS);
export const FIT_KEYS = keysOf(FIT_PARAMETERS);
export const WEIGHT_KEYS = ['epsilon', 'muA', 'muB'] as const;
