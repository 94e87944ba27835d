import {
  COMPOSITION_KEYS,
  DEFAULTS,
  FORCE_KEYS,
  pick,
  REACTION_KEYS,
  THEORY_KEYS,
  type Settings,
} from './settings';

export interface Preset {
  name: string;
  group: 'Theory' | 'Simulation';
  description: string;
  /** A preset sets its own side, theory or simulation, and leaves the other alone. */
  values: Partial<Settings>;
}

function theory(name: string, description: string, values: Partial<Settings>): Preset {
  const base = pick(DEFAULTS, [...THEORY_KEYS, 'system', 'display', 'axes']);
  return { name, group: 'Theory', description, values: { ...base, ...values } };
}

function simulation(name: string, description: string, values: Partial<Settings>): Preset {
  const base = pick(DEFAULTS, [...COMPOSITION_KEYS, ...REACTION_KEYS, ...FORCE_KEYS]);
  return { name, group: 'Simulation', description, values: { ...base, ...values } };
}

export const PUBLISHED_SIZE = { chainsA: 300, chainsB: 300, linkers: 2500, box: 100 };

export const PRESETS: readonly Preset[] = [
  theory(
    'Paper’s figure: before cross-linking',
    'The bare spectra of polymers and linkers, on linear axes.',
    {
      view: 'theory',
      system: 'bare',
      axes: 'linear',
    },
  ),
  theory(
    'Paper’s figure: strong cross-linking',
    'The six spectra at the published parameters, on linear axes.',
    {
      view: 'theory',
      axes: 'linear',
    },
  ),
  theory('Close to collapse', 'The repulsion is just above its least stable value.', { v: 1.52 }),
  theory('Collapsed', 'Too little repulsion: long wavelengths have no structure factor.', { v: 0.2 }),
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
    {
      attemptEvery: 1,
      unbind: 0.05,
    },
  ),
  simulation('No cross-linking', 'The paper’s control: the same mixture with reactions off.', {
    kinetics: 'off',
  }),
];
