import { parseDecimal } from '../numerics/decimal';
import { InputError, messageOf, quote } from '../numerics/input-error';
import type { NumberParameter, Parameter } from './parameter';
import { DEFAULTS, isKey, KEYS, PARAMETERS, SETTINGS_FORMAT, type Key, type Settings } from './settings';

function spell(raw: unknown): string {
  return quote(typeof raw === 'object' ? JSON.stringify(raw) : String(raw));
}

function readNumber(label: string, { range: [low, high], integer }: NumberParameter, raw: unknown): number {
  const value = typeof raw === 'string' ? parseDecimal(raw) : raw;
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    throw new InputError(`${label} must be a number, not ${spell(raw)}.`);
  }
  if (value < low || value > high)
    throw new InputError(`${label} must be from ${low} to ${high}, not ${value}.`);
  if (integer && !Number.isInteger(value))
    throw new InputError(`${label} must be a whole number, not ${value}.`);
  return value + 0; // −0 becomes 0
}

/** The value of a parameter, from a value or its text. Errors call the parameter `label`. */
export function readValue<K extends Key>(key: K, raw: unknown, label: string = key): Settings[K] {
  const parameter: Parameter = PARAMETERS[key];
  return readAny(label, parameter, raw) as Settings[K];
}

function readAny(label: string, parameter: Parameter, raw: unknown): number | string | boolean {
  switch (parameter.kind) {
    case 'number':
      return readNumber(label, parameter, raw);
    case 'choice':
      if (typeof raw === 'string' && Object.hasOwn(parameter.options, raw)) return raw;
      throw new InputError(
        `${label} must be one of ${Object.keys(parameter.options).join(', ')}, not ${spell(raw)}.`,
      );
    case 'flag':
      if (raw === true || raw === 'true' || raw === '1') return true;
      if (raw === false || raw === 'false' || raw === '0') return false;
      throw new InputError(`${label} must be true or false, not ${spell(raw)}.`);
    case 'text':
      if (typeof raw !== 'string') throw new InputError(`${label} must be text, not ${spell(raw)}.`);
      parameter.check(raw);
      return raw;
  }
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
