import * as z from 'zod/mini';
import type { Settings } from '../settings/settings';
import { documentHeader, readDocument, type DocumentType } from './document';
import { parseJsonObject } from './json';
import { fromStoredSettings, toStoredSettings } from './settings-file';

export interface UserPreset {
  name: string;
  values: Partial<Settings>;
}

export const MAX_NAME_LENGTH = 80;
export const MAX_PRESETS_BYTES = 1e6;

export const PRESETS_FILE: DocumentType = { kind: 'gelscope-presets', name: 'presets file', migrations: [] };
const schema = z.object({
  presets: z.array(
    z.object({
      name: z.string().check(z.minLength(1), z.maxLength(2 * MAX_NAME_LENGTH)),
      settings: z.unknown(),
    }),
  ),
});

/** The same text is a file and the entry in the browser's store. */
export function writePresets(presets: readonly UserPreset[]): string {
  const stored = presets.map(({ name, values }) => ({ name, settings: toStoredSettings(values) }));
  return JSON.stringify({ ...documentHeader(PRESETS_FILE), presets: stored }, undefined, 2);
}

export function parsePresets(text: string): UserPreset[] {
  return readDocument(parseJsonObject(text), PRESETS_FILE, schema).presets.map(({ name, settings }) => ({
    name,
    values: fromStoredSettings(settings),
  }));
}

/** Nothing is replaced: a different preset under a name that is taken gets a number, and an identical one is skipped. */
export function mergePresets(own: readonly UserPreset[], added: readonly UserPreset[]): UserPreset[] {
  const merged = [...own];
  const spell = ({ values }: UserPreset): string => JSON.stringify(toStoredSettings(values));
  const named = new Map(own.map((preset) => [preset.name, spell(preset)]));
  for (const preset of added) {
    let name = preset.name;
    for (let copy = 2; named.has(name) && named.get(name) !== spell(preset); copy++)
      name = `${preset.name} (${copy})`;
    if (!named.has(name)) merged.push({ ...preset, name });
    named.set(name, spell(preset));
  }
  return merged;
}
