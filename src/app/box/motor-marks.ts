// Polarity and motors follow from a run's settings, so no picture has to carry or store them.
import { compositionOf, hasMotors } from '../../settings/mixture';
import type { Settings } from '../../settings/settings';
import type { Picture } from '../../workflows/run/picture';

export function motorShareOf(settings: Settings): number {
  return hasMotors(settings) ? settings.motorShare : 0;
}

export function withMotorMarks(picture: Picture, settings: Settings, colour: Settings['colour']): Picture {
  const { beadsA, beadsB } = compositionOf(settings);
  return {
    ...picture,
    motorShare: motorShareOf(settings),
    ...(colour === 'polarity' && { polarChains: [beadsA, beadsB] }),
  };
}
