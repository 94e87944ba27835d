import { hasDecayed, type Currents } from '../../analysis/currents';
import { formatNumber } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { FEWEST_FRAMES, type Warn } from '../../formats/trajectory/frame';
import type { FrameChoice } from '../../formats/trajectory/frame-choice';
import { planFor, readRun } from '../../formats/trajectory/read-run';
import type { Plan } from '../../formats/trajectory/sequence';
import { listTypes, usualSpecies, type SpeciesMap } from '../../formats/trajectory/species-map';
import { outline } from '../../formats/trajectory/survey';
import type { Trajectory } from '../../formats/trajectory/trajectory';
import { physicalUnits, type RunUnits } from '../../formats/trajectory/units';
import type { Cell } from '../../model/cell';
import type { Vector3 } from '../../numerics/vector3';
import { usesFixedWindow, type AnalysisSettings } from '../../settings/analysis-parameters';
import type { Settings } from '../../settings/settings';
import { FrameAnalysis, LeavesPlane, NO_INTERVAL, type FrameOptions, type Measured } from './frame-analysis';
import { canScaleTo } from './mean-box';
import { unusedSettings } from './unused-settings';

export interface TrajectoryOptions extends FrameChoice {
  /** By default, types 1, 2, 3 or A, B, X. */
  species?: SpeciesMap;
  /** The time between the file's frames, or its closest if they are uneven; by default, from its own times. */
  frameInterval?: number;
  /** Measure these reciprocal-lattice vectors one by one, and not shells. */
  qIndices?: Vector3[];
  /** Add the exact self part for `qIndices`, which needs a fixed window. */
  self?: boolean;
  /** Keep evenly spaced frames for playback. */
  pictures?: boolean;
  /** The settings that the user meant for this analysis. Those that do not apply are named in a warning. */
  stated?: Partial<Settings>;
  onProgress?(share: number): void;
}

export interface TrajectoryResult extends Measured {
  /** How many were analysed. */
  frames: number;
  /** As in the options: a stride does not change it. */
  frameInterval?: number;
  /** The mean box. */
  cell: Cell;
  dimensions: 2 | 3;
  /** Absent for reduced or unknown units. */
  units?: RunUnits;
  /** Why there are no spectra, if there are none. */
  shortfall?: string;
  warnings: string[];
}

function chooseSpecies(trajectory: Trajectory): SpeciesMap {
  const shape = outline(trajectory);
  const species = usualSpecies(shape);
  if (species) return species;
  throw new InputError(
    `Say which types are A, B and X (the linker), as in A=1,B=2,X=3. The file has ${listTypes(shape)}.`,
  );
}

function chooseInterval(given: number | undefined, own: number | undefined, warn: Warn): number | undefined {
  if (given && own && Math.abs(given / own - 1) > 0.01)
    warn(`The file’s times are ${formatNumber(own, 6)} apart; the given interval of ${given} was used.`);
  return given ?? own;
}

function whyNoSpectra(frames: number, { window }: AnalysisSettings): string {
  const has = `the run has ${frames === 1 ? 'one frame' : `${frames} frames`}`;
  return frames < FEWEST_FRAMES
    ? `Spectra need at least ${FEWEST_FRAMES} frames, and ${has}.`
    : `A window of ${window} lags needs ${window + 1} frames, and ${has}.`;
}

function checkWindowOf(currents: Currents, frames: number, window: number, warn: Warn): void {
  if (frames <= window && currents.time.length === frames)
    warn(`The currents’ window is cut to ${frames - 1} lags, the whole run, so their long lags mean little.`);
  const lasting = currents.shells.filter((_, shell) => !hasDecayed(currents, shell));
  if (lasting.length)
    warn(
      `At ${lasting.length} of ${currents.shells.length} wave numbers the currents outlast the window of ${currents.time.length - 1} lags, which then sets the width of their peaks. Choose a longer one (--window).`,
    );
}

async function analyse(
  trajectory: Trajectory,
  settings: AnalysisSettings,
  options: FrameOptions & Pick<TrajectoryOptions, 'onProgress'>,
  firstPlan: Plan,
): Promise<TrajectoryResult> {
  const read = await readRun(trajectory, firstPlan, {
    follows: (type) => options.species.has(type),
    start: (sequence, plan) => new FrameAnalysis(trajectory, sequence, plan, settings, options),
    onProgress: options.onProgress,
    velocities: settings.measureCurrents,
  }).catch((error: unknown) => {
    if (!(error instanceof LeavesPlane)) throw error;
  });
  if (!read) return analyse(trajectory, settings, { ...options, leavesPlane: true }, firstPlan);
  const { listener: analysis, plan } = read;
  const { frames, sequence, subject } = analysis;
  const cell = sequence.box.mean;
  if (!canScaleTo(cell, subject)) return analyse(trajectory, settings, { ...options, cell }, plan);
  const warn: Warn = (warning) => void read.warnings.push(warning);
  const frameInterval = chooseInterval(options.frameInterval, sequence.timing.interval, warn);
  if (frames > 1 && !frameInterval) throw new InputError(NO_INTERVAL);
  const measured = analysis.result(frameInterval ?? NaN);
  if (measured.currents) checkWindowOf(measured.currents, frames, settings.window, warn);
  if (plan.uneven && settings.convention === 'dynasor')
    warn('Dynasor’s transform needs even frames, so only its normalisation was used.');
  return {
    ...measured,
    frames,
    frameInterval,
    cell,
    dimensions: subject.flat ? 2 : 3,
    units: physicalUnits(outline(trajectory).units),
    warnings: [...analysis.warnings, ...read.warnings],
    shortfall: measured.spectra ? undefined : whyNoSpectra(frames, settings),
  };
}

/** Streams the frames through the same analysis as a live run. Memory does not grow with their number. */
export async function analyseTrajectory(
  trajectory: Trajectory,
  settings: AnalysisSettings,
  options: TrajectoryOptions = {},
): Promise<TrajectoryResult> {
  const { species = chooseSpecies(trajectory), stride = 1, frameInterval, qIndices, stated = {} } = options;
  if (frameInterval !== undefined && !(frameInterval > 0 && frameInterval < Infinity))
    throw new InputError('The frame interval must be a positive number.');
  if (options.self && !(qIndices && usesFixedWindow(settings)))
    throw new InputError('The exact self part needs chosen q-vectors and a fixed window.');
  const result = await analyse(trajectory, settings, { ...options, species, stride }, planFor(options));
  return { ...result, warnings: [...unusedSettings(stated, qIndices !== undefined), ...result.warnings] };
}
