// What the chain model is asked about, and where it does not apply. The page reads this without loading the model.
import { formatCount } from '../../base/decimal';
import { hasDrivenMotors } from '../../settings/activity';
import { hasMotors, isDriven, mixtureOf } from '../../settings/mixture';
import type { Settings } from '../../settings/settings';

export type LinkShares = Record<'AB' | 'AA' | 'BB' | 'oneEnd' | 'free', number>;

/** What a run knows of its links. */
export interface CountedLinks {
  /** Counts or shares. */
  linkers: LinkShares;
  /** In steps. NaN if none has broken. */
  meanLinkLifetime: number;
}

export type Ingredient = Exclude<Settings['ingredient'], 'bare'>;

export interface ChainRequest {
  settings: Settings;
  /** Needed unless the theory predicts the links. */
  counted?: CountedLinks;
  /** The last ingredient to put in; by default, all. */
  upTo?: Ingredient;
}

/** Whether the link shares come from the `full` theory, and not from a run. */
export function predictsLinks({ coupled, kinetics }: Pick<Settings, 'coupled' | 'kinetics'>): boolean {
  return coupled && kinetics !== 'off';
}

const MAX_BEADS = 1000;
/** Where beads fill more of the box than this, molecules hinder each other too much. */
const MELT = 0.1;

export function warningsFor(settings: Settings): string[] {
  const { chainsA, chainsB, beadsA, beadsB, linkers, linkerSize, box, kinetics, shortestLoop } =
    mixtureOf(settings);
  const filling =
    ((Math.PI / 6) * (chainsA * beadsA + chainsB * beadsB + 2 * linkers * linkerSize ** 3)) / box ** 3;
  return [
    isDriven(settings) &&
      'The chain model assumes kT = 1 throughout, so it does not apply to this driven mixture.',
    hasMotors(settings) &&
      (hasDrivenMotors(settings)
        ? 'The chain model assumes equilibrium, so it does not apply to a mixture with motors.'
        : 'The chain model’s links stay where they bind, so it does not apply to links that slide.'),
    filling > MELT &&
      'The chain model leaves out collisions between molecules, so it does not apply to a mixture this dense.',
    kinetics === 'equilibrium' &&
      shortestLoop < 3 &&
      'The chain model takes every doubly bound linker for a bridge. Without the loop rule most are loops, so it does not apply.',
  ].filter((warning) => warning !== false);
}

export function obstacleTo({ settings, counted }: ChainRequest): string | undefined {
  const { beadsA, beadsB } = mixtureOf(settings);
  if (Math.max(beadsA, beadsB) > MAX_BEADS)
    return `The chain model takes chains of up to ${formatCount(MAX_BEADS)} beads.`;
  if (!counted && !predictsLinks(settings))
    return 'The chain model needs the link counts of a run, unless the halves are coupled.';
  return undefined;
}
