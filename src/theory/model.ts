import { formatNumber } from '../base/decimal';
import { eigenpairs } from '../numerics/eigen';
import { InputError } from '../base/input-error';
import type { PerPair } from '../model/species';
import { keysOf } from '../settings/settings';
import type { TheorySettings } from '../settings/theory-parameters';
import { withBindingScale } from './binding';
import { endsPerLinker, expansionLimit } from './linker';
import { solveSaddlePoint, type LinkFractions } from './saddle-point';
import { linkingExponents, strongLinkingPotentials } from './strong-linking';

/** One model of the linking potentials, solved at one set of parameters. */
export interface Theory {
  settings: TheorySettings;
  /** W at k = 0. */
  potentials: PerPair<number>;
  /** W(k), for k below `kLimit`. */
  potentialsAt(k: number): PerPair<number>;
  /** From this wave number up, the model has no answer. */
  kLimit: number;
  linkFractions?: LinkFractions;
  /** Ways in which the parameters are outside the model's range. */
  warnings: string[];
}

/** Strong linking needs each logarithm's second term to be at least this. */
const STRONG = 10;

/** Why the model has no answer at these parameters, if it has none. */
export function obstacleTo({ model, rho0, cA, cB }: TheorySettings): string | undefined {
  const sites = Math.min(cA, cB);
  if (model === 'full' || 2 * rho0 < sites) return undefined;
  return (
    `The ${model} model binds every linker end to each polymer, so it has no answer with 2ρ̄₀ = ${formatNumber(2 * rho0)} ` +
    `ends for ${formatNumber(sites)} sites. Lower ρ̄₀ below ${formatNumber(sites / 2)}, raise C̄, or use the full model.`
  );
}

function weakLinkingWarnings(settings: TheorySettings): string[] {
  const exponents = linkingExponents(settings, 2);
  const weak = keysOf(exponents).filter((link) => exponents[link] < Math.log(STRONG));
  if (weak.length === 0) return [];
  return [
    `Outside the ${settings.model} model’s range: it assumes that nearly every linker is bound, but ${weak.join(', ')} ` +
      'linking is weak here. The full model holds at any strength.',
  ];
}

export function solveTheory(given: TheorySettings): Theory {
  const settings = withBindingScale(given);
  const obstacle = obstacleTo(settings);
  if (obstacle) throw new InputError(obstacle);
  if (settings.model === 'full') {
    const { potentials, fractions, saturated } = solveSaddlePoint(settings);
    const warnings = saturated
      ? ['Almost no site is free, so the mixture is incompressible: the largest potentials are capped.']
      : [];
    return {
      settings,
      potentials,
      potentialsAt: () => potentials,
      kLimit: Infinity,
      linkFractions: fractions,
      warnings,
    };
  }
  const potentials = strongLinkingPotentials(settings, 2);
  const extended = settings.model === 'extended';
  return {
    settings,
    potentials,
    potentialsAt: (k) =>
      extended ? strongLinkingPotentials(settings, endsPerLinker(settings, k)) : potentials,
    kLimit: extended ? expansionLimit(settings) : Infinity,
    warnings: weakLinkingWarnings(settings),
  };
}

/** v_min: the least repulsion that keeps W + v·I positive definite. */
export function leastRepulsion(potentials: PerPair<number>): number {
  return 0 - eigenpairs(potentials)[0].value;
}
