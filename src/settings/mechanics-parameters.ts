import { choice, flag, number, type ValuesOf } from './parameter';

/** How the box is deformed. */
export const PROTOCOL_PARAMETERS = {
  deformation: choice({
    name: 'Deformation',
    help: 'A stretch is along x, at fixed volume. A shear slides x along y.',
    options: { stretch: 'Stretch', shear: 'Shear' },
    default: 'stretch',
  }),
  protocol: choice({
    name: 'Protocol',
    help: 'By hand, the box moves only when you pull it. A ramp and a step go to the strain, and hold it.',
    options: { hand: 'By hand', ramp: 'Ramp', step: 'Step and hold', oscillation: 'Oscillation' },
    default: 'hand',
  }),
  strain: number({
    name: 'Strain',
    help: 'Where a ramp or a step ends, or an oscillation’s amplitude: ln(L/L₀) of a stretch, or tilt over height of a shear.',
    default: 0.5,
    range: [-1e6, 1e6],
    slider: [-0.5, 1.5],
  }),
  strainRate: number({
    name: 'Strain rate',
    help: 'Strain in a unit of time, in a ramp and on the way to where you pull.',
    default: 0.01,
    range: [1e-7, 1],
    slider: [1e-4, 0.05],
  }),
  strainPeriod: number({
    name: 'Period',
    help: 'The time that one oscillation takes.',
    default: 200,
    range: [1, 1e7],
    slider: [10, 5000],
  }),
  deformAfter: number({
    name: 'Starts at step',
    help: 'A protocol waits for this step, so that the gel can form. In a study it starts with the measuring.',
    default: 100_000,
    range: [0, 1e10],
    slider: [0, 500_000],
    integer: true,
  }),
};

export const MECHANICS_PARAMETERS = {
  measureStress: flag({
    name: 'Measure G(t)',
    help: 'Correlates the stress while the box is at rest, which slows the run a little.',
  }),
  ...PROTOCOL_PARAMETERS,
};

export type ProtocolSettings = ValuesOf<typeof PROTOCOL_PARAMETERS>;
