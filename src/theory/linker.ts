// A linker alone is an overdamped dumbbell.
import type { TheorySettings } from '../settings/theory-parameters';

/** The diffusion coefficient of its centre. */
export function linkerDiffusion({ lambda, gamma }: TheorySettings): number {
  return lambda / (4 * gamma * gamma);
}

/** Each component of its extension is an Ornstein–Uhlenbeck process with this rate and variance. */
export function linkerExtension({ lambda, gamma, kappa }: TheorySettings): {
  rate: number;
  variance: number;
} {
  return { rate: (2 * kappa) / gamma, variance: lambda / (2 * kappa * gamma) };
}

/** The density of ends per linker at wave number k, expanded to second order in the linker's size. */
export function endsPerLinker({ lambda, gamma, kappa }: TheorySettings, k: number): number {
  return 2 - (lambda * k * k) / (4 * gamma * kappa);
}

/** Where `endsPerLinker` reaches zero. */
export function expansionLimit({ lambda, gamma, kappa }: TheorySettings): number {
  return Math.sqrt((8 * gamma * kappa) / lambda);
}

/** Mean squared displacements, in three dimensions, after a time t. An end is the centre ± half the extension. */
export function linkerDisplacements(
  settings: TheorySettings,
  time: number,
): Record<'centre' | 'extension' | 'end', number> {
  const { rate, variance } = linkerExtension(settings);
  const centre = 6 * linkerDiffusion(settings) * time;
  const extension = -6 * variance * Math.expm1(-rate * time);
  return { centre, extension, end: centre + extension / 4 };
}
