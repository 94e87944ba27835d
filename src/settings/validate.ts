import { InputError, messageOf, quote } from '../base/input-error';
import { migrate } from '../base/versions';
import type { Entry } from './migration-steps';
import { SETTINGS_MIGRATIONS } from './migrations';
import { readParameter, spell } from './read-parameter';
import { DEFAULTS, isKey, KEYS, PARAMETERS, SETTINGS_FORMAT, type Key, type Settings } from './settings';

export function readValue<K extends Key>(key: K, raw: unknown, label: string = key): Settings[K] {
  return readParameter(label, PARAMETERS[key], raw) as Settings[K];
}

export function readKey(text: string): Key {
  if (isKey(text)) return text;
  const alike = KEYS.filter((key) => text.length > 1 && key.toLowerCase().startsWith(text.toLowerCase()));
  throw new InputError(
    `${quote(text)} is not a setting.${alike.length ? ` Did you mean ${alike.join(' or ')}?` : ''}`,
  );
}

export interface Reading {
  values: Partial<Settings>;
  /** The keys in `values` that nobody wrote, and that only keep an older version's defaults. */
  implied?: Key[];
  /** One line for each entry that was not taken. */
  problems: string[];
}

/** Settings that name no version were written by hand, and keep meaning what they meant at the first. */
function versionIn(entries: Entry[]): unknown {
  const [version = 1, other] = new Set(
    entries
      .filter(([name]) => name === 'format')
      .map(([, raw]) => (typeof raw === 'string' && /^\d+$/.test(raw) ? Number(raw) : raw)),
  );
  if (other !== undefined)
    throw new InputError(`format is given twice, as ${spell(version)} and ${spell(other)}.`);
  return version;
}

/** Migrates stored settings, then takes every good entry and names every bad one. Messages call them `what`. */
export function readEntries(stored: Entry[], what = 'set of settings'): Reading {
  const values: Record<string, unknown> = {};
  const implied: Key[] = [];
  const problems: string[] = [];
  let entries = stored.filter(([name]) => name !== 'format');
  try {
    entries = migrate(entries, versionIn(stored), { name: what, migrations: SETTINGS_MIGRATIONS });
  } catch (error) {
    problems.push(messageOf(error));
  }
  for (const [name, raw, origin] of entries) {
    try {
      const key = readKey(name);
      const value = readValue(key, raw);
      if (key in values && values[key] !== value) {
        throw new InputError(`${key} is given twice, as ${spell(values[key])} and ${spell(value)}.`);
      }
      values[key] = value;
      if (origin === 'implied') implied.push(key);
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  return { values, problems, ...(implied.length > 0 && { implied }) };
}

/** The values that were written out. Only these may override settings from elsewhere. */
export function statedIn({ values, implied = [] }: Reading): Partial<Settings> {
  return Object.fromEntries(Object.entries(values).filter(([key]) => !implied.includes(key as Key)));
}

/** Complete settings from some of them. Throws at the first bad entry. */
export function createSettings(values: Partial<Settings> = {}): Settings {
  const { values: checked, problems } = readEntries(Object.entries({ format: SETTINGS_FORMAT, ...values }));
  if (problems.length) throw new InputError(problems[0]);
  return { ...DEFAULTS, ...checked };
}
