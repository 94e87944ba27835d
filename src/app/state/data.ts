// The user's own files. They are read in this browser and sent nowhere.
import { create } from 'zustand';
import type { FormatSummary } from '../../formats/file-format';
import type { Answers, Measurement } from '../../formats/measured/measurement';
import { usualSpecies, type SpeciesMap } from '../../formats/trajectory/species-map';
import type { Outline } from '../../formats/trajectory/survey';
import { messageOf } from '../../base/input-error';
import type { Settings } from '../../settings/settings';
import type { TrajectoryResult } from '../../workflows/trajectory/analyse-trajectory';
import { dismissNotice, notify } from './notices';
import { changeSettings, currentSettings } from './settings';
import { openResult, openSavedRun } from './study';
import { startTask, type Task } from '../browser/task';

export interface OpenTrajectory {
  files: File[];
  format: FormatSummary;
  outline: Outline;
  species: SpeciesMap;
  frameInterval?: number;
  /** While it is being analysed. */
  progress?: number;
  /** With the choices that it was made with. */
  analysed?: { result: TrajectoryResult; settings: Settings; species: SpeciesMap; frameInterval?: number };
  problem?: string;
}

export interface OpenMeasurement {
  file: File;
  answers: Answers;
  measurement: Measurement;
  /** Why the last answer was not taken. */
  problem?: string;
}

interface DataStore {
  trajectory?: OpenTrajectory;
  measured?: OpenMeasurement;
  /** Which of the two was opened last. */
  shown?: 'trajectory' | 'measured';
  opening?: boolean;
}

export const useData = create<DataStore>(() => ({}));

let analysis: Task<TrajectoryResult> | undefined;
let reading: Task<Measurement> | undefined;

export function changeTrajectory(change: Partial<OpenTrajectory>): void {
  useData.setState(({ trajectory }) => ({ trajectory: { ...trajectory!, ...change } }));
}

export function cancelAnalysis(): void {
  analysis?.cancel();
  if (useData.getState().trajectory) changeTrajectory({ progress: undefined });
}

export function analyseOpenTrajectory(): void {
  const { files, species, frameInterval } = useData.getState().trajectory!;
  const settings = currentSettings();
  cancelAnalysis();
  changeTrajectory({ progress: 0, problem: undefined });
  analysis = startTask(
    (worker, report) => worker.analyse(files, settings, { species, frameInterval }, report),
    (progress) => changeTrajectory({ progress }),
  );
  analysis.result.then(
    (result) =>
      changeTrajectory({ analysed: { result, settings, species, frameInterval }, progress: undefined }),
    (error: unknown) => changeTrajectory({ problem: messageOf(error), progress: undefined }),
  );
}

export function answerQuestions(change: Answers): void {
  const measured = useData.getState().measured!;
  const answers = { ...measured.answers, ...change };
  reading?.cancel();
  useData.setState({ measured: { ...measured, answers } });
  reading = startTask((worker) => worker.measurement(measured.file, answers));
  reading.result.then(
    (measurement) => useData.setState({ measured: { file: measured.file, answers, measurement } }),
    (error: unknown) => useData.setState({ measured: { ...measured, problem: messageOf(error) } }),
  );
}

async function open(files: File[]): Promise<void> {
  const [file] = files;
  const { holds } = await startTask((worker) => worker.formatOf(file)).result;
  if (files.length === 1 && (holds === 'results' || holds === 'run')) {
    await (holds === 'results' ? openResult : openSavedRun)(file);
    changeSettings({ view: 'study' });
  } else if (files.length === 1 && holds === 'spectra') {
    const measurement = await startTask((worker) => worker.measurement(file, {})).result;
    reading?.cancel();
    useData.setState({ measured: { file, answers: {}, measurement }, shown: 'measured' });
    changeSettings({ view: 'data' });
  } else {
    const { format, outline } = await startTask((worker) => worker.outline(files)).result;
    cancelAnalysis();
    useData.setState({
      trajectory: { files, format, outline, species: usualSpecies(outline) ?? new Map() },
      shown: 'trajectory',
    });
    changeSettings({ view: 'data' });
    if (usualSpecies(outline) && (outline.hasTimes || format.holds === 'system')) analyseOpenTrajectory();
  }
}

/** Opens files of any kind that Gelscope reads. If they are refused, whatever was open stays open. */
export async function openFiles(files: File[]): Promise<void> {
  dismissNotice('data');
  useData.setState({ opening: true });
  await open(files).catch((error: unknown) => notify({ topic: 'data', text: messageOf(error) }));
  useData.setState({ opening: false });
}
