import { InputError, quote } from '../base/input-error';
import { KNOBS, knobsOverlap, type Knob } from './knobs';
import { choice, flag, number, text, type ValuesOf } from './parameter';
import { readParameter } from './read-parameter';

export interface FreeKnob {
  knob: Knob;
  bounds: [number, number];
}

/** Wider than the sliders, since laboratory units can put a parameter decades away from 1. */
export function defaultBounds(knob: Knob): [number, number] {
  const { scale, range } = KNOBS[knob];
  return scale === 'saturating' ? [-10, 50] : [Math.max(range[0], 1e-4), Math.min(range[1], 1e4)];
}

/** Reads `v,gamma:0.1:10`: each parameter to fit, with its bounds if they are not the usual ones. */
export function parseFreeKnobs(list: string): FreeKnob[] {
  const free: FreeKnob[] = [];
  for (const entry of list ? list.split(',') : []) {
    const [name, ...limits] = entry.trim().split(':');
    if (!Object.hasOwn(KNOBS, name))
      throw new InputError(`${quote(name)} cannot be fitted. These can: ${Object.keys(KNOBS).join(', ')}.`);
    const knob = name as Knob;
    const bounds = limits.length
      ? limits.map((limit) => readParameter(`A bound of ${knob}`, KNOBS[knob], limit) as number)
      : defaultBounds(knob);
    if (bounds.length !== 2 || !(bounds[0] < bounds[1]) || (KNOBS[knob].scale === 'log' && bounds[0] <= 0)) {
      throw new InputError(
        `The bounds of ${knob} must be ${KNOBS[knob].scale === 'log' ? 'positive and ' : ''}rising, as ${knob}:LOW:HIGH.`,
      );
    }
    if (free.some((other) => knobsOverlap(other.knob, knob)))
      throw new InputError(`${knob} is fitted twice.`);
    free.push({ knob, bounds: [bounds[0], bounds[1]] });
  }
  return free;
}

export function spellFreeKnobs(free: readonly FreeKnob[]): string {
  return free
    .map(({ knob, bounds }) =>
      bounds.join() === defaultBounds(knob).join() ? knob : [knob, ...bounds].join(':'),
    )
    .join();
}

export const FIT_PARAMETERS = {
  fit: text({
    name: 'Fitted parameters',
    help: 'Between commas, each as NAME or NAME:LOW:HIGH.',
    default: 'v,gammaA',
    check: parseFreeKnobs,
  }),
  fitAmplitude: choice({
    name: 'Amplitude',
    help: 'With one for each q, only line shapes are fitted.',
    options: { each: 'One for each q', shared: 'One for all q' },
    default: 'each',
  }),
  fitBackground: flag({ name: 'Flat background', help: 'Fits a constant background at each q.' }),
  fitQMin: number({
    name: 'Least q',
    help: 'Spectra below this q, in the theory’s units, are not fitted.',
    default: 0,
    range: [0, 1e6],
  }),
  fitQMax: number({
    name: 'Greatest q',
    help: 'Spectra above this q are not fitted.',
    default: 1000,
    range: [0, 1e6],
  }),
  fitOmegaMax: number({
    name: 'Greatest ω',
    help: 'Points beyond this |ω|, in the theory’s units, are not fitted.',
    default: 1000,
    range: [0, 1e9],
  }),
  resolution: number({
    name: 'Resolution',
    help: 'The instrument’s full width at half maximum, in the file’s unit of energy.',
    default: 0,
    range: [0, 1e6],
  }),
  resolutionShape: choice({
    name: 'Resolution shape',
    help: 'The shape of the instrument’s resolution.',
    options: { gaussian: 'Gaussian', lorentzian: 'Lorentzian' },
    default: 'gaussian',
  }),
  lengthScale: number({
    name: 'Unit of length in nm',
    help: 'What a length of 1 in the theory is in the sample.',
    default: 1,
    range: [1e-4, 1e6],
    slider: [0.05, 100],
  }),
  timeScale: number({
    name: 'Unit of time in ps',
    help: 'What a time of 1 in the theory is in the sample.',
    default: 1,
    range: [1e-4, 1e12],
    slider: [0.1, 1e4],
  }),
};

export type FitSettings = ValuesOf<typeof FIT_PARAMETERS>;
