// Gelscope as a library: `import { … } from 'gelscope'`. It is described in docs/library.md.
import { readDataFile } from './formats/lammps/data-file';
import { toConfiguration } from './formats/lammps/to-configuration';
import { blobSource, type Source } from './formats/stream/source';
import { namingFile } from './formats/stream/text';
import type { Supplements } from './formats/trajectory/complete-frame';
import { parseSpecies } from './formats/trajectory/species-map';
import { outline } from './formats/trajectory/survey';
import { openTrajectory } from './formats/trajectory/trajectory';
import type { Configuration } from './model/configuration';
import { InputError } from './base/input-error';
import { readLink, toFragment } from './settings/link';
import type { Settings } from './settings/settings';
import { createSettings } from './settings/validate';
import {
  analyseTrajectory,
  type TrajectoryOptions,
  type TrajectoryResult,
} from './workflows/trajectory/analyse-trajectory';
import type { Report } from './workflows/run/report';
import { Run, type RunResult, type Straining } from './workflows/run/run';
import type { Oscillation, StressCurve } from './workflows/run/stress-curve';
import { measureRheology, type RheologyOptions, type RheologyResult } from './workflows/mechanics/at-rest';
import { measureCurve, type DeformOptions, type DeformResult } from './workflows/mechanics/deform';
import { stepsBefore } from './workflows/mechanics/experiment';
import type { Activity } from './workflows/run/observables/activity';
import type { Rheology } from './analysis/rheology';
import { theoryAtPoints, type TheoryResult } from './theory/points';
import {
  chainCurves,
  predictStudy,
  type ChainCurves,
  type StudyPrediction,
} from './workflows/compare/chain-model';
import { chainRequestFor } from './workflows/compare/chain-request';
import { readStudyResult } from './workflows/study/result-file';
import type { Spectra } from './analysis/spectra';
import type { Currents } from './analysis/currents';
import type { Motion } from './analysis/tracers';

export { createSettings, InputError };
export type { Activity, ChainCurves, StudyPrediction };
export type { DeformOptions, DeformResult, Oscillation, Straining, StressCurve };
export type { Rheology, RheologyOptions, RheologyResult };
export type { Configuration, Currents, Motion, Report, RunResult, Settings, Spectra, TheoryResult };

/** A Blob or File, plain or compressed. In Node, `await fs.openAsBlob(path)` gives one without reading it. */
export type FileLike = Blob & { name?: string };

function sourceOf(file: FileLike, index = 0): Source {
  return blobSource(file, file.name ?? `file ${index + 1}`);
}

/** The settings in a Gelscope link. Throws an InputError if any entry is bad. */
export function settingsFromLink(link: string): Settings {
  const { values, problems } = readLink(link);
  if (problems.length) throw new InputError(problems.join(' '));
  return createSettings(values);
}

/** The fragment, from `#` on, of the link to these settings. */
export function settingsToLink(settings: Partial<Settings>): string {
  return toFragment(createSettings(settings));
}

/** The potentials, v_min, and the bare and cross-linked S(k,ω) at each of `points`. */
export function theory(
  settings: Partial<Settings> = {},
  points: readonly (readonly [k: number, omega: number])[] = [],
): TheoryResult {
  return theoryAtPoints(createSettings(settings), points);
}

export interface ChainModelOptions {
  q: readonly number[];
  time: readonly number[];
  /** A run of these settings, of which only the link counts and lifetime are read. A coupled mixture needs none. */
  run?: Pick<RunResult, 'means'>;
}

/** The chain model, which is not the paper's theory: F(q,t)/F(q,0) by q and then by time, and displacements. */
export function chainModel(settings: Partial<Settings>, { q, time, run }: ChainModelOptions): ChainCurves {
  if (!q.every((value) => value >= 1e-6 && value <= 100))
    throw new InputError('Each q must be from 1e-6 to 100.');
  if (!time.every((value) => value >= 0 && value < Infinity))
    throw new InputError('Each time must be a finite number, 0 or more.');
  return chainCurves(chainRequestFor(createSettings(settings), run?.means), q, time);
}

/** The chain model at the shells and lags of a file of study results, as `gelscope predict` gives it. */
export async function predict(results: FileLike): Promise<StudyPrediction> {
  return predictStudy(await readStudyResult(sourceOf(results)));
}

export interface LiveSimulation {
  /** Runs this many steps on the calling thread. Throws an InputError if the run blows up. */
  advance(steps: number): Report;
  /** Everything measured so far: history, averages, spectra, displacements and the network. */
  result(): RunResult;
  /** The current state, from which another simulation can start. */
  snapshot(): Configuration;
  /** Sets the box moving towards this strain as it is advanced, by the settings `deformation` and `strainRate`. */
  pull(strain: number): void;
  /** Where the box is in its deformation, and how far it can go. */
  straining(): Straining;
}

/** A simulation that is built and relaxed from the settings, or continues `from` a state. */
export function createSimulation(settings: Partial<Settings> = {}, from?: Configuration): LiveSimulation {
  const run = new Run(createSettings(settings), { from });
  return {
    advance(steps) {
      if (!Number.isSafeInteger(steps) || steps < 0)
        throw new InputError(`steps must be a whole number, 0 or more, not ${steps}.`);
      run.advance(steps);
      return run.status().report;
    },
    result: () => structuredClone(run.result()),
    snapshot: () => run.simulation.snapshot(),
    pull: (strain) => run.pull(strain),
    straining: () => run.straining(),
  };
}

/** G(t), G′, G″, the viscosity and the pressure at rest. Without `discard`, a new gel first has 100,000 steps to form. */
export function rheology(settings: Partial<Settings>, options: RheologyOptions): RheologyResult {
  const discard = stepsBefore('discard', settings, options.from);
  return measureRheology(createSettings({ ...settings, discard }), options).result;
}

/**
 * Stress against strain along the settings' protocol, or a ramp. Without `deformAfter`, a new gel first has
 * 100,000 steps to form. If a bond is pulled apart, it returns the curve so far with a `failure`.
 */
export function deform(settings: Partial<Settings> = {}, options: DeformOptions = {}): DeformResult {
  const deformAfter = stepsBefore('deformAfter', settings, options.from);
  return measureCurve(createSettings({ ...settings, deformAfter }), options).result;
}

/** A LAMMPS data file of Gelscope's model, to start a simulation from. With `bending: 0` it needs no angles. */
export function readConfiguration(
  file: FileLike,
  { bending }: Partial<Settings> = {},
): Promise<Configuration> {
  const source = sourceOf(file);
  return namingFile(source, async () =>
    toConfiguration(await readDataFile(source), { needsAngles: bending !== 0 }),
  );
}

export interface AnalyzeOptions
  extends
    Supplements,
    Pick<TrajectoryOptions, 'frameInterval' | 'first' | 'last' | 'stride' | 'qIndices' | 'onProgress'> {
  /** Which types are A, B and the linker, as `A=1,B=2,X=3`. */
  species?: string;
  /** Those of the analysis apply: convention, correlator, window, qMax, shells, vectorsPerShell and measureCurrents. A warning names any other. */
  settings?: Partial<Settings>;
}

export interface Analysis extends Pick<
  TrajectoryResult,
  'frames' | 'motion' | 'currents' | 'cell' | 'dimensions' | 'units' | 'warnings'
> {
  spectra: Spectra;
}

/** Streams the trajectory files of one run into spectra and displacements. */
export async function analyze(files: readonly FileLike[], options: AnalyzeOptions = {}): Promise<Analysis> {
  const settings = createSettings(options.settings);
  const trajectory = await openTrajectory(files.map(sourceOf), { box: options.box, types: options.types });
  const species =
    options.species === undefined ? undefined : parseSpecies(options.species, outline(trajectory));
  const result = await analyseTrajectory(trajectory, settings, { ...options, species, stated: settings });
  const { frames, spectra, motion, currents, cell, dimensions, units, warnings } = result;
  if (!spectra) throw new InputError(result.shortfall);
  return { frames, spectra, motion, ...(currents && { currents }), cell, dimensions, units, warnings };
}
