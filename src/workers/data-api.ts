// What the page can ask of the data worker: reading files, fitting, and writing exports.
import type { Spectra } from '../analysis/spectra';
import { dataFilePieces } from '../formats/lammps/write';
import type { Answers, Measurement } from '../formats/measured/measurement';
import { readMeasurement } from '../formats/measured/read';
import { writeNpz } from '../formats/npz';
import type { Provenance } from '../formats/provenance';
import { sniff, type FileKind } from '../formats/sniff';
import { blobSource, type Source } from '../formats/stream/source';
import { outline, type Outline } from '../formats/trajectory/survey';
import { openTrajectory } from '../formats/trajectory/trajectory';
import { zipFiles } from '../formats/zip';
import type { Configuration } from '../model/configuration';
import type { Settings } from '../settings/settings';
import {
  analyseTrajectory,
  type TrajectoryOptions,
  type TrajectoryResult,
} from '../workflows/trajectory/analyse-trajectory';
import { jobFor, theoryArrays } from '../workflows/export/exports';
import type { FitResult } from '../workflows/fit/fit';
import { targetFromMeasurement, targetFromSpectra } from '../workflows/fit/target';

type OnProgress = (share: number) => void;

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
  kindOf: (file: File): Promise<FileKind> => sniff(sourceOf(file)),

  outline: async (files: File[]): Promise<Outline> => outline(await openTrajectory(files.map(sourceOf))),

  async analyse(
    files: File[],
    settings: Settings,
    options: Pick<TrajectoryOptions, 'species' | 'frameInterval'>,
    onProgress: OnProgress,
  ): Promise<TrajectoryResult> {
    return analyseTrajectory(await openTrajectory(files.map(sourceOf)), settings, {
      ...options,
      pictures: true,
      onProgress: inPercents(onProgress),
    });
  },

  measurement: (file: File, answers: Answers): Promise<Measurement> =>
    readMeasurement(sourceOf(file), answers),

  async fit(data: Spectra | Measurement, settings: Settings, onProgress: OnProgress): Promise<FitResult> {
    // Loaded only now, since it brings in mathjs.
    const { fitTheory } = await import('../workflows/fit/fit');
    return fitTheory(
      'shells' in data ? targetFromSpectra(data, settings.pair) : targetFromMeasurement(data, settings),
      settings,
      onProgress,
    );
  },

  npz: (tree: object): Uint8Array => writeNpz(tree),

  theoryNpz: (settings: Settings, about: Provenance): Uint8Array =>
    writeNpz({ ...theoryArrays(settings), about }),

  dataFile: (state: Configuration, about: Provenance): Blob => new Blob([...dataFilePieces(state, about)]),

  job: (settings: Settings, running: Configuration | undefined, address: string): Blob =>
    zipFiles(jobFor(settings, running, address)),
};

export type DataApi = typeof dataApi;
