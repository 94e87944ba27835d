// What the page can ask of the data worker: reading files, fitting, and writing exports.
import { InputError } from '../base/input-error';
import { summariseFormat, type FormatSummary } from '../formats/file-format';
import { dataFilePieces } from '../formats/lammps/write';
import type { Answers, Measurement } from '../formats/measured/measurement';
import { readMeasurements, readResolution } from '../formats/measured/read';
import { writeNpz } from '../formats/npz';
import type { Provenance } from '../formats/provenance';
import { sniff } from '../formats/sniff';
import { blobSource, type Source } from '../formats/stream/source';
import { MissingBoxError, type Supplements } from '../formats/trajectory/complete-frame';
import type { FrameChoice } from '../formats/trajectory/frame-choice';
import { outline, type Outline } from '../formats/trajectory/survey';
import { openTrajectory } from '../formats/trajectory/trajectory';
import { NoVelocitiesError } from '../formats/trajectory/velocities';
import type { Configuration } from '../model/configuration';
import { pick, type Settings } from '../settings/settings';
import {
  analyseTrajectory,
  type TrajectoryOptions,
  type TrajectoryResult,
} from '../workflows/trajectory/analyse-trajectory';
import { studyArrays } from '../workflows/export/study-arrays';
import { theoryArrays } from '../workflows/export/theory-arrays';
import { zippedJob } from '../workflows/export/job';
import { compareModels, type RankedModel } from '../workflows/fit/compare-models';
import { exampleTables } from '../workflows/fit/example';
import { fitModel, type FitData } from '../workflows/fit/fit';
import type { FitResult } from '../workflows/fit/result';

type OnProgress = (share: number) => void;

export type TrajectoryChoices = Pick<TrajectoryOptions, 'species' | 'frameInterval'> & FrameChoice;

/** A file without velocities still gives all the rest. */
export type PageAnalysis = TrajectoryResult & { whyNoCurrents?: string };

const sourceOf = (file: File): Source => blobSource(file, file.name);

/** Each report is a message to the page, so only whole per cents are sent. */
function inPercents(onProgress: OnProgress): OnProgress {
  let last = -1;
  return (share) => {
    if (Math.floor(100 * share) !== last) onProgress(share);
    last = Math.floor(100 * share);
  };
}

async function spectraSource(file: File): Promise<Source> {
  const format = await sniff(sourceOf(file));
  if (format.holds !== 'spectra') throw new InputError(`${file.name} is ${format.name}, not spectra.`);
  return sourceOf(file);
}

export const dataApi = {
  formatOf: async (file: File): Promise<FormatSummary> => summariseFormat(await sniff(sourceOf(file))),

  /** `needsBox` says why the files cannot be opened without one. */
  async outline(
    files: File[],
    box?: Supplements['box'],
  ): Promise<{ format: FormatSummary; outline: Outline; hasDataFile: boolean } | { needsBox: string }> {
    try {
      const trajectory = await openTrajectory(files.map(sourceOf), { box });
      const hasDataFile = trajectory.data !== undefined;
      return { format: summariseFormat(trajectory.format), outline: outline(trajectory), hasDataFile };
    } catch (error) {
      if (error instanceof MissingBoxError) return { needsBox: error.message };
      throw error;
    }
  },

  async analyse(
    files: File[],
    settings: Settings,
    { box, ...choices }: TrajectoryChoices & Pick<Supplements, 'box'>,
    onProgress: OnProgress,
  ): Promise<PageAnalysis> {
    const trajectory = await openTrajectory(files.map(sourceOf), { box });
    const options = {
      ...choices,
      // The page's other settings belong to its other views.
      stated: pick(settings, ['discard', 'sampleEvery']),
      pictures: true,
      onProgress: inPercents(onProgress),
    };
    try {
      return await analyseTrajectory(trajectory, settings, options);
    } catch (error) {
      if (!(error instanceof NoVelocitiesError)) throw error;
      const result = await analyseTrajectory(trajectory, { ...settings, measureCurrents: false }, options);
      return { ...result, whyNoCurrents: error.message };
    }
  },

  measurement: async (files: File[], answers: Answers): Promise<Measurement> =>
    readMeasurements(await Promise.all(files.map(spectraSource)), answers),

  resolution: async (files: File[]): Promise<Measurement> =>
    readResolution(await Promise.all(files.map(spectraSource))),

  exampleTables,

  fit: (data: FitData, settings: Settings, onProgress: OnProgress): FitResult =>
    fitModel(data, settings, { onProgress }),

  compareModels: (data: FitData, settings: Settings, onProgress: OnProgress): RankedModel[] =>
    compareModels(data, settings, { onProgress }),

  studyArrays,

  npz: (tree: object): Uint8Array => writeNpz(tree),

  theoryNpz: (settings: Settings, about: Provenance): Uint8Array =>
    writeNpz({ ...theoryArrays(settings), about }),

  dataFile: (state: Configuration, about: Provenance): Blob => new Blob([...dataFilePieces(state, about)]),

  job: zippedJob,
};

export type DataApi = typeof dataApi;
