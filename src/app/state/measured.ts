// The measured spectra that the user has opened.
import { create } from 'zustand';
import { openQuestions, type Answers, type Measurement } from '../../formats/measured/measurement';
import { messageOf } from '../../base/input-error';
import { DEFAULTS, differ, type Settings } from '../../settings/settings';
import { scalesFor } from '../../workflows/fit/scales';
import { startTask, type Task } from '../browser/task';
import { changeSettings, currentSettings } from './settings';

export interface OpenMeasurement {
  files: File[];
  answers: Answers;
  measurement: Measurement;
  resolution?: { file: File; measurement: Measurement };
  /** Why the last answer was not taken. */
  problem?: string;
}

export const SCALE_KEYS = ['lengthScale', 'timeScale'] as const;

interface MeasuredStore {
  measured?: OpenMeasurement;
  /** The scales that were last taken from the data, and not from the user. */
  ownScales?: Pick<Settings, (typeof SCALE_KEYS)[number]>;
}

export const useMeasured = create<MeasuredStore>(() => ({}));

let reading: Task<Measurement> | undefined;

/** Scales that the user set, or that came in a link to a fit, are left alone. */
function show(measured: OpenMeasurement): void {
  const settings = currentSettings();
  const before = useMeasured.getState().ownScales;
  const isChosen = before
    ? differ(settings, before, SCALE_KEYS)
    : settings.source === 'measured' || differ(settings, DEFAULTS, SCALE_KEYS);
  useMeasured.setState({ measured });
  if (isChosen || Object.keys(openQuestions(measured.measurement)).length) return;
  const ownScales = scalesFor(measured.measurement);
  useMeasured.setState({ ownScales });
  changeSettings(ownScales);
}

export function answerQuestions(change: Answers): void {
  const measured = useMeasured.getState().measured!;
  const answers = { ...measured.answers, ...change };
  reading?.cancel();
  useMeasured.setState({ measured: { ...measured, answers } });
  reading = startTask((worker) => worker.measurement(measured.files, answers));
  reading.result.then(
    (measurement) => show({ ...measured, answers, measurement, problem: undefined }),
    (error: unknown) => useMeasured.setState({ measured: { ...measured, problem: messageOf(error) } }),
  );
}

export async function openMeasured(
  files: File[],
  resolutionFile?: File,
  answers: Answers = {},
): Promise<void> {
  const read = await startTask(async (worker) => ({
    measurement: await worker.measurement(files, answers),
    resolution: resolutionFile && {
      file: resolutionFile,
      measurement: await worker.resolution(resolutionFile),
    },
  })).result;
  reading?.cancel();
  show({ files, answers, ...read });
}

/** Makes a new file, or one of those that are open, the resolution. The one before it is closed, or rejoins the sample. */
export function chooseResolution(file: File | undefined, keepsOld = false): void {
  const measured = useMeasured.getState().measured!;
  const { resolution, answers } = measured;
  const files = [
    ...measured.files.filter((own) => own !== file),
    ...(keepsOld && resolution ? [resolution.file] : []),
  ];
  const isSameSample =
    files.length === measured.files.length && files.every((own) => measured.files.includes(own));
  openMeasured(files, file, isSameSample ? answers : { ...answers, q: undefined, columns: undefined }).catch(
    (error: unknown) => useMeasured.setState({ measured: { ...measured, problem: messageOf(error) } }),
  );
}

/** Nothing in a table tells a resolution from a sample, so the name decides, and the page shows the choice. */
const RESOLUTION_NAME = /resol|vanad|(?<![a-z])(res|irf|van)(?![a-z])/i;

export function openMeasuredFiles(files: File[]): Promise<void> {
  const named = files.filter(({ name }) => RESOLUTION_NAME.test(name));
  const { measured } = useMeasured.getState();
  if (named.length !== 1) return openMeasured(files);
  const samples = files.filter((file) => file !== named[0]);
  if (samples.length) return openMeasured(samples, named[0]);
  return measured ? openMeasured(measured.files, named[0], measured.answers) : openMeasured(files);
}
