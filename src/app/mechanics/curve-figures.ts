import type { StrainMode } from '../../model/shape';
import { keysOf, type Settings } from '../../settings/settings';
import type { StressCurve } from '../../workflows/run/stress-curve';
import type { Look } from '../compare/shape-figures';
import type { Axis, Line, LineFigure } from '../plots/figure';
import { meanCycle, pointsOf, pooled, smoothed, stagesOf, type Point, type Stage } from './curve-stages';

export interface ShownCurve {
  look: Look;
  value: StressCurve;
}

const MOTION_LOOKS: Record<Stage['motion'], Look> = {
  out: { name: 'Pulling', colour: 'purple' },
  held: { name: 'Holding', colour: 'green' },
  back: { name: 'Returning', colour: 'orange' },
};
const STRAIN_TITLES: Record<StrainMode, string> = { stretch: 'Strain, ln(L/L₀)', shear: 'Shear strain' };
const STRESS_TITLES: Record<StrainMode, string> = {
  stretch: 'Tensile stress (kT/σ³)',
  shear: 'Shear stress (kT/σ³)',
};

export const STRESS_DEFINITIONS: Record<StrainMode, string> = {
  stretch: 'The stress is σ_{xx} − (σ_{yy} + σ_{zz})/2',
  shear: 'The stress is σ_{xy}',
};
export const SMOOTHING = 'Dots are means over intervals, and lines average up to five of them';

const MOST_DOTS = 400;
const PHASES = 50;
const CYCLES_SHOWN = 4;
/** By hand, the time axis goes back this far from the latest move. */
const TIME_SHOWN = 600;

type Across = 'time' | 'strain';

/** An oscillation has no corners, and is drawn in one piece. */
function piecesOf(points: Point[], protocol: Settings['protocol']): Stage[] {
  const stages: Stage[] = protocol === 'oscillation' ? [{ motion: 'out', points }] : stagesOf(points);
  return stages.map((stage) => ({
    ...stage,
    points: pooled(stage.points, Math.ceil(points.length / MOST_DOTS)),
  }));
}

/** A missing point leaves a gap. */
function coordinates(points: (Point | undefined)[], across: Across): Pick<Line, 'x' | 'y'> {
  return { x: points.map((point) => point?.[across] ?? NaN), y: points.map((point) => point?.stress ?? NaN) };
}

/** A line for each kind of motion. Each of its pieces starts where the one before ended. */
function linesByMotion(stages: Stage[], across: Across): Line[] {
  const smooth = stages.map((stage) => smoothed(stage.points));
  return keysOf(MOTION_LOOKS).flatMap((motion) => {
    const points = smooth.flatMap((piece, n) =>
      stages[n].motion === motion ? [smooth[n - 1]?.at(-1), ...piece, undefined] : [],
    );
    return points.length ? [{ ...MOTION_LOOKS[motion], ...coordinates(points, across) }] : [];
  });
}

/** Dots for what was measured, under smoothed lines. Those have each motion's colour, or each run's if there are two. */
function linesOf(
  curves: ShownCurve[],
  protocol: Settings['protocol'],
  across: Across,
  pick: (curve: StressCurve) => Point[],
): Line[] {
  const runs = curves.map(({ look, value }) => ({ look, stages: piecesOf(pick(value), protocol) }));
  const dots = runs.map(({ look, stages }): Line => ({
    name: runs.length > 1 ? `${look.name}, as measured` : 'As measured',
    colour: 'axis',
    style: 'points',
    unlisted: runs.length > 1,
    ...coordinates(
      stages.flatMap(({ points }) => points),
      across,
    ),
    ...(stages[0]?.points[0].error !== undefined && {
      error: stages.flatMap(({ points }) => points.map(({ error }) => error ?? NaN)),
    }),
  }));
  if (runs.length === 1 && protocol !== 'oscillation')
    return [...dots, ...linesByMotion(runs[0].stages, across)];
  const lines = runs.map(({ look, stages }): Line => ({
    ...look,
    style: 'solid',
    ...coordinates(
      stages.flatMap(({ points }) => smoothed(points)),
      across,
    ),
  }));
  return [...dots, ...lines];
}

function stressAxis(mode: StrainMode): Axis {
  return { title: STRESS_TITLES[mode], scale: 'linear', include: [0] };
}

const periodOf = ({ oscillation }: StressCurve): number | undefined =>
  oscillation && (2 * Math.PI) / oscillation.omega;

export function stressStrainFigure(curves: ShownCurve[], protocol: Settings['protocol']): LineFigure {
  const { mode, strain } = curves[0].value;
  // A hold is an upright line, which must not fall on the plot's edge.
  const reach = [Math.min(0, ...strain), Math.max(0.1, ...strain)].map((end) => 1.03 * end);
  return {
    kind: 'lines',
    x: { title: STRAIN_TITLES[mode], scale: 'linear', include: reach },
    y: stressAxis(mode),
    lines: linesOf(curves, protocol, 'strain', (curve) => {
      const period = periodOf(curve);
      if (!period) return pointsOf(curve);
      const cycle = meanCycle(pointsOf(curve), period, PHASES);
      return [...cycle, cycle[0]];
    }),
    facts: {
      key: `${periodOf(curves[0].value) ? 'The mean cycle. ' : ''}${STRESS_DEFINITIONS[mode]}. ${SMOOTHING}`,
    },
  };
}

function latestPoints(curve: StressCurve, protocol: Settings['protocol']): Point[] {
  const [points, period] = [pointsOf(curve), periodOf(curve)];
  if (period) return points.filter(({ time }) => time > points.at(-1)!.time - CYCLES_SHOWN * period);
  if (protocol !== 'hand') return points;
  const moved = stagesOf(points).findLast(({ motion }) => motion !== 'held');
  return points.filter(({ time }) => time > (moved?.points[0].time ?? 0) - TIME_SHOWN);
}

/** A ramp and a step are held for good, so their time is logarithmic. A step's stress also falls by decades. */
export function stressTimeFigure(curves: ShownCurve[], protocol: Settings['protocol']): LineFigure {
  const { mode, strain } = curves[0].value;
  return {
    kind: 'lines',
    x: {
      title: 't since the start',
      scale: protocol === 'ramp' || protocol === 'step' ? 'log' : 'linear',
      isHistory: true,
    },
    y: { ...stressAxis(mode), ...(protocol === 'step' && strain.at(-1)! > 0 && { scale: 'log' }) },
    lines: linesOf(curves, protocol, 'time', (curve) => latestPoints(curve, protocol)),
    facts: { key: `${STRESS_DEFINITIONS[mode]}. ${SMOOTHING}` },
  };
}
