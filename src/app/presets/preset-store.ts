// The user's presets, in localStorage. Every change reads the store afresh, so tabs never undo each other.
import { parsePresets, writePresets, type UserPreset } from '../../formats/presets-file';
import { messageOf } from '../../base/input-error';

const KEY = 'gelscope.presets';

export interface StoredPresets {
  presets: UserPreset[];
  /** Why the store cannot be used. While there is a problem, nothing is written to it. */
  problem?: string;
  /** The store's text, where that cannot be read. */
  unreadable?: string;
}

export function loadPresets(): StoredPresets {
  let text: string | null;
  try {
    text = localStorage.getItem(KEY);
  } catch {
    return {
      presets: [],
      problem:
        'The browser’s storage is unavailable, so presets cannot be kept here. A link keeps the same settings.',
    };
  }
  try {
    return { presets: text === null ? [] : parsePresets(text) };
  } catch (error) {
    return {
      presets: [],
      problem: `Your stored presets cannot be read, and have been left as they are. ${messageOf(error)}`,
      unreadable: text!,
    };
  }
}

export function changePresets(change: (presets: UserPreset[]) => UserPreset[]): void {
  const { presets, problem } = loadPresets();
  if (problem) throw new Error(problem);
  const text = writePresets(change(presets));
  try {
    localStorage.setItem(KEY, text);
  } catch {
    throw new Error(
      'The browser’s storage is full, so nothing was changed. Delete a preset, or keep these settings as a link.',
    );
  }
}

export function clearPresets(): void {
  localStorage.removeItem(KEY);
}
