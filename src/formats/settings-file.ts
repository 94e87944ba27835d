import { InputError, messageOf } from '../base/input-error';
import { changesFromDefaults, SETTINGS_FORMAT, type Settings } from '../settings/settings';
import { readEntries } from '../settings/validate';
import type { Source } from './stream/source';
import { namingFile, readText } from './stream/text';

const MAX_BYTES = 1e6;

export function parseJsonObject(text: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`The file is not valid JSON (${messageOf(error).replace(/\s+/g, ' ')}).`);
  }
  return asObject(value, 'The file');
}

export function asObject(value: unknown, what: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new InputError(`${what} must hold a JSON object.`);
  return value as Record<string, unknown>;
}

/** Settings as they are stored in every kind of file: a format version and what differs from its defaults. */
export function toStoredSettings(settings: Partial<Settings>): Record<string, unknown> {
  return { format: SETTINGS_FORMAT, ...changesFromDefaults(settings) };
}

export function fromStoredSettings(stored: unknown): Partial<Settings> {
  const { values, problems } = readEntries(Object.entries(asObject(stored, 'The settings')));
  if (problems.length) throw new InputError(problems.join(' '));
  return values;
}

export function readSettingsFile(source: Source): Promise<Partial<Settings>> {
  return namingFile(source, async () =>
    fromStoredSettings(parseJsonObject(await readText(source, MAX_BYTES))),
  );
}
