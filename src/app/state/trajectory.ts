// The trajectory that the user has opened, and its analysis.
import { create } from 'zustand';
import type { FormatSummary } from '../../formats/file-format';
import { listTypes, usualSpecies, type SpeciesMap } from '../../formats/trajectory/species-map';
import type { Outline } from '../../formats/trajectory/survey';
import { messageOf } from '../../base/input-error';
import type { Settings } from '../../settings/settings';
import type { PageAnalysis, TrajectoryChoices } from '../../workers/data-api';
import { currentSettings } from './settings';
import { startTask, type Task } from '../browser/task';

type Choices = TrajectoryChoices & { species: SpeciesMap };

export interface OpenTrajectory {
  files: File[];
  /** As the user gave it, for files that have none. */
  box?: number[];
  hasDataFile: boolean;
  format: FormatSummary;
  outline: Outline;
  choices: Choices;
  /** While it is being analysed. */
  progress?: number;
  /** With the choices that it was made with. */
  analysed?: { result: PageAnalysis; settings: Settings; choices: Choices };
  problem?: string;
}

/** Files that wait for a box. Whatever was open stays so until they have one. */
export interface Boxless {
  files: File[];
  reason: string;
}

export const useTrajectory = create<{ trajectory?: OpenTrajectory; boxless?: Boxless }>(() => ({}));

let analysis: Task<PageAnalysis> | undefined;

export function changeTrajectory(change: Partial<OpenTrajectory>): void {
  useTrajectory.setState(({ trajectory }) => ({ trajectory: { ...trajectory!, ...change } }));
}

export function cancelAnalysis(): void {
  analysis?.cancel();
  if (useTrajectory.getState().trajectory) changeTrajectory({ progress: undefined });
}

export function analyseOpenTrajectory(): void {
  const { files, box, choices } = useTrajectory.getState().trajectory!;
  const shown = currentSettings();
  const settings = { ...shown, measureCurrents: shown.results === 'currents' };
  cancelAnalysis();
  changeTrajectory({ progress: 0, problem: undefined });
  analysis = startTask(
    (worker, report) => worker.analyse(files, settings, { ...choices, box }, report),
    (progress) => changeTrajectory({ progress }),
  );
  analysis.result.then(
    (result) => changeTrajectory({ analysed: { result, settings, choices }, progress: undefined }),
    (error: unknown) => changeTrajectory({ problem: messageOf(error), progress: undefined }),
  );
}

/** A data file on its own joins frames that wait for a box, or open ones that have as many particles. */
export async function openTrajectoryFiles(files: File[], box?: number[], kept?: Choices): Promise<void> {
  const found = await startTask(async (worker) => worker.outline(files, box)).result;
  if ('needsBox' in found) return useTrajectory.setState({ boxless: { files, reason: found.needsBox } });
  const { format, outline } = found;
  const { trajectory, boxless } = useTrajectory.getState();
  if (format.holds === 'system') {
    if (boxless) return openTrajectoryFiles([...boxless.files, ...files]);
    if (trajectory && !trajectory.hasDataFile && trajectory.outline.atoms === outline.atoms)
      return openTrajectoryFiles([...trajectory.files, ...files], trajectory.box, trajectory.choices);
  }
  // The data file may have brought other types.
  const keepsTypes = kept?.species.size && listTypes(trajectory!.outline) === listTypes(outline);
  const choices = { ...kept, species: keepsTypes ? kept.species : (usualSpecies(outline) ?? new Map()) };
  cancelAnalysis();
  useTrajectory.setState({ trajectory: { ...found, files, box, choices }, boxless: undefined });
  if (choices.species.size && (choices.frameInterval || outline.hasTimes || format.holds === 'system'))
    analyseOpenTrajectory();
}
