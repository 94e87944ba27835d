import { parseDecimal } from '../base/decimal';
import { InputError, quote } from '../base/input-error';
import { KNOBS, knobsOverlap, type Knob } from './knobs';
import { choice, flag, number, text, type NumberParameter, type ValuesOf } from './parameter';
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

/** Reads `0.4`, which is ±0.4, or `-0.2:1`. An empty text is no limit. */
export function parseRange(spelt: string): [number, number] {
  if (!spelt.trim()) return [-Infinity, Infinity];
  const ends = spelt
    .replace('±', '')
    .trim()
    .split(/\s*(?::|to)\s*|\s+/)
    .map(parseDecimal);
  const [low, high] = ends.length === 1 ? [-ends[0], ends[0]] : ends;
  if (ends.length > 2 || !(low < high))
    throw new InputError(
      `A range is one positive number, as 0.4, or two rising ones, as -0.2:1, not ${quote(spelt)}.`,
    );
  return [low, high];
}

function scatteringLength(symbol: string, of: string, usual: number): NumberParameter {
  return number({
    symbol,
    name: `Scattering length of ${of}`,
    help: 'Of one bead, less that of the solvent that it displaces, in any unit. 0 hides the species.',
    default: usual,
    range: [-1e6, 1e6],
    slider: [-2, 2],
  });
}

export const FIT_PARAMETERS = {
  fitShape: choice({
    name: 'Fitted model',
    help: 'A theory is fitted to all q at once. A line shape is fitted at each q on its own.',
    options: {
      theory: 'The paper’s theory',
      chains: 'The chain model',
      lorentzian: 'One Lorentzian',
      twoLorentzians: 'Two Lorentzians',
      stretched: 'Stretched exponential',
    },
    default: 'theory',
  }),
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
  fitSlope: flag({
    name: 'Sloping background',
    help: 'Fits a background that is a straight line in energy at each q.',
  }),
  fitElastic: flag({
    name: 'Elastic line',
    help: 'Fits a part that never decays at each q. In a spectrum it has the resolution’s shape.',
  }),
  fitCentre: flag({ name: 'Peak’s centre', help: 'Fits a shift in energy at each q.' }),
  fitRange: text({
    name: 'Range',
    help: 'The energies or times to fit, in the file’s own unit: 0.4 for ±0.4, or -0.2:1. Empty is all.',
    default: '',
    check: parseRange,
  }),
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
  sampleTemperature: number({
    name: 'Temperature in K',
    help: 'For the detailed-balance factor, with energy that the sample gains as positive. 0 applies none.',
    default: 0,
    range: [0, 1e5],
  }),
  scattering: choice({
    name: 'Scattering',
    help: 'Coherent scattering sees density waves; incoherent scattering, as from hydrogen, sees single beads move.',
    options: { coherent: 'Coherent', incoherent: 'Incoherent' },
    default: 'coherent',
  }),
  contrast: flag({
    name: 'Contrast',
    help: 'Weights the species by their scattering lengths, in place of showing one pair.',
  }),
  contrastA: scatteringLength('b_A', 'A', 1),
  contrastB: scatteringLength('b_B', 'B', -1),
  contrastX: scatteringLength('b_ρ', 'the linkers', 0),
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

/** Whether the model is a theory, fitted to all q at once, and not a line shape at each. */
export function isTheory(shape: FitSettings['fitShape']): shape is 'theory' | 'chains' {
  return shape === 'theory' || shape === 'chains';
}
