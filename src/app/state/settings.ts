import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { withMotorRules } from '../../settings/motor-switch';
import { DEFAULTS, pick, THEORY_INPUT_KEYS, type Key, type Settings } from '../../settings/settings';
import { withUncoupling } from '../../settings/start';
import type { TheorySettings } from '../../settings/theory-parameters';
import { goTo, makeChange, type Place } from '../lessons/visit';

interface SettingsState extends Place {
  /** A slider is under the hand: axes hold still, and systems are not rebuilt yet. */
  dragging: boolean;
}

export const useSettingsStore = create<SettingsState>(() => ({ settings: DEFAULTS, dragging: false }));

export function currentSettings(): Settings {
  return useSettingsStore.getState().settings;
}

function withChange(settings: Settings, values: Partial<Settings>): Settings {
  return { ...settings, ...withMotorRules(settings, withUncoupling(settings, values)) };
}

/** The settings that `changeSettings` would give. */
export function settingsAfter(values: Partial<Settings>): Settings {
  return makeChange(useSettingsStore.getState(), values, withChange).settings;
}

export function changeSettings(values: Partial<Settings>): void {
  useSettingsStore.setState((place) => makeChange(place, values, withChange));
}

export function restartLesson(): void {
  useSettingsStore.setState((place) => goTo(place, place.settings));
}

/** A store stops at a listener that throws, and the views that come after it would miss the change. */
export function onSettingsChange(listener: (state: SettingsState, before: SettingsState) => void): void {
  useSettingsStore.subscribe((state, before) => {
    try {
      listener(state, before);
    } catch (error) {
      reportError(error);
    }
  });
}

/** Marks a drag, from this press of a pointer until its release anywhere. */
export function beginDrag(): void {
  const released = new AbortController();
  const end = (): void => {
    released.abort();
    useSettingsStore.setState({ dragging: false });
  };
  for (const type of ['pointerup', 'pointercancel', 'blur'])
    window.addEventListener(type, end, { signal: released.signal });
  useSettingsStore.setState({ dragging: true });
}

export function useSetting<K extends Key>(key: K): Settings[K] {
  return useSettingsStore((state) => state.settings[key]);
}

/** The same object for as long as these keys keep their values. */
export function useSettings<K extends Key>(...keys: K[]): Pick<Settings, K> {
  return useSettingsStore(useShallow((state) => pick(state.settings, keys)));
}

export function useTheorySettings(): TheorySettings {
  return useSettings(...THEORY_INPUT_KEYS);
}
