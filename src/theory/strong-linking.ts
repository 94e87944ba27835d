// The paper's potentials W = −∂²F/∂(C_A, C_B, ρ)², differentiated by hand. Each logarithm
// ln(1 + e^y) enters only through the logistic function of y, so no exponential overflows.
import type { PerPair } from '../model/species';
import type { TheorySettings } from '../settings/theory-parameters';

function logistic(y: number): number {
  return 1 / (1 + Math.exp(-y));
}

/** y in each ln(1 + e^y) of F, for `ends` linker ends per linker. Strong linking means y ≫ 0. */
export function linkingExponents(settings: TheorySettings, ends: number): Record<'AB' | 'AA' | 'BB', number> {
  const { cA, cB, rho0, alpha, tau } = settings;
  const logSites = (density: number): number => Math.log(density / (alpha * tau));
  return {
    AB: settings.epsilon + logSites(cA - rho0) + logSites(cB - rho0),
    AA: settings.muA + logSites(cA - ends * rho0),
    BB: settings.muB + logSites(cB - ends * rho0),
  };
}

/** From τF = Σ_i C_i ln(C_i/(C_i − ρ)) + ρ ln(1 + (C_A − ρ)(C_B − ρ) e^ε/(ατ)²) − 2ρ. */
export function interSpeciesPotentials(settings: TheorySettings): PerPair<number> {
  const { cA, cB, rho0: rho, tau } = settings;
  const y = linkingExponents(settings, 2).AB;
  const bound = logistic(y);
  const slope = bound * logistic(-y);
  const a = 1 / (cA - rho);
  const b = 1 / (cB - rho);
  const polymer = (c: number, inverse: number): number => rho * inverse ** 2 * (bound ** 2 - rho / c);
  const mixed = (inverse: number): number =>
    rho * inverse ** 2 * logistic(-y) + rho * slope * inverse * (a + b) - bound * inverse;
  const linker =
    2 * bound * (a + b) +
    rho * bound * (a * a + b * b) -
    rho * slope * (a + b) ** 2 -
    cA * a * a -
    cB * b * b;
  return {
    AA: polymer(cA, a) / tau,
    BB: polymer(cB, b) / tau,
    XX: linker / tau,
    AB: (-rho * slope * a * b) / tau,
    AX: mixed(a) / tau,
    BX: mixed(b) / tau,
  };
}

/** From τF = C ln(C/(C − P)) + P ln(1 + (C − P) e^μ/ατ) − P, with P = ends·ρ. */
export function intraSpeciesPotentials(
  settings: TheorySettings,
  species: 'A' | 'B',
  ends: number,
): { polymer: number; mixed: number; linker: number } {
  const c = species === 'A' ? settings.cA : settings.cB;
  const p = ends * settings.rho0;
  const free = c - p;
  const bound = logistic(linkingExponents(settings, ends)[species === 'A' ? 'AA' : 'BB']);
  const scale = 1 / (settings.tau * free * free);
  return {
    polymer: scale * p * (bound ** 2 - p / c),
    mixed: scale * ends * (p * (1 - bound ** 2) - bound * free),
    linker: scale * ends ** 2 * (2 * bound * free + p * bound ** 2 - c),
  };
}

export function strongLinkingPotentials(settings: TheorySettings, ends: number): PerPair<number> {
  const inter = interSpeciesPotentials(settings);
  const a = intraSpeciesPotentials(settings, 'A', ends);
  const b = intraSpeciesPotentials(settings, 'B', ends);
  return {
    AA: inter.AA + a.polymer,
    BB: inter.BB + b.polymer,
    XX: inter.XX + a.linker + b.linker,
    AB: inter.AB,
    AX: inter.AX + a.mixed,
    BX: inter.BX + b.mixed,
  };
}
