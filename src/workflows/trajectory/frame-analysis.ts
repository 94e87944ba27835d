import { checkCurrentsWindow } from '../../analysis/currents-accumulator';
import { SelfCorrelation } from '../../analysis/self-correlation';
import { chooseShells, singleVectors } from '../../analysis/shells';
import { SpectraAccumulator } from '../../analysis/spectra-accumulator';
import { InputError } from '../../base/input-error';
import { FEWEST_FRAMES, typesOf, type Frame, type Warn } from '../../formats/trajectory/frame';
import type { Plan, Sequence } from '../../formats/trajectory/sequence';
import { listTypes, type SpeciesMap } from '../../formats/trajectory/species-map';
import { outline } from '../../formats/trajectory/survey';
import type { Trajectory } from '../../formats/trajectory/trajectory';
import { volume, type Cell } from '../../model/cell';
import { PERIOD } from '../../model/configuration';
import { SPECIES, type Species } from '../../model/species';
import { range } from '../../numerics/arrays';
import { inShortestGaps, thinned, tickOf } from '../../numerics/schedule';
import { cross, norm, type Vector3 } from '../../numerics/vector3';
import { usesFixedWindow, type AnalysisSettings } from '../../settings/analysis-parameters';
import { Averages, checkObservables } from '../run/averages';
import { History } from '../run/history';
import type { Subject } from '../run/observable';
import { coarsePositions, type Picture } from '../run/picture';
import type { RunResult } from '../run/run';
import { ImportedChains } from './imported-chains';
import { ImportedVelocities } from './imported-velocities';
import { inMeanBox } from './mean-box';

export interface FrameOptions {
  species: SpeciesMap;
  stride: number;
  frameInterval?: number;
  qIndices?: Vector3[];
  self?: boolean;
  pictures?: boolean;
  /** What an earlier pass has found: the mean box, and that a run which starts flat does not stay so. */
  cell?: Cell;
  leavesPlane?: boolean;
}

export interface Measured extends Partial<RunResult> {
  /** The numbers of A, B and X particles. */
  counts: Vector3;
  selfF?: Record<Species, number[][]>;
  /** Each with the number of its frame as `step`. */
  pictures: { step: number; picture: Picture }[];
}

/** Thrown when a run that was taken for two-dimensional is not. */
export class LeavesPlane extends Error {}

export const NO_INTERVAL =
  'The file gives no times, so the frame interval is needed: the time step times the steps between frames.';

/** Playback keeps at most this many bytes, however long the file. */
const PICTURE_BYTES = 40e6;

/** A run of up to this many frames is too short for the multiple-tau correlator. */
const SHORT_RUN = 16;

/** The places of the particles that are analysed, as A, then B, then X. */
function selectParticles(
  trajectory: Trajectory,
  species: SpeciesMap,
  warn: Warn,
): { places: number[]; counts: Vector3 } {
  const { ids } = trajectory.first;
  const types = typesOf(trajectory.first);
  const byId = range(types.length).sort((a, b) => (ids ? ids[a] - ids[b] : a - b));
  const groups = SPECIES.map((name) => byId.filter((place) => species.get(types[place]) === name));
  if (groups.flat().length === 0) throw new InputError('No particle is of a type that is being analysed.');
  const unused = outline(trajectory).types.filter(({ name }) => !species.has(name));
  if (unused.length) warn(`Types left out of the analysis: ${listTypes({ types: unused })}.`);
  return { places: groups.flat(), counts: groups.map((group) => group.length) as Vector3 };
}

/** Files do not say how large particles are. This fills the box about as the published gel does, in any unit. */
function drawnDiameter(cell: Cell, particles: number, flat: boolean): number {
  return flat
    ? Math.sqrt(norm(cross(cell[0], cell[1])) / particles) / 2.5
    : Math.cbrt(volume(cell) / particles) / 3.2;
}

function liesAt(height: number, { fractions }: Frame): boolean {
  for (let n = 2; n < fractions.length; n += 3) if (Math.abs(fractions[n] - height) > 1e-6) return false;
  return true;
}

/** Splits the fractions at `places` into whole boxes and fixed-point positions inside one. */
function toFixedPoints(
  fractions: Float64Array,
  shifts: Int32Array,
  places: readonly number[],
  positions: Int32Array,
  images: Int32Array,
): void {
  for (let particle = 0, n = 0; particle < places.length; particle++) {
    for (let from = 3 * places[particle], end = from + 3; from < end; from++, n++) {
      const image = Math.floor(fractions[from]);
      const position = (fractions[from] - image) * PERIOD;
      images[n] = image + shifts[from];
      positions[n] = position >= PERIOD ? PERIOD - 1 : position;
    }
  }
}

function gapBefore({ schedule }: Subject, sample: number): number {
  return schedule ? tickOf(schedule, sample) - tickOf(schedule, sample - 1) : 1;
}

/** Passes the frames of one reading through the same analysis as a live run. */
export class FrameAnalysis {
  /** Those analysed so far. */
  frames = 0;
  readonly warnings: string[] = [];
  readonly subject: Subject;
  private readonly places: number[];
  private readonly positions: Int32Array;
  private readonly images: Int32Array;
  private readonly averages: Averages;
  /** A fixed window over the first frames, in case they are all. */
  private readonly short?: SpectraAccumulator;
  private readonly self?: SelfCorrelation;
  private readonly chains?: ImportedChains;
  private readonly velocities?: ImportedVelocities;
  private readonly pictures: History<Measured['pictures'][number]>;
  /** In the subject's intervals. */
  private readonly shortestGap: number;
  private offered = 0;

  constructor(
    trajectory: Trajectory,
    readonly sequence: Sequence,
    { uneven }: Plan,
    private readonly settings: AnalysisSettings,
    private readonly options: FrameOptions,
  ) {
    const { first } = sequence;
    const { qIndices, stride, cell = first.cell } = options;
    const warn: Warn = (warning) => void this.warnings.push(warning);
    const { places, counts } = selectParticles({ ...trajectory, first }, options.species, warn);
    const flat = !options.leavesPlane && liesAt(first.fractions[2], first);
    if (uneven && options.self) throw new InputError('The exact self part needs evenly spaced frames.');
    if (flat)
      warn(
        qIndices?.some(([, , l]) => l !== 0)
          ? 'The run is two-dimensional, and some of the chosen q-vectors leave its plane.'
          : 'The run is two-dimensional, with every particle at one z, so its q-vectors lie in the plane.',
      );
    if (!first.periodic && !flat)
      warn('The box is not periodic along every axis, so its walls add to the spectra at small q.');
    if (!first.ids && !first.inIdOrder)
      warn(
        'The particles have no ids, so their displacements are right only if every frame lists them in one order.',
      );
    const shells = qIndices ? singleVectors(cell, qIndices) : chooseShells(cell, settings, flat);
    checkObservables(settings, shells);
    if (settings.measureCurrents) {
      checkCurrentsWindow(settings.window, shells);
      this.velocities = new ImportedVelocities(places, counts, flat ? 2 : 3);
    }
    this.places = places;
    this.positions = new Int32Array(3 * places.length);
    this.images = new Int32Array(this.positions.length);
    this.subject = {
      cell,
      shells,
      counts,
      flat,
      particles: first.fractions.length / 3,
      sampleEvery: 1,
      interval: NaN,
      schedule: uneven && thinned(inShortestGaps(uneven.schedule), stride),
      bursts: false,
      positions: () => this.positions,
      images: () => this.images,
      velocities: this.velocities,
    };
    const { offsets = [0], period = 0 } = this.subject.schedule ?? { period: 1 };
    const gaps = range(offsets.length - (period ? 0 : 1)).map((n) => gapBefore(this.subject, n + 1));
    this.shortestGap = Math.min(...gaps);
    this.averages = new Averages(this.subject, settings, 0);
    if (!usesFixedWindow(settings) && !uneven)
      this.short = new SpectraAccumulator(
        { ...settings, correlator: 'window', window: SHORT_RUN },
        this.subject,
      );
    this.self = options.self ? new SelfCorrelation(qIndices!, counts, settings.window) : undefined;
    this.chains = ImportedChains.of({ ...trajectory, first }, warn);
    this.pictures = new History(1, Math.max(2, Math.min(300, Math.floor(PICTURE_BYTES / 6 / places.length))));
  }

  add(frame: Frame): void {
    const { sequence, options, places, positions, images } = this;
    const { cell, counts, flat = false } = this.subject;
    if (this.offered === 1 && !options.frameInterval && frame.time === undefined)
      throw new InputError(NO_INTERVAL);
    if (flat && !liesAt(sequence.first.fractions[2], frame)) throw new LeavesPlane();
    if (this.offered++ % options.stride !== 0) return;
    const sample = this.frames++;
    const { fractions, shifts } = sequence;
    toFixedPoints(fractions, shifts, places, positions, images);
    this.velocities?.add(frame, sequence.lineup.rowOf, positions, this.followsClosely(sample));
    this.averages.sample(sample);
    if (sample < SHORT_RUN) this.short?.add(sample, positions);
    this.self?.add(positions);
    this.chains?.add(sample, frame.step ?? sample, fractions, frame.cell);
    if (!options.pictures) return;
    const diameter = drawnDiameter(cell, places.length, flat);
    this.pictures.offer(sample, () => ({
      step: sample,
      picture: { cell, counts, positions: coarsePositions(positions), diameters: [diameter, 2 * diameter] },
    }));
  }

  /** `interval` is the time between the file's frames, or between its closest. */
  result(interval: number): Measured {
    const { subject, sequence, chains, frames } = this;
    const { counts, particles: all = 0 } = subject;
    subject.interval = subject.schedule ? interval : interval * this.options.stride;
    if (chains && !sequence.lineup.keptAll)
      this.warnings.push('Chains and links were not analysed. Some of their particles go missing.');
    const results = this.averages.results();
    const warn: Warn = (warning) => void this.warnings.push(warning);
    this.velocities?.report(subject.interval * this.shortestGap, warn);
    if (this.short && !results.spectra && frames >= FEWEST_FRAMES) {
      results.spectra = this.short.result(frames - 1, frames - 1);
      this.warnings.push(
        `With only ${frames} frames, the window spans the whole run, and the error bars mean little.`,
      );
    }
    return {
      ...(sequence.lineup.keptAll && chains?.result()),
      counts,
      ...inMeanBox(results, subject, sequence.box.mean),
      selfF: this.self?.result(this.settings.convention === 'dynasor' ? [all, all, all] : counts),
      pictures: this.pictures.entries,
    };
  }

  /** Whether this sample comes as soon after the one before as any does. */
  private followsClosely(sample: number): boolean {
    return sample > 0 && gapBefore(this.subject, sample) < 1.001 * this.shortestGap;
  }
}
