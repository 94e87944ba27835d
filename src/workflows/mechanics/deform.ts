import { formatNumber } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import type { Settings } from '../../settings/settings';
import { BlowUpError } from '../../simulation/blow-up';
import { INTERVALS, intervalsTo, type Leg } from '../../simulation/deformer';
import { Simulation } from '../../simulation/simulation';
import { CurveRecorder, type StressCurve } from '../run/stress-curve';
import { limitCaveats } from './caveats';
import { drive, type ExperimentOptions, type OnBuilt } from './experiment';

export interface DeformOptions extends ExperimentOptions {
  /** The time for which a ramp or a step is then held. */
  hold?: number;
  /** Of an oscillation. */
  cycles?: number;
}

export interface DeformResult extends StressCurve {
  protocol: Settings['protocol'];
  /** The steps before the box began to move. */
  waited: number;
  /** The strain that was aimed at, or the amplitude, and whether that is less than was asked for. */
  target: number;
  isLimited: boolean;
  /** Why the run ended early. The curve then holds the intervals that were complete. */
  failure?: string;
  warnings: string[];
}

export const STEP_HOLD = 100;
export const CYCLES = 10;
const LONGEST_HOLD = 1e9;
const MOST_CYCLES = 1e6;

function checkOptions({ protocol, strain }: Settings, { hold, cycles }: DeformOptions): void {
  if (strain === 0) throw new InputError('A strain of 0 deforms nothing.');
  if (hold !== undefined && protocol === 'oscillation')
    throw new InputError('An oscillation has no hold: give it a number of cycles.');
  if (cycles !== undefined && protocol !== 'oscillation')
    throw new InputError(`Only an oscillation has cycles, and this is a ${protocol}.`);
  if (hold !== undefined && !(hold >= 0 && hold <= LONGEST_HOLD))
    throw new InputError(`hold must be a time from 0 to ${formatNumber(LONGEST_HOLD)}, not ${hold}.`);
  if (cycles !== undefined && !(Number.isInteger(cycles) && cycles >= 1 && cycles <= MOST_CYCLES))
    throw new InputError(
      `cycles must be a whole number from 1 to ${formatNumber(MOST_CYCLES)}, not ${cycles}.`,
    );
}

/** A leg lasts a whole number of intervals, which shows only if it is very short. */
function timingCaveats({ protocol, strainRate, strainPeriod, timestep }: Settings, leg: Leg): string[] {
  const [name, wanted, found] = leg.period
    ? ['period', strainPeriod, leg.period * timestep]
    : ['rate', strainRate, Math.abs(leg.to) / (leg.steps * timestep)];
  return protocol === 'step' || Math.abs(found / wanted - 1) < 0.02
    ? []
    : [
        `The ${name} was ${formatNumber(found)}, not ${wanted}, since the motion takes a multiple of ${leg.period ? INTERVALS : intervalsTo(leg.to)} steps.`,
      ];
}

function cycleCaveats({ stress, oscillation }: StressCurve, cycles: number): string[] {
  if (!oscillation) return ['G′ and G″ need at least 3 cycles, since the first is left out.'];
  return stress.length < cycles * INTERVALS
    ? [`The curve keeps only the last ${stress.length / INTERVALS} cycles. G′ and G″ use all but the first.`]
    : [];
}

/** The stress along the settings' protocol, or along a ramp if they have none. */
export function measureCurve(
  given: Settings,
  options: DeformOptions = {},
  onBuilt?: OnBuilt,
): { result: DeformResult; simulation: Simulation } {
  const settings: Settings = { ...given, protocol: given.protocol === 'hand' ? 'ramp' : given.protocol };
  checkOptions(settings, options);
  const { protocol, timestep } = settings;
  const { from, onProgress, hold = protocol === 'step' ? STEP_HOLD : 0, cycles = CYCLES } = options;
  const simulation = new Simulation(settings, { from });
  onBuilt?.(simulation);
  const { legs, rest, isLimited } = simulation.deformer.state;
  const [leg] = legs;
  if (leg.to === 0) throw new InputError('This box is already at the limit of a stretch.');
  const total = leg.start + (leg.period ? cycles * leg.period : leg.steps + Math.round(hold / timestep));
  const recorder = new CurveRecorder(simulation, Infinity);
  const sampler = {
    get nextStep() {
      return recorder.nextStep;
    },
    sample() {
      recorder.sample();
      // A hold's last interval ends with the run.
      const { open } = recorder.state!;
      open.end = Math.min(open.end, total);
    },
  };
  let failure: string | undefined;
  recorder.begin();
  try {
    drive(simulation, total, sampler, onProgress);
  } catch (error) {
    if (!(error instanceof BlowUpError && recorder.state)) throw error;
    failure = error.message;
  }
  const curve = recorder.result()!;
  const warnings = failure
    ? []
    : [
        ...limitCaveats(settings, rest),
        ...timingCaveats(settings, leg),
        ...(leg.period ? cycleCaveats(curve, cycles) : []),
      ];
  return {
    result: {
      ...curve,
      protocol,
      waited: leg.start,
      target: leg.to,
      isLimited,
      ...(failure && { failure }),
      warnings,
    },
    simulation,
  };
}
