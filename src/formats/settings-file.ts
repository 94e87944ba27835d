import { InputError } from '../base/input-error';
import { changesFromDefaults, SETTINGS_FORMAT, type Settings } from '../settings/settings';
import { readEntries } from '../settings/validate';
import { asObject, parseJsonObject } from './json';
import type { Source } from './stream/source';
import { namingFile, readText } from './stream/text';

const MAX_BYTES = 1e6;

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
