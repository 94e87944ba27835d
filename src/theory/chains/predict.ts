// The chain model of a simulated system. It takes settings and link counts, and never sees a measured spectrum.
import { remembering } from '../../base/remember';
import { BOND_LENGTH } from '../../model/constants';
import { springShape } from '../../model/linker-length';
import { sum } from '../../numerics/arrays';
import { mixtureOf, type Mixture } from '../../settings/mixture';
import { keysOf, PARAMETERS } from '../../settings/settings';
import { solveTheory } from '../model';
import { breakingChance } from './breaking';
import type { ChainInputs, Polymer } from './inputs';
import {
  obstacleTo,
  predictsLinks,
  warningsFor,
  type ChainRequest,
  type CountedLinks,
  type Ingredient,
  type LinkShares,
} from './request';
import { chainPrediction, type ChainPrediction } from './response';

/** Stands for links that never break. */
const FOREVER = 1e30;

function sharesOf({ settings, counted }: ChainRequest): LinkShares {
  if (predictsLinks(settings)) return solveTheory({ ...settings, model: 'full' }).linkFractions as LinkShares;
  const { AB, AA, BB, oneEnd, free } = counted!.linkers;
  const total = AB + AA + BB + oneEnd + free;
  if (total === 0) return { AB, AA, BB, oneEnd, free: 1 };
  return { AB: AB / total, AA: AA / total, BB: BB / total, oneEnd: oneEnd / total, free: free / total };
}

/** Of a link in a bridge, in steps. */
function lifetimeOf(mixture: Mixture, { AB, AA, BB }: LinkShares, counted: CountedLinks | undefined): number {
  if (mixture.kinetics !== 'equilibrium')
    return mixture.kinetics === 'off' ? Infinity : counted!.meanLinkLifetime;
  const { epsilon, muA, muB, attemptEvery } = mixture;
  const chances = [epsilon, muA, muB].map((advantage) => breakingChance(mixture, advantage));
  return (attemptEvery * (AB + AA + BB)) / (AB * chances[0] + AA * chances[1] + BB * chances[2]);
}

function linkerBondOf({ linkerSpring }: Mixture): number {
  if (!linkerSpring) return BOND_LENGTH;
  const { lengths, chances } = springShape(linkerSpring);
  return Math.sqrt(sum(lengths.map((length, n) => length * length * chances[n])));
}

export function chainInputsFor(request: ChainRequest): ChainInputs {
  const { upTo = 'breaking' } = request;
  const order = keysOf(PARAMETERS.ingredient.options);
  const has = (ingredient: Ingredient): boolean => order.indexOf(ingredient) <= order.indexOf(upTo);
  const mixture = mixtureOf(request.settings);
  const shares = has('network') ? sharesOf(request) : { AB: 0, AA: 0, BB: 0, oneEnd: 0, free: 1 };
  const { AB, AA, BB, oneEnd, free } = shares;
  const [monomersA, monomersB] = [mixture.chainsA * mixture.beadsA, mixture.chainsB * mixture.beadsB];
  // A single end binds either polymer alike.
  const onA = (oneEnd * monomersA) / (monomersA + monomersB || 1);
  const polymer = (beads: number, damping: number, monomers: number, ends: number[]): Polymer => {
    const [toA, toB, dangling] = ends.map((share) => (monomers ? (share * mixture.linkers) / monomers : 0));
    return { beads, friction: 1 / damping, bridging: [toA, toB], dangling };
  };
  const linkerBond = linkerBondOf(mixture);
  const lifetime = has('breaking')
    ? mixture.timestep * lifetimeOf(mixture, shares, request.counted)
    : Infinity;
  return {
    polymers: [
      polymer(mixture.beadsA, mixture.dampingA, monomersA, [2 * AA, AB, onA]),
      polymer(mixture.beadsB, mixture.dampingB, monomersB, [AB, 2 * BB, oneEnd - onA]),
    ],
    bending: has('stiffness') ? mixture.bending : 0,
    bond: BOND_LENGTH,
    mass: Number(has('inertia')),
    linkerFriction: 1 / mixture.dampingX,
    linkerBond,
    // A bridge is a strand of three bonds, and an arm is half of it.
    arm: 6 / (2 * BOND_LENGTH ** 2 + linkerBond ** 2),
    link: 3 / BOND_LENGTH ** 2,
    lifetime: lifetime < FOREVER ? lifetime : FOREVER,
    linkers: { free, onA, onB: oneEnd - onA, AA, AB, BB },
  };
}

/** Several plots ask about the same system, so the latest few are kept. */
const solve = remembering(chainPrediction, 16, JSON.stringify);

export function predictChains(request: ChainRequest): ChainPrediction {
  const obstacle = obstacleTo(request);
  if (obstacle)
    return {
      pairs: [],
      at: () => undefined,
      selfAt: () => undefined,
      displacement: () => NaN,
      obstacle,
      warnings: [],
    };
  return { ...solve(chainInputsFor(request)), warnings: warningsFor(request.settings) };
}
