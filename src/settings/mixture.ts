// What the engine simulates. It comes from the simulation's own settings or, when coupled, from the theory's.
import { beadsFor, type Beads } from '../model/beads';
import { SOFT_CORE, TETHER } from '../model/constants';
import {
  DEFAULTS,
  keysOf,
  MOTOR_KEYS,
  pick,
  REACTION_KEYS,
  SIMULATION_KEYS,
  THEORY_KEYS,
  WEIGHT_KEYS,
  type Key,
  type Settings,
} from './settings';

/** Monomers, or linkers, per σ³ at a density of 1 in the theory. C̄ = 1 is then the paper's system. */
export const UNIT_DENSITY = 0.012;
/** The paper's rule: two ends on one chain are at least this many monomers apart. */
export const PAPER_LOOP = 5;
/** A core this small is never entered; it only keeps the force finite at r = 0. */
const HARD_CORE = 0.1;

/** A change to any of this builds a new system. */
export interface Composition extends Pick<
  Settings,
  'coupled' | 'chainsA' | 'chainsB' | 'linkers' | 'box' | 'seed'
> {
  /** Beads per chain. */
  beadsA: number;
  beadsB: number;
}

export interface ForceField
  extends Beads, Pick<Settings, 'bending' | 'bondStiffness' | 'bondLimit' | 'linkerSize' | 'timestep'> {
  /** The share of σ within which repulsions stop stiffening. */
  core: number;
  /** κ of the linker's own bond, or 0 if that is a FENE bond like the others. */
  linkerSpring: number;
  /** Damping times: mass over friction. */
  dampingA: number;
  dampingB: number;
  dampingX: number;
  /** That of the linkers' thermostat. The chains' is 1. */
  linkerTemperature: number;
}

export type Reactions = Pick<Settings, (typeof REACTION_KEYS)[number] | (typeof WEIGHT_KEYS)[number]>;

export type Motors = Pick<Settings, (typeof MOTOR_KEYS)[number]>;

export type Mixture = Composition & ForceField & Reactions & Motors;

/** kT = λ/2γ. Unless it is 1, the mixture is driven. */
export function linkerTemperature({ lambda, gamma }: Pick<Settings, 'lambda' | 'gamma'>): number {
  return lambda / (2 * gamma);
}

export function isDriven(settings: Pick<Settings, 'coupled' | 'lambda' | 'gamma'>): boolean {
  return settings.coupled && Math.abs(linkerTemperature(settings) - 1) > 0.005;
}

export function hasTethers({ coupled, kinetics }: Pick<Settings, 'coupled' | 'kinetics'>): boolean {
  return coupled || kinetics === 'equilibrium';
}

export function compositionOf(settings: Settings): Composition {
  const { coupled, chainsA, chainsB, chainLength, linkers, box, seed } = settings;
  if (!coupled)
    return { coupled, chainsA, chainsB, beadsA: chainLength, beadsB: chainLength, linkers, box, seed };
  const count = (density: number, beads: number): number =>
    Math.round((density * UNIT_DENSITY * box ** 3) / beads);
  const [beadsA, beadsB] = [settings.lengthA, settings.lengthB].map(Math.round);
  return {
    coupled,
    chainsA: count(settings.cA, beadsA),
    chainsB: count(settings.cB, beadsB),
    beadsA,
    beadsB,
    linkers: count(settings.rho0, 1),
    box,
    seed,
  };
}

export function forceFieldOf(settings: Settings): ForceField {
  const { damping, pairEnergy } = settings;
  const shared = pick(settings, ['bending', 'bondStiffness', 'bondLimit', 'linkerSize', 'timestep']);
  if (!settings.coupled) {
    return {
      ...shared,
      pairEnergy,
      swelling: 1,
      tetherLength: TETHER.length,
      core: HARD_CORE,
      linkerSpring: 0,
      dampingA: damping,
      dampingB: damping,
      dampingX: damping,
      linkerTemperature: 1,
    };
  }
  return {
    ...shared,
    ...beadsFor(settings.v, settings.linkerSize),
    core: SOFT_CORE,
    linkerSpring: settings.kappa,
    dampingA: 1 / settings.gammaA,
    dampingB: 1 / settings.gammaB,
    dampingX: 1 / settings.gamma,
    linkerTemperature: linkerTemperature(settings),
  };
}

export function reactionsOf(settings: Settings): Reactions {
  const reactions = pick(settings, [...REACTION_KEYS, ...WEIGHT_KEYS]);
  if (!settings.coupled) return reactions;
  const { kinetics, shortestLoop } = settings;
  return {
    ...reactions,
    kinetics: kinetics === 'off' ? 'off' : 'equilibrium',
    shortestLoop: shortestLoop || PAPER_LOOP,
  };
}

/** Whether any links step along the chains, driven or not. */
export function hasMotors(
  settings: Pick<Settings, 'coupled' | 'kinetics' | 'stepChance' | 'motorShare'>,
): boolean {
  return (
    settings.stepChance > 0 && settings.motorShare > 0 && settings.kinetics !== 'off' && hasTethers(settings)
  );
}

function motorsOf(settings: Settings): Motors {
  return pick(hasMotors(settings) ? settings : DEFAULTS, MOTOR_KEYS);
}

export function mixtureOf(settings: Settings): Mixture {
  return {
    ...compositionOf(settings),
    ...forceFieldOf(settings),
    ...reactionsOf(settings),
    ...motorsOf(settings),
  };
}

function unequal<Values extends object>(a: Values, b: Values): boolean {
  return keysOf(a).some((key) => a[key] !== b[key]);
}

export function compositionsDiffer(a: Settings, b: Settings): boolean {
  return unequal(compositionOf(a), compositionOf(b));
}

export function forcesDiffer(a: Settings, b: Settings): boolean {
  return unequal(forceFieldOf(a), forceFieldOf(b));
}

/** Whether a running system of settings `a` would move differently under `b`. */
export function dynamicsDiffer(a: Settings, b: Settings): boolean {
  const [before, after] = [a, b].map(reactionsOf);
  const unread = after.kinetics === 'equilibrium' ? {} : pick(after, WEIGHT_KEYS);
  return forcesDiffer(a, b) || unequal({ ...before, ...unread }, after) || unequal(motorsOf(a), motorsOf(b));
}

/** The simulation's own settings that the theory's replace when the two are coupled. */
export const REPLACED_KEYS: readonly Key[] = [
  'chainsA',
  'chainsB',
  'chainLength',
  'linkers',
  'pairEnergy',
  'damping',
  'bindFirst',
  'bindSecond',
  'unbind',
];

/** The settings from which the mixture follows. A coupled one keeps the whole theory that goes with it. */
export function mixtureKeys({ coupled, kinetics }: Settings): Key[] {
  if (coupled) return [...THEORY_KEYS, ...SIMULATION_KEYS.filter((key) => !REPLACED_KEYS.includes(key))];
  return ['coupled', ...SIMULATION_KEYS, ...(kinetics === 'equilibrium' ? WEIGHT_KEYS : [])];
}
