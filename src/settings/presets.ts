import {
  ANALYSIS_KEYS,
  DEFAULTS,
  pick,
  PROTOCOL_KEYS,
  SIMULATION_KEYS,
  THEORY_KEYS,
  type Settings,
} from './settings';
import { START } from './start';

export interface Preset {
  name: string;
  group: 'Both halves' | 'Theory' | 'Simulation';
  description: string;
  /** A preset for one half uncouples the two, and leaves the other's settings alone. */
  values: Partial<Settings>;
}

function theory(name: string, description: string, values: Partial<Settings>): Preset {
  const base = pick(DEFAULTS, [...THEORY_KEYS, 'system', 'display', 'axes', 'question', 'ratio', 'contrast']);
  return { name, group: 'Theory', description, values: { ...base, ...values } };
}

function simulation(name: string, description: string, values: Partial<Settings>): Preset {
  const base = pick(DEFAULTS, ['coupled', ...SIMULATION_KEYS, ...ANALYSIS_KEYS, ...PROTOCOL_KEYS]);
  return { name, group: 'Simulation', description, values: { ...base, ...values } };
}

function both(name: string, description: string, values: Partial<Settings>): Preset {
  const base = pick(DEFAULTS, [...SIMULATION_KEYS, ...PROTOCOL_KEYS, 'view', 'pair', 'contrast', 'system']);
  return { name, group: 'Both halves', description, values: { ...base, ...START, ...values } };
}

/** The theory at its published parameters. */
export const PAPER_MODEL: Partial<Settings> = pick(DEFAULTS, [...THEORY_KEYS, 'system']);
/** The paper's force field and reactions, at the default size. */
export const PAPER_SIMULATION: Partial<Settings> = pick(DEFAULTS, ['coupled', ...SIMULATION_KEYS]);

export const PUBLISHED_SIZE = { chainsA: 300, chainsB: 300, linkers: 2500, box: 100 };
/** The paper's table of reactions, taken literally. */
export const PRINTED_RATES = { attemptEvery: 1, unbind: 0.05 };
/** With the default window and interval, this is how the paper measured its spectra. */
export const DYNASOR_ANALYSIS = { convention: 'dynasor', shells: 50 } as const;

export const PRESETS: readonly Preset[] = [
  both('The start', 'A gel that can melt, with one set of sliders for the theory and the particles.', {}),
  both(
    'Motors make an aster',
    'Motors gather short, soft chains by their plus ends. With no drive they would stay spread out.',
    {
      stepChance: 1,
      drive: 8,
      epsilon: 9,
      muA: 9,
      muB: 9,
      v: 0.3,
      kappa: 8,
      lengthA: 20,
      lengthB: 20,
      gammaA: 0.3,
      gammaB: 0.3,
      view: 'simulation',
      results: 'activity',
      colour: 'polarity',
    },
  ),
  theory('The paper’s model', 'The published parameters: strong links, and linkers of no size.', {}),
  theory('Close to collapse', 'The repulsion is just above its least stable value.', { v: 1.52 }),
  theory('Collapsed', 'Too little repulsion: long wavelengths have no structure factor.', { v: 1.45 }),
  theory('Finite linkers', 'The extended model, with soft linkers whose size shows.', {
    model: 'extended',
    kappa: 0.3,
  }),
  theory('Weak linking', 'The full model with most linkers free, where the paper’s approximation fails.', {
    model: 'full',
    epsilon: -2,
    muA: -2,
    muB: -2,
  }),
  theory(
    'A and B demix',
    'Plenty of linkers join only like chains, and v is too weak to keep A and B mixed.',
    {
      model: 'full',
      epsilon: -10,
      muA: 8,
      muB: 8,
      rho0: 1.8,
      cA: 0.5,
      cB: 0.5,
      v: 0.7,
      view: 'theory',
      question: 'stability',
    },
  ),
  simulation('Small: 772 particles', 'Gels within seconds, on any device.', {
    chainsA: 8,
    chainsB: 8,
    linkers: 66,
    box: 30,
  }),
  simulation('Default: 3,664 particles', 'An eighth of the published system, at the same density.', {}),
  simulation('Medium: 12,228 particles', 'The published density in a box of 75.', {
    chainsA: 126,
    chainsB: 127,
    linkers: 1054,
    box: 75,
  }),
  simulation(
    'Published: 29,000 particles',
    'The system of the paper’s snapshots and link counts.',
    PUBLISHED_SIZE,
  ),
  simulation(
    'Reaction rates as printed',
    'The paper’s table, taken literally: almost no cross-links, and the system heats.',
    PRINTED_RATES,
  ),
  simulation('Equilibrium binding', 'Links obey the theory’s ε and μ, here weak enough to form and break.', {
    kinetics: 'equilibrium',
    epsilon: 2,
    muA: 2,
    muB: 2,
  }),
  simulation(
    'Paper’s Dynasor settings',
    '50 shells, 100 lags of 0.05 and no taper, for your runs and the precomputed study.',
    { ...DYNASOR_ANALYSIS, axes: 'linear' },
  ),
  simulation('No cross-linking', 'The paper’s control: the same mixture with reactions off.', {
    kinetics: 'off',
  }),
  simulation(
    'Stretch the paper’s gel',
    'Once it has set, a ramp draws it out, and a few strands take the load.',
    {
      view: 'mechanics',
      mechanics: 'pull',
      source: 'live',
      colour: 'tension',
      protocol: 'ramp',
      strain: 0.7,
      deformAfter: 50_000,
    },
  ),
  simulation(
    'A solid that flows: 420 particles',
    'A small gel whose links let go within a study of a minute or two. Start the study.',
    {
      chainsA: 8,
      chainsB: 8,
      chainLength: 20,
      linkers: 50,
      box: 16,
      kinetics: 'equilibrium',
      shortestLoop: 5,
      epsilon: 6,
      muA: 6,
      muB: 6,
      sampleEvery: 200,
      measure: 4e6,
      measureStress: true,
      precomputed: false,
      view: 'mechanics',
      mechanics: 'rest',
      source: 'study',
    },
  ),
];
