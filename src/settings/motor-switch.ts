// Turning motors on and off, and keeping them clear of the kinetics that cannot run them.
import { PAPER_LOOP } from './mixture';
import { DEFAULTS, type Settings } from './settings';

/** Enough to carry a motor along a chain within seconds. */
const LIVELY = { stepChance: 1, drive: 8 };

/** Whether the engine refuses these settings for their motors. */
export function motorsClash({
  coupled,
  kinetics,
  stepChance,
}: Pick<Settings, 'coupled' | 'kinetics' | 'stepChance'>): boolean {
  return stepChance > 0 && kinetics === 'reacter' && !coupled;
}

/** Without the loop rule most motors would hold one chain twice, and pull on nothing. */
export function kineticsForMotors({ coupled, kinetics, shortestLoop }: Settings): Partial<Settings> {
  if (coupled) return kinetics === 'off' ? { kinetics: DEFAULTS.kinetics } : {};
  return kinetics === 'equilibrium'
    ? {}
    : { kinetics: 'equilibrium', shortestLoop: shortestLoop || PAPER_LOOP };
}

export function motorsOn(settings: Settings): Partial<Settings> {
  return {
    ...kineticsForMotors(settings),
    stepChance: LIVELY.stepChance,
    drive: settings.drive || LIVELY.drive,
    motorShare: settings.motorShare || DEFAULTS.motorShare,
    ...(settings.colour === 'species' && { colour: 'polarity' }),
  };
}

/** The tab is named so that it stays open, and shows what stopping them does. */
export function motorsOff({ results }: Settings): Partial<Settings> {
  return { stepChance: 0, results };
}

/** Choosing reacter kinetics stops the motors, and uncoupling keeps them going. A change that names them is taken as it is. */
function withoutClash(settings: Settings, values: Partial<Settings>): Partial<Settings> {
  const next = { ...settings, ...values };
  if ('stepChance' in values || motorsClash(settings) || !motorsClash(next)) return values;
  return { ...values, ...('kinetics' in values ? motorsOff(next) : kineticsForMotors(next)) };
}

/** A change with what follows from it. The motors' colours and their tab go when they do, unless the change names those. */
export function withMotorRules(settings: Settings, change: Partial<Settings>): Partial<Settings> {
  const values = withoutClash(settings, change);
  if (settings.stepChance === 0 || values.stepChance !== 0) return values;
  return {
    ...(settings.colour === 'polarity' && { colour: DEFAULTS.colour }),
    ...(settings.results === 'activity' && { results: DEFAULTS.results }),
    ...values,
  };
}
