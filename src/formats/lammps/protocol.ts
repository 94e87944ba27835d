// The part of a job that deforms the box and writes the stress. As in a study, it begins with the measuring.
import { STRESS_EVERY } from '../../analysis/stress-correlation';
import { formatCount, formatNumber, roundTo } from '../../base/decimal';
import type { Shape } from '../../model/shape';
import type { Settings } from '../../settings/settings';
import { INTERVALS, type Leg } from '../../simulation/deformer';
import { plannedLeg } from '../../simulation/planned-leg';

/** The steps over which a row of the curve is averaged: after a step, and at most. */
const [STEP_INTERVAL, LONGEST_INTERVAL] = [200, 2000];

function intervalOf({ protocol }: Settings, { period, steps }: Leg): number {
  const even = period ? period / INTERVALS : Math.min(steps / INTERVALS, LONGEST_INTERVAL);
  return protocol === 'step' ? STEP_INTERVAL : STRESS_EVERY * Math.ceil(even / STRESS_EVERY);
}

function strainVariables({ to, steps, period }: Leg): string {
  const [strain, rate] = period
    ? [`sin(2*PI*v_age/${period})`, `2*PI/(${period}*dt)*cos(2*PI*v_age/${period})`]
    : [`((v_age<${steps})*v_age/${steps}+(v_age>=${steps}))`, `(v_age<${steps})/(${steps}*dt)`];
  return `variable age equal step-v_unrecorded
variable strain equal (${roundTo(to, 12)})*${strain}
variable rate equal (${roundTo(to, 12)})*${rate}`;
}

function stretch({ box: [x], tilt }: Shape): string {
  const change = (
    name: string,
    length: number,
  ): string => `variable ${name} equal (${length})*(exp(v_strain)-1)
variable ${name}Rate equal (${length})*exp(v_strain)*v_rate`;
  return `${change('gain', x)}${tilt ? `\n${change('lean', tilt)}` : ''}
fix pull all deform 1 x variable v_gain v_gainRate y volume z volume ${tilt ? 'xy variable v_lean v_leanRate ' : ''}remap x
variable stress equal (c_thermo_press[2]+c_thermo_press[3])/2-c_thermo_press[1]`;
}

function shear({ box: [, y] }: Shape): string {
  return `variable lean equal ${y}*v_strain
variable leanRate equal ${y}*v_rate
fix pull all deform 1 xy variable v_lean v_leanRate remap x flip yes
variable stress equal -c_thermo_press[4]`;
}

/** A box must be able to tilt before any dump is defined. */
export function allowingTilt({ protocol, deformation }: Settings, { tilt }: Shape): string {
  return protocol !== 'hand' && deformation === 'shear' && !tilt ? '\nchange_box all triclinic' : '';
}

/** The commands that come between settling and measuring, if the settings call for any. */
export function stressCommands(name: string, settings: Settings, shape: Shape): string[] {
  const leg = plannedLeg(settings, shape);
  const commands: string[] = [];
  if (leg) {
    const interval = intervalOf(settings, leg);
    commands.push(`# Positions follow the box, and velocities are relative to that flow. Stress is positive in tension.
${strainVariables(leg)}
${leg.mode === 'shear' ? shear(shape) : stretch(shape)}
variable time equal v_age*dt
fix curve all ave/time ${STRESS_EVERY} ${interval / STRESS_EVERY} ${interval} v_time v_strain v_stress file ${name}-curve.txt`);
  }
  if (settings.measureStress)
    commands.push(
      `fix tensor all ave/time ${STRESS_EVERY} 1 ${STRESS_EVERY} c_thermo_press[*] file ${name}-pressure.txt format " %.7g"`,
    );
  return commands;
}

function protocolNote(settings: Settings, leg: Leg): string {
  const { mode, to, steps, period } = leg;
  const strain = formatNumber(to, 6).replace('−', '-');
  const motion = period
    ? `oscillates with an amplitude of ${strain} and a period of ${formatCount(period)} steps`
    : `goes to ${strain} in ${formatCount(steps)} steps, and is then held`;
  const lines = [
    `Deformation: when the dumps begin, the box is ${mode === 'shear' ? 'sheared, x along y' : 'stretched along x, at fixed volume'}.`,
    `The strain counts from the box in system.data. It ${motion}.`,
    to !== settings.strain &&
      `That is this box's limit for a stretch; the settings ask for ${settings.strain}.`,
    !period &&
      steps > settings.measure &&
      `The run ends before that: raise measure and steps by ${formatCount(steps - settings.measure)} to finish it.`,
    `Each run writes NAME-curve.txt. A row holds a step, and the means of time, strain and stress over the ${formatCount(intervalOf(settings, leg))} steps up to it.`,
    mode === 'shear'
      ? 'The strain is xy/Ly, counted on through every flip of the box, and the stress is -Pxy.'
      : 'The strain is ln(Lx/Lx0), and the stress is (Pyy + Pzz)/2 - Pxx.',
    mode === 'shear' &&
      'LAMMPS 29 Aug 2024 and its first update lose atoms when the box flips, at a tilt of half its edge: use another version.',
    'Gelscope takes spectra only from frames in which the box is held still: choose them with --first.',
    'Warnings of "FENE bond too long" that go on, or an error about a bond, mean that the network was pulled apart.',
  ];
  return lines.filter(Boolean).join('\n');
}

const TENSOR_NOTE = `Stress: while it dumps, each run writes NAME-pressure.txt, with the step and Pxx, Pyy, Pzz, Pxy, Pxz and Pyz
every ${STRESS_EVERY} steps. For a box at rest, with kT = 1 and sums over ab = xy, xz and yz,
  G(t) = (V/5) sum <Pab(0) Pab(t)> + (V/30) sum <Nab(0) Nab(t)>, where Nab = Paa - Pbb.
Average the rows over blocks before correlating them at long lags, since the bonds ring.`;

/** Paragraphs for the job's README. */
export function stressNotes(settings: Settings, shape: Shape): string[] {
  const leg = plannedLeg(settings, shape);
  return [...(leg ? [protocolNote(settings, leg)] : []), ...(settings.measureStress ? [TENSOR_NOTE] : [])];
}
