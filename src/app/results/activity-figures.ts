import { errorsFor } from '../../analysis/scatter';
import { motorCount } from '../../model/motors';
import { compositionOf, hasMotors } from '../../settings/mixture';
import { keysOf } from '../../settings/settings';
import { activeStress } from '../../workflows/mechanics/active-stress';
import type { Activity } from '../../workflows/run/observables/activity';
import type { ActivityReading } from '../../workflows/run/recent-activity';
import type { Look } from '../compare/shape-figures';
import type { LineFigure } from '../plots/figure';
import { STEP_AXIS } from '../plots/step-axis';
import { withError } from './describe';
import { historyFigure } from './history-figure';
import { having, type ShownRun } from './runs';

function readingsFigure(
  readings: ActivityReading[],
  title: string,
  curves: [Look, (reading: ActivityReading) => number][],
): LineFigure | undefined {
  const x = readings.map(({ step }) => step / 1000);
  const lines = curves.map(([look, pick]) => ({ ...look, x, y: readings.map(pick) }));
  if (!lines[0].y.some(Number.isFinite)) return undefined;
  return {
    kind: 'lines',
    x: { ...STEP_AXIS, include: [x[0] + 5] },
    y: { title, scale: 'linear', include: [0] },
    lines,
  };
}

/** Motors that queue have no speed at any drive, but the drive still shows in how often they step back. */
export function speedFigure(readings: ActivityReading[]): LineFigure | undefined {
  return readingsFigure(readings, 'Steps per unit time', [
    [{ name: 'Speed', colour: 'ink' }, ({ speed }) => speed],
    [{ name: 'Forward', colour: 'A', style: 'dashed' }, ({ forward }) => forward],
    [{ name: 'Backward', colour: 'teal', style: 'dotted' }, ({ backward }) => backward],
  ]);
}

export function pressureFigure(readings: ActivityReading[]): LineFigure | undefined {
  return readingsFigure(readings, 'Pressure (10⁻³ kT/σ³)', [
    [{ name: 'Pressure', colour: 'purple' }, ({ pressure }) => 1000 * pressure],
  ]);
}

/** How far a study's motors have gone since the fork, both ends together. */
export function walkedFigure(runs: ShownRun[]): LineFigure | undefined {
  const { settings } = runs[0];
  const motors =
    settings && hasMotors(settings) && motorCount(compositionOf(settings).linkers, settings.motorShare);
  if (!motors) return undefined;
  return historyFigure(
    runs,
    { title: 'Net steps per motor', scale: 'linear' },
    ({ walked = 0 }) => walked / motors,
  );
}

const MOTOR_ROWS = {
  speed: 'Motor speed',
  forward: 'Forward steps',
  backward: 'Backward steps',
  nearPlusEnd: 'Share near a plus end',
};

export function activityRows(activities: Activity[]): string[][] {
  const ofMotors = keysOf(MOTOR_ROWS).map((key) => [
    MOTOR_ROWS[key],
    ...activities.map(({ motors }) => (motors ? withError(motors[key]) : '–')),
  ]);
  return [
    ['Pressure', ...activities.map(({ pressure }) => withError(pressure))],
    ...(activities.some(({ motors }) => motors) ? ofMotors : []),
  ];
}

/** Only a passive twin tells the stress that activity adds. Without one, this says no more than the pressure's sign. */
export function describeStress(runs: ShownRun[]): string | undefined {
  const [own, control] = having(runs, 'activity').map(({ value }) => value);
  if (!own || !(own.pressure.error >= 0)) return undefined;
  if (!runs.at(1)?.isTwin) {
    const { value, error } = own.pressure;
    const sign =
      Math.abs(value) <= errorsFor(2, own) * error
        ? 'which cannot be told from 0'
        : `so the mixture ${value < 0 ? 'pulls on' : 'pushes on'} its box`;
    return `The pressure is ${withError(own.pressure)} kT/σ³, ${sign}. Whether activity is contractile or extensile shows only against the passive twin.`;
  }
  if (!control || !(control.pressure.error >= 0)) return undefined;
  const { verdict, value, error } = activeStress(own, control);
  const change = `${value > 0 ? 'lowers' : 'raises'} the pressure by ${withError({ value: Math.abs(value), error })} kT/σ³ against the passive twin`;
  return verdict === 'unresolved'
    ? `The active stress is not resolved: activity ${change}, which is too little to tell from noise.`
    : `The active stress is ${verdict}: activity ${change}.`;
}
