// What is fitted beside the model, and which choices have no bearing on these data.
import { InputError } from '../../base/input-error';
import { isTheory } from '../../settings/fit-parameters';
import { DEFAULTS, PARAMETERS, type Key, type Settings } from '../../settings/settings';
import type { Extras } from './linear-part';
import type { Target } from './target';

export function extrasFor({ kind, hasResolution }: Target, settings: Settings): Extras {
  const { fitElastic, fitBackground, fitSlope, fitCentre } = settings;
  if (fitElastic && !hasResolution)
    throw new InputError(
      'An elastic line has the shape of the resolution, so give the resolution’s width or its file.',
    );
  const slope = fitSlope && kind !== 'decay';
  return {
    elastic: fitElastic,
    // In a decay, an elastic part and a flat background are one and the same.
    background: slope || (fitBackground && !(kind === 'decay' && fitElastic)),
    slope,
    centre: fitCentre && kind === 'spectrum',
  };
}

const OF_INSTRUMENTS: Key[] = ['fitCentre', 'resolution', 'sampleTemperature'];

export function describeIdle({ kind }: Target, settings: Settings): string[] {
  const idle: Key[] = [
    ...(kind === 'spectrum' ? [] : OF_INSTRUMENTS),
    ...(kind === 'decay' ? (['fitSlope', 'fitOmegaMax'] as const) : []),
    ...(kind === 'decay' && settings.fitElastic ? (['fitBackground'] as const) : []),
    ...(isTheory(settings.fitShape) ? [] : (['fit', 'fitAmplitude'] as const)),
    ...(isTheory(settings.fitShape) || kind === 'simulated' ? [] : (['contrast'] as const)),
  ];
  const names = idle
    .filter((key) => settings[key] !== DEFAULTS[key])
    .map((key) => `${PARAMETERS[key].name} (${key})`);
  return names.length ? [`These settings do not apply to this fit: ${names.join(', ')}.`] : [];
}
