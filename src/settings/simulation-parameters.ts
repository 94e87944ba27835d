import { choice, number, type NumberParameter } from './parameter';

function chains(species: string): NumberParameter {
  return number({
    name: `${species} chains`,
    help: `The number of chains of polymer ${species}.`,
    default: 38,
    range: [0, 1e6],
    slider: [0, 400],
    integer: true,
  });
}

/** Changing one of these builds a new system. */
export const COMPOSITION_PARAMETERS = {
  chainsA: chains('A'),
  chainsB: chains('B'),
  chainLength: number({
    name: 'Beads per chain',
    help: 'The length of every chain.',
    default: 40,
    range: [1, 1e5],
    slider: [5, 200],
    integer: true,
  }),
  linkers: number({
    name: 'Linkers',
    help: 'The number of two-bead cross-linkers.',
    default: 312,
    range: [0, 1e6],
    slider: [0, 3000],
    integer: true,
  }),
  box: number({
    name: 'Box edge',
    help: 'The edge of the periodic cube, in monomer diameters σ.',
    default: 50,
    range: [10, 2000],
    slider: [15, 220],
  }),
  seed: number({
    name: 'Seed',
    help: 'The same seed and settings give the same run.',
    default: 1,
    range: [0, 2 ** 32 - 1],
    slider: [1, 100],
    integer: true,
  }),
};

export const REACTION_PARAMETERS = {
  kinetics: choice({
    name: 'Kinetics',
    help: 'Reacter: the paper’s twelve reactions. Equilibrium: links obey ε and μ. Off: no link forms or breaks.',
    options: { reacter: 'Reacter', equilibrium: 'Equilibrium', off: 'Off' },
    default: 'reacter',
  }),
  attemptEvery: number({
    name: 'Steps between attempts',
    help: 'How often reactions are tried. The paper prints 1; 100 is calibrated on its link counts.',
    default: 100,
    range: [1, 1e6],
    slider: [1, 1000],
    integer: true,
  }),
  bindFirst: number({
    name: 'First end binds',
    help: 'The chance, at each attempt, that a free linker binds a monomer it touches.',
    default: 0.8,
    range: [0, 1],
  }),
  bindSecond: number({
    name: 'Second end binds',
    help: 'The chance, at each attempt, that a linker’s other end binds a monomer it touches.',
    default: 0.95,
    range: [0, 1],
  }),
  unbind: number({
    name: 'A link breaks',
    help: 'The chance, at each attempt, that a stretched link breaks. The paper prints 0.05; 0.01 is calibrated.',
    default: 0.01,
    range: [0, 1],
    slider: [0.001, 1],
    scale: 'log',
  }),
  oneEndWeight: number({
    name: 'One-end weight',
    help: 'With equilibrium kinetics, the statistical weight of a linker that is bound at one end.',
    default: 1,
    range: [1e-6, 1e6],
    slider: [0.01, 100],
  }),
  shortestLoop: number({
    name: 'Shortest loop',
    help: 'With equilibrium kinetics, a linker’s ends on one chain are at least this many monomers apart. 0 means no rule, or 5 when coupled.',
    default: 0,
    range: [0, 1e5],
    slider: [0, 20],
    integer: true,
  }),
};

export const MOTOR_PARAMETERS = {
  stepChance: number({
    name: 'Step chance',
    help: 'The chance, at each attempt, that a motor’s bound end tries a step along its chain. At 0 there are no motors.',
    default: 0,
    range: [0, 1],
    slider: [0.01, 1],
  }),
  drive: number({
    name: 'Drive',
    help: 'The energy, in kT, that favours a step towards the plus end. It is about the force that stalls a motor. At 0, motors slide freely.',
    default: 0,
    range: [-30, 30],
    slider: [0, 12],
  }),
  motorShare: number({
    name: 'Share of motors',
    help: 'The share of the linkers that are motors. The rest stay where they bind.',
    default: 1,
    range: [0, 1],
  }),
  atChainEnd: choice({
    name: 'At a chain’s end',
    help: 'A motor that reaches the end either dwells there until it lets go as any link does, or is driven off it.',
    options: { dwell: 'Dwell', fall: 'Fall off' },
    default: 'dwell',
  }),
};

export const FORCE_PARAMETERS = {
  bending: number({
    symbol: 'k_θ',
    name: 'Bending stiffness',
    help: 'In kT. The persistence length of a free chain is close to this many beads.',
    default: 20,
    range: [0, 500],
    slider: [0, 60],
  }),
  bondStiffness: number({
    symbol: 'K',
    name: 'Bond stiffness',
    help: 'The spring constant of every FENE bond, in kT/σ².',
    default: 30,
    range: [1, 300],
    slider: [5, 100],
  }),
  bondLimit: number({
    symbol: 'R₀',
    name: 'Bond limit',
    help: 'The length, in σ, at which a FENE bond’s energy diverges.',
    default: 1.6,
    range: [1.2, 2.4],
    scale: 'linear',
  }),
  pairEnergy: number({
    symbol: 'ε_{LJ}',
    name: 'Bead repulsion',
    help: 'The Lennard-Jones energy, in kT. At 0, beads that are not bonded pass through each other.',
    default: 1,
    range: [0, 10],
    slider: [0, 3],
  }),
  linkerSize: number({
    symbol: 'σ_ρ',
    name: 'Linker bead size',
    help: 'The diameter of a linker bead, in σ.',
    default: 2,
    range: [0.5, 3],
    scale: 'linear',
  }),
  damping: number({
    name: 'Damping time',
    help: 'The time in which a bead forgets its velocity; its friction is 1 over this.',
    default: 1,
    range: [0.01, 1e6],
    slider: [0.1, 10],
  }),
  timestep: number({
    symbol: 'Δt',
    name: 'Time step',
    help: 'The paper uses 0.005. Much above 0.01, bonds tear.',
    default: 0.005,
    range: [1e-4, 0.1],
    slider: [0.001, 0.05],
  }),
};
