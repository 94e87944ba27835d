import { SelfCorrelation } from '../../analysis/self-correlation';
import { chooseShells, singleVectors } from '../../analysis/shells';
import { FEWEST_FRAMES, type Warn } from '../../formats/trajectory/frame';
import { Sequence } from '../../formats/trajectory/sequence';
import { listTypes, usualSpecies, type SpeciesMap } from '../../formats/trajectory/species-map';
import { outline, typesOf } from '../../formats/trajectory/survey';
import type { Trajectory } from '../../formats/trajectory/trajectory';
import { physicalUnits, type RunUnits } from '../../formats/trajectory/units';
import { range } from '../../numerics/arrays';
import { volume, type Cell } from '../../model/cell';
import { PERIOD } from '../../model/configuration';
import { formatNumber } from '../../base/decimal';
import type { Vector3 } from '../../numerics/vector3';
import { InputError } from '../../base/input-error';
import { SPECIES, type Species } from '../../model/species';
import { usesFixedWindow, type AnalysisSettings } from '../../settings/analysis-parameters';
import { Averages, checkObservables } from '../run/averages';
import { History } from '../run/history';
import { ImportedChains } from './imported-chains';
import type { Subject } from '../run/observable';
import { coarsePositions, type Picture } from '../run/picture';
import type { RunResult } from '../run/run';

export interface TrajectoryOptions {
  /** By default, types 1, 2, 3 or A, B, X. */
  species?: SpeciesMap;
  /** The time between frames; by default, from the file's own times. */
  frameInterval?: number;
  /** Measure these reciprocal-lattice vectors one by one, and not shells. */
  qIndices?: Vector3[];
  /** Add the exact self part for `qIndices`, which needs a fixed window. */
  self?: boolean;
  /** Keep evenly spaced frames for playback. */
  pictures?: boolean;
  onProgress?(share: number): void;
}

export interface TrajectoryResult extends Partial<RunResult> {
  frames: number;
  frameInterval?: number;
  /** Absent for reduced or unknown units. */
  units?: RunUnits;
  /** Why there are no spectra, if there are none. */
  shortfall?: string;
  selfF?: Record<Species, number[][]>;
  /** Each with the number of its frame as `step`. */
  pictures: { step: number; picture: Picture }[];
  warnings: string[];
}

/** Playback keeps at most this many bytes, however long the file. */
const PICTURE_BYTES = 40e6;

/** The places of the particles that are analysed, as A, then B, then X. */
function selectParticles(
  trajectory: Trajectory,
  chosen: SpeciesMap | undefined,
  warn: Warn,
): { places: number[]; counts: Vector3 } {
  const shape = outline(trajectory);
  const map = chosen ?? usualSpecies(shape);
  if (!map)
    throw new InputError(
      `Say which types are A, B and X (the linker), as in A=1,B=2,X=3. The file has ${listTypes(shape)}.`,
    );
  const { ids } = trajectory.first;
  const types = typesOf(trajectory.first);
  const byId = range(types.length).sort((a, b) => (ids ? ids[a] - ids[b] : a - b));
  const groups = SPECIES.map((species) => byId.filter((place) => map.get(types[place]) === species));
  if (groups.flat().length === 0) throw new InputError('No particle is of a type that is being analysed.');
  const unused = shape.types.filter(({ name }) => !map.has(name));
  if (unused.length) warn(`Types left out of the analysis: ${listTypes({ types: unused })}.`);
  return { places: groups.flat(), counts: groups.map((group) => group.length) as Vector3 };
}

/** Files do not say how large particles are. This fills the box about as the published gel does, in any unit. */
function drawnDiameter(cell: Cell, particles: number): number {
  return Math.cbrt(volume(cell) / particles) / 3.2;
}

function chooseInterval(given: number | undefined, sequence: Sequence, warn: Warn): number | undefined {
  const own = sequence.interval;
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

/** Streams the frames through the same analysis as a live run. Memory does not grow with their number. */
export async function analyseTrajectory(
  trajectory: Trajectory,
  settings: AnalysisSettings,
  options: TrajectoryOptions = {},
): Promise<TrajectoryResult> {
  const { first } = trajectory;
  const warnings: string[] = [];
  const warn: Warn = (warning) => void warnings.push(warning);
  const { places, counts } = selectParticles(trajectory, options.species, warn);
  if (options.frameInterval !== undefined && !(options.frameInterval > 0 && options.frameInterval < Infinity))
    throw new InputError('The frame interval must be a positive number.');
  if (options.self && !(options.qIndices && usesFixedWindow(settings)))
    throw new InputError('The exact self part needs chosen q-vectors and a fixed window.');
  if (!first.periodic)
    warn('The box is not periodic along every axis, so its walls add to the spectra at small q.');
  if (!first.ids)
    warn(
      'The particles have no ids, so their displacements are right only if every frame lists them in one order.',
    );
  const shells = options.qIndices
    ? singleVectors(first.cell, options.qIndices)
    : chooseShells(first.cell, settings);
  checkObservables(settings, shells);
  const positions = new Int32Array(3 * places.length);
  const images = new Int32Array(positions.length);
  let unwrapped = false;
  const subject: Subject = {
    cell: first.cell,
    shells,
    counts,
    particles: first.fractions.length / 3,
    sampleEvery: 1,
    interval: NaN,
    bursts: false,
    positions: () => positions,
    images: () => (unwrapped ? images : undefined),
  };
  const averages = new Averages(subject, settings, 0);
  const self = options.self ? new SelfCorrelation(options.qIndices!, counts, settings.window) : undefined;
  const chains = ImportedChains.of(trajectory, warn);
  const pictures = new History<TrajectoryResult['pictures'][number]>(
    1,
    Math.max(2, Math.min(300, Math.floor(PICTURE_BYTES / 6 / places.length))),
  );
  const diameter = drawnDiameter(first.cell, places.length);
  const sequence = new Sequence(first);

  for await (const [frame, file] of trajectory.frames(warn, options.onProgress)) {
    if (!sequence.take(frame, file)) continue;
    const sample = sequence.frames - 1;
    if (sample === 1 && !options.frameInterval && !sequence.interval)
      throw new InputError(
        'The file gives no times, so the frame interval is needed: the time step times the steps between frames.',
      );
    for (let n = 0; n < positions.length; n++) {
      const fraction = sequence.fractions[3 * places[Math.floor(n / 3)] + (n % 3)];
      images[n] = Math.floor(fraction);
      positions[n] = Math.min((fraction - images[n]) * PERIOD, PERIOD - 1);
    }
    unwrapped = frame.unwrapped;
    averages.sample(sample);
    self?.add(positions);
    chains?.add(sample, frame.step ?? sample, sequence.fractions);
    if (options.pictures)
      pictures.offer(sample, () => ({
        step: sample,
        picture: {
          cell: first.cell,
          counts,
          positions: coarsePositions(positions),
          diameters: [diameter, 2 * diameter],
        },
      }));
  }
  sequence.report(warn);

  const { frames } = sequence;
  const frameInterval = chooseInterval(options.frameInterval, sequence, warn);
  subject.interval = frameInterval ?? NaN;
  const measured = averages.results();
  if (!measured.spectra && frames >= FEWEST_FRAMES && !usesFixedWindow(settings)) {
    const short = await analyseTrajectory(
      trajectory,
      { ...settings, correlator: 'window', window: frames - 1 },
      options,
    );
    return {
      ...short,
      warnings: [
        ...short.warnings,
        `With only ${frames} frames, the window spans the whole run, and the error bars mean little.`,
      ],
    };
  }
  const total = first.fractions.length / 3;
  const selfF = self?.result(settings.convention === 'dynasor' ? [total, total, total] : counts);
  return {
    ...chains?.result(),
    frames,
    frameInterval,
    units: physicalUnits(first.units),
    ...measured,
    selfF,
    pictures: pictures.entries,
    warnings,
    shortfall: measured.spectra ? undefined : whyNoSpectra(frames, settings),
  };
}
