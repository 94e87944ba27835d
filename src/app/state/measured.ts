// The measured spectra that the user has opened.
import { create } from 'zustand';
import { openQuestions, type Answers, type Measurement } from '../../formats/measured/measurement';
import { messageOf } from '../../base/input-error';
import { DEFAULTS, differ, pick, type Settings } from '../../settings/settings';
import { scalesFor } from '../../workflows/fit/scales';
import { startTask, type Task } from '../browser/task';
import { changeSettings, currentSettings } from './settings';

export interface OpenMeasurement {
  files: File[];
  answers: Answers;
  measurement: Measurement;
  resolution?: { files: File[]; measurement: Measurement };
  /** The resolution of the sample that was open before, which this one may share. */
  earlierResolution?: File[];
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
function adoptScales(measurement: Measurement): void {
  const settings = currentSettings();
  const { measured, ownScales: before } = useMeasured.getState();
  const isFree = measured
    ? before && !differ(settings, before, SCALE_KEYS)
    : settings.source !== 'measured' && !differ(settings, DEFAULTS, SCALE_KEYS);
  if (!isFree) return;
  const ownScales = Object.keys(openQuestions(measurement)).length
    ? pick(settings, SCALE_KEYS)
    : scalesFor(measurement);
  useMeasured.setState({ ownScales });
  changeSettings(ownScales);
}

function show(measured: OpenMeasurement): void {
  adoptScales(measured.measurement);
  useMeasured.setState({ measured });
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
  resolutionFiles: File[] = [],
  answers: Answers = {},
): Promise<void> {
  const read = await startTask(async (worker) => ({
    measurement: await worker.measurement(files, answers),
    resolution: resolutionFiles.length
      ? { files: resolutionFiles, measurement: await worker.resolution(resolutionFiles) }
      : undefined,
  })).result;
  reading?.cancel();
  const before = useMeasured.getState().measured;
  if (before && before.files[0] !== files[0]) {
    const [old, now] = [before, read].map(
      ({ measurement }) => measurement.energyUnit ?? measurement.timeUnit,
    );
    // These two are in the file's own unit.
    if (old !== now) changeSettings(pick(DEFAULTS, ['fitRange', 'resolution']));
    const needsResolution = read.measurement.quantity === 'spectrum' && !read.resolution;
    if (needsResolution && !currentSettings().resolution) changeSettings({ fitElastic: false });
  }
  show({
    files,
    answers,
    ...read,
    earlierResolution: before?.resolution?.files ?? before?.earlierResolution,
  });
}

/** Makes new files, or one of those that are open, the resolution. The one before is closed, or rejoins the sample. */
export function chooseResolution(chosen: File[], keepsOld = false): void {
  const measured = useMeasured.getState().measured!;
  const { resolution, answers } = measured;
  const files = [...measured.files, ...((keepsOld && resolution?.files) || [])].filter(
    (own) => !chosen.includes(own),
  );
  const isSameSample =
    files.length === measured.files.length && files.every((own) => measured.files.includes(own));
  openMeasured(
    files,
    chosen,
    isSameSample ? answers : { ...answers, q: undefined, columns: undefined },
  ).catch((error: unknown) => useMeasured.setState({ measured: { ...measured, problem: messageOf(error) } }));
}

/** Nothing in a table tells a resolution from a sample, so the name decides, and the page shows the choice. */
function looksLikeResolution({ name }: File): boolean {
  return /vanad|(?<!(high|hi|low|lo)[ _-]?)(resol|(?<![a-z])(res|irf|van)(?![a-z]))/i.test(name);
}

/** A sample and its resolution may come together, or one after the other. */
export function openMeasuredFiles(files: File[]): Promise<void> {
  const resolutions = files.filter(looksLikeResolution);
  const samples = files.filter((file) => !resolutions.includes(file));
  const { measured } = useMeasured.getState();
  const waiting = measured && !measured.resolution ? measured.files : [];
  const isResolutionOpen = waiting.length > 0 && waiting.every(looksLikeResolution);
  if (samples.length)
    return openMeasured(samples, resolutions.length || !isResolutionOpen ? resolutions : waiting);
  return waiting.length && !isResolutionOpen
    ? openMeasured(waiting, resolutions, measured!.answers)
    : openMeasured(files);
}
