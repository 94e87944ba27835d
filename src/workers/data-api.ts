// What the page can ask of the data worker: reading files, fitting, and writing exports.
import type { Spectra } from '../analysis/spectra';
import { InputError } from '../base/input-error';
import { summariseFormat, type FormatSummary } from '../formats/file-format';
import { dataFilePieces } from '../formats/lammps/write';
import type { Answers, Measurement } from '../formats/measured/measurement';
import { writeNpz } from '../formats/npz';
import type { Provenance } from '../formats/provenance';
import { sniff } from '../formats/sniff';
import { blobSource, type Source } from '../formats/stream/source';
import { MissingBoxError, type Supplements } from '../formats/trajectory/complete-frame';
import type { FrameChoice } from '../formats/trajectory/frame-choice';
import { outline, type Outline } from '../formats/trajectory/survey';
import { openTrajectory } from '../formats/trajectory/trajectory';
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
import type { FitResult } from '../workflows/fit/fit';
import { targetFromMeasurement, targetFromSpectra } from '../workflows/fit/target';

type OnProgress = (share: number) => void;

export type TrajectoryChoices = Pick<TrajectoryOptions, 'species' | 'frameInterval'> & FrameChoice;

const sourceOf = (file: File): Source => blobSource(file, file.name);

/** Each report is a message to the page, so only whole per cents are sent. */
function inPercents(onProgress: OnProgress): OnProgress {
  let last = -1;
  return (share) => {
    if (Math.floor(100 * share) !== last) onProgress(share);
    last = Math.floor(100 * share);
  };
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
  ): Promise<TrajectoryResult> {
    return analyseTrajectory(await openTrajectory(files.map(sourceOf), { box }), settings, {
      ...choices,
      // The page's other settings belong to its other views.
      stated: pick(settings, ['discard', 'sampleEvery']),
      pictures: true,
      onProgress: inPercents(onProgress),
    });
  },

  async measurement(file: File, answers: Answers): Promise<Measurement> {
    const source = sourceOf(file);
    const format = await sniff(source);
    if (format.holds !== 'spectra') throw new InputError(`${file.name} is ${format.name}, not spectra.`);
    return format.open(source, answers);
  },

  async fit(data: Spectra | Measurement, settings: Settings, onProgress: OnProgress): Promise<FitResult> {
    // Loaded only now, since it brings in mathjs.
    const { fitTheory } = await import('../workflows/fit/fit');
    return fitTheory(
      'shells' in data ? targetFromSpectra(data, settings.pair) : targetFromMeasurement(data, settings),
      settings,
      onProgress,
    );
  },

  studyArrays,

  npz: (tree: object): Uint8Array => writeNpz(tree),

  theoryNpz: (settings: Settings, about: Provenance): Uint8Array =>
    writeNpz({ ...theoryArrays(settings), about }),

  dataFile: (state: Configuration, about: Provenance): Blob => new Blob([...dataFilePieces(state, about)]),

  job: zippedJob,
};

export type DataApi = typeof dataApi;
