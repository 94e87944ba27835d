// What keeps a mixture out of equilibrium, and what a study sets it against.
import { hasMotors, isDriven, linkerTemperature } from './mixture';
import type { Settings } from './settings';

export const ACTIVITY_KEYS = [
  'coupled',
  'kinetics',
  'lambda',
  'gamma',
  'stepChance',
  'drive',
  'motorShare',
] as const;

export type ActivitySettings = Pick<Settings, (typeof ACTIVITY_KEYS)[number]>;

export function hasDrivenMotors(settings: ActivitySettings): boolean {
  return hasMotors(settings) && settings.drive !== 0;
}

export function isActive(settings: ActivitySettings): boolean {
  return hasDrivenMotors(settings) || isDriven(settings);
}

/** Whether there is activity to watch. Motors that only slide have a speed too. */
export function hasActivity(settings: ActivitySettings): boolean {
  return hasMotors(settings) || isDriven(settings);
}

/** What drives the mixture, as a plural for a sentence. Empty in equilibrium. */
export function activeParts(settings: ActivitySettings): string {
  return [
    hasDrivenMotors(settings) && 'motors',
    isDriven(settings) && `${linkerTemperature(settings) > 1 ? 'hot' : 'cold'} linkers`,
  ]
    .filter(Boolean)
    .join(' and ');
}

/** The same mixture in equilibrium. Its motors still slide, so the two differ only in the drive. */
export function passiveTwinOf(settings: Settings): Settings {
  return { ...settings, drive: 0, ...(isDriven(settings) && { lambda: 2 * settings.gamma }) };
}

export function unlinkedOf(settings: Settings): Settings {
  return { ...settings, kinetics: 'off' };
}

export function controlIsTwin(settings: ActivitySettings & Pick<Settings, 'control'>): boolean {
  return settings.control === 'auto'
    ? hasDrivenMotors(settings)
    : settings.control === 'passive' && isActive(settings);
}

/** The settings of a study's control. */
export function controlOf(settings: Settings): Settings {
  return controlIsTwin(settings) ? passiveTwinOf(settings) : unlinkedOf(settings);
}
