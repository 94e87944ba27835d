import { choice, flag, number, type NumberParameter, type ValuesOf } from './parameter';

export const ANALYSIS_PARAMETERS = {
  convention: choice({
    name: 'Convention',
    help: 'Species: normalised by √(N_a N_b), and tapered. Dynasor: by all particles, in a fixed window with no taper, as in the paper.',
    options: { species: 'Species', dynasor: 'Dynasor' },
    default: 'species',
  }),
  correlator: choice({
    name: 'Correlator',
    help: 'Multiple-tau reaches lags as long as the run. The Dynasor convention always uses a fixed window.',
    options: { multipleTau: 'Multiple-tau', window: 'Fixed window' },
    default: 'multipleTau',
  }),
  qMax: number({
    symbol: 'q_{max}',
    name: 'Largest wave number',
    help: 'Spectra are measured from the box’s lowest q, 2π over its edge, up to this.',
    default: 6,
    range: [0.01, 50],
    slider: [1, 10],
  }),
  shells: number({
    name: 'Shells',
    help: 'How many values of |q| are measured, at most. The paper used 50.',
    default: 20,
    range: [2, 100],
    scale: 'linear',
    integer: true,
  }),
  vectorsPerShell: number({
    name: 'Vectors per shell',
    help: 'More q-vectors give less noise and a slower run.',
    default: 24,
    range: [4, 400],
    integer: true,
  }),
  sampleEvery: number({
    name: 'Steps between samples',
    help: 'Sets the shortest lag, and so the highest frequency.',
    default: 10,
    range: [1, 1e4],
    slider: [1, 200],
    integer: true,
  }),
  window: number({
    name: 'Window',
    help: 'The number of lags in a fixed window, which an imported run’s currents always use. The paper used 100.',
    default: 100,
    range: [2, 2000],
    slider: [10, 1000],
    integer: true,
  }),
  discard: number({
    name: 'Steps discarded',
    help: 'The live run’s averages begin at this step, which leaves out the gelation transient.',
    default: 0,
    range: [0, 1e10],
    slider: [0, 500_000],
    integer: true,
  }),
};

/** Apart from the others, since it restarts no averages. */
export const CURRENT_PARAMETERS = {
  measureCurrents: flag({
    name: 'Measure currents',
    help: 'Correlates the longitudinal and transverse currents, which slows a run. The page’s live run does so only while they are shown.',
  }),
};

function stage(name: string, help: string, steps: number, least: number): NumberParameter {
  return number({
    name,
    help,
    default: steps,
    range: [least, 1e9],
    slider: [1000, 5e6],
    scale: 'log',
    integer: true,
  });
}

/** The three stages of a study, in steps, and how many times it is made. */
export const STUDY_PARAMETERS = {
  equilibrate: stage(
    'Equilibrate',
    'Steps without reactions, before the linked run and its control part ways.',
    50_000,
    0,
  ),
  settle: stage(
    'Settle',
    'Steps after the fork that are left out of the averages, while the gel forms.',
    200_000,
    0,
  ),
  measure: stage('Measure', 'Steps over which spectra and other averages are taken.', 300_000, 1000),
  replicas: number({
    name: 'Replicas',
    help: 'Makes the study this many times, each with its own seed. Values are then means, with errors from their scatter. Use four or more.',
    default: 1,
    range: [1, 64],
    slider: [1, 16],
    scale: 'linear',
    integer: true,
  }),
};

export const CONTROL_PARAMETERS = {
  control: choice({
    name: 'Control',
    help: 'What an active study is set against. The passive twin has its links, but no drive and no hot or cold linkers. Automatic takes it when motors are driven.',
    options: { auto: 'Automatic', unlinked: 'Unlinked', passive: 'Passive twin' },
    default: 'auto',
  }),
};

export type AnalysisSettings = ValuesOf<typeof ANALYSIS_PARAMETERS> &
  Partial<ValuesOf<typeof CURRENT_PARAMETERS>>;

export function usesFixedWindow({
  convention,
  correlator,
}: Pick<AnalysisSettings, 'convention' | 'correlator'>): boolean {
  return convention === 'dynasor' || correlator === 'window';
}
