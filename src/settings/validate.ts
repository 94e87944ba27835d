import { InputError, messageOf, quote } from '../base/input-error';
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
  /** One line for each entry that was not taken. */
  problems: string[];
}

/** Takes every good entry and names every bad one. */
export function readEntries(entries: Iterable<[string, unknown]>): Reading {
  const values: Record<string, unknown> = {};
  const problems: string[] = [];
  for (const [name, raw] of entries) {
    try {
      if (name === 'format') {
        checkFormat(raw);
        continue;
      }
      const key = readKey(name);
      const value = readValue(key, raw);
      if (key in values && values[key] !== value) {
        throw new InputError(`${key} is given twice, as ${spell(values[key])} and ${spell(value)}.`);
      }
      values[key] = value;
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  return { values, problems };
}

function checkFormat(raw: unknown): void {
  if (String(raw) === String(SETTINGS_FORMAT)) return;
  throw new InputError(
    Number(raw) > SETTINGS_FORMAT
      ? `Format ${spell(raw)} is from a newer Gelscope; this one reads format ${SETTINGS_FORMAT}.`
      : `${spell(raw)} is not a format version.`,
  );
}

/** Complete settings from some of them. Throws at the first bad entry. */
export function createSettings(values: Partial<Settings> = {}): Settings {
  const { values: checked, problems } = readEntries(Object.entries(values));
  if (problems.length) throw new InputError(problems[0]);
  return { ...DEFAULTS, ...checked };
}
