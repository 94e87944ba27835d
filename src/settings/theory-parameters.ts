import { choice, flag, number, type NumberParameter, type ValuesOf } from './parameter';
import { FORCE_PARAMETERS, REACTION_PARAMETERS } from './simulation-parameters';

function advantage(symbol: string, name: string, help: string): NumberParameter {
  return number({
    symbol,
    name,
    help,
    default: 50,
    range: [-1000, 1000],
    slider: [-10, 50],
    scale: 'saturating',
  });
}

/** A positive coefficient that is 1 in the paper. */
function coefficient(symbol: string, name: string, help: string): NumberParameter {
  return number({ symbol, name, help, default: 1, range: [1e-4, 1e4], slider: [0.1, 10] });
}

function chainLength(species: string): NumberParameter {
  return number({
    symbol: `L_${species}`,
    name: `Length of ${species} chains`,
    help: 'Longer chains diffuse more slowly, which narrows their bare spectrum.',
    default: 100,
    range: [1, 1e6],
    slider: [2, 1000],
  });
}

export const THEORY_NUMBERS = {
  epsilon: advantage(
    'ε',
    'A–B link advantage',
    'A linker that joins A to B has the statistical weight exp(ε).',
  ),
  muA: advantage(
    'μ_A',
    'A–A link advantage',
    'A linker that joins A to A has the statistical weight exp(μ).',
  ),
  muB: advantage(
    'μ_B',
    'B–B link advantage',
    'A linker that joins B to B has the statistical weight exp(μ).',
  ),
  rho0: number({
    symbol: 'ρ̄₀',
    name: 'Linker density',
    help: 'The mean density of cross-linkers, each with two ends.',
    default: 0.25,
    range: [1e-6, 1e4],
    slider: [0.005, 2],
  }),
  cA: coefficient('C̄_A', 'Density of A', 'The mean density of A monomers, each a site for one linker end.'),
  cB: coefficient('C̄_B', 'Density of B', 'The mean density of B monomers, each a site for one linker end.'),
  v: number({
    symbol: 'v',
    name: 'Repulsion',
    help: 'Excluded volume. It must outweigh the attraction that linking causes, or the mixture collapses.',
    default: 2,
    range: [0, 1e6],
    slider: [0.02, 50],
    scale: 'log',
  }),
  kappa: coefficient(
    'κ',
    'Linker stiffness',
    'The spring constant between a linker’s ends; softer linkers are larger.',
  ),
  gamma: coefficient('γ', 'Linker friction', 'The drag on each end of a linker.'),
  lambda: coefficient(
    'λ',
    'Linker noise',
    'The strength of the random force; a linker diffuses with D = λ/4γ².',
  ),
  lengthA: chainLength('A'),
  lengthB: chainLength('B'),
  gammaA: coefficient('γ_A', 'Friction of A', 'The drag on each A monomer.'),
  gammaB: coefficient('γ_B', 'Friction of B', 'The drag on each B monomer.'),
  alpha: coefficient('α', 'Binding scale', '1/ατ is the volume within which a linker end binds.'),
  tau: coefficient('τ', 'Linking interval', 'The time between linking events; the potentials scale as 1/τ.'),
};

export const THEORY_PARAMETERS = {
  coupled: flag({
    name: 'Drive the simulation too',
    help: 'The theory’s parameters then define the simulated mixture, so that both describe one system.',
  }),
  model: choice({
    name: 'Model',
    help: 'Paper: strong linking, point linkers. Extended: linkers of finite size. Full: any linking strength.',
    options: { paper: 'Paper', extended: 'Extended', full: 'Full' },
    default: 'paper',
  }),
  ...THEORY_NUMBERS,
};

/** All that the theory reads. The last two matter only when it is coupled to the simulation. */
export const THEORY_INPUTS = {
  ...THEORY_PARAMETERS,
  linkerSize: FORCE_PARAMETERS.linkerSize,
  oneEndWeight: REACTION_PARAMETERS.oneEndWeight,
};

export type TheorySettings = ValuesOf<typeof THEORY_INPUTS>;
export type TheoryNumberKey = keyof typeof THEORY_NUMBERS;
export type Model = TheorySettings['model'];
