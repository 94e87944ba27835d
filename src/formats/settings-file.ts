import { InputError } from '../base/input-error';
import { changesFromDefaults, SETTINGS_FORMAT, type Settings } from '../settings/settings';
import { readEntries, type Reading } from '../settings/validate';
import { asObject, parseJsonObject } from './json';
import type { Source } from './stream/source';
import { namingFile, readText } from './stream/text';

const MAX_BYTES = 1e6;

/** Settings as they are stored in every kind of file: a format version and what differs from its defaults. */
export function toStoredSettings(settings: Partial<Settings>): Record<string, unknown> {
  return { format: SETTINGS_FORMAT, ...changesFromDefaults(settings) };
}

function readStored(stored: unknown): Reading {
  const reading = readEntries(Object.entries(asObject(stored, 'The settings')));
  if (reading.problems.length) throw new InputError(reading.problems.join(' '));
  return reading;
}

export function fromStoredSettings(stored: unknown): Partial<Settings> {
  return readStored(stored).values;
}

/** Throws if any entry is bad. */
export function readSettingsFile(source: Source): Promise<Reading> {
  return namingFile(source, async () => readStored(parseJsonObject(await readText(source, MAX_BYTES))));
}
