// The trajectory that the user has opened, and its analysis.
import { create } from 'zustand';
import type { FormatSummary } from '../../formats/file-format';
import { usualSpecies, type SpeciesMap } from '../../formats/trajectory/species-map';
import type { Outline } from '../../formats/trajectory/survey';
import { messageOf } from '../../base/input-error';
import type { Settings } from '../../settings/settings';
import type { TrajectoryResult } from '../../workflows/trajectory/analyse-trajectory';
import { currentSettings } from './settings';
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

export const useTrajectory = create<{ trajectory?: OpenTrajectory }>(() => ({}));

let analysis: Task<TrajectoryResult> | undefined;

export function changeTrajectory(change: Partial<OpenTrajectory>): void {
  useTrajectory.setState(({ trajectory }) => ({ trajectory: { ...trajectory!, ...change } }));
}

export function cancelAnalysis(): void {
  analysis?.cancel();
  if (useTrajectory.getState().trajectory) changeTrajectory({ progress: undefined });
}

export function analyseOpenTrajectory(): void {
  const { files, species, frameInterval } = useTrajectory.getState().trajectory!;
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

export async function openTrajectoryFiles(files: File[]): Promise<void> {
  const { format, outline } = await startTask((worker) => worker.outline(files)).result;
  cancelAnalysis();
  useTrajectory.setState({
    trajectory: { files, format, outline, species: usualSpecies(outline) ?? new Map() },
  });
  if (usualSpecies(outline) && (outline.hasTimes || format.holds === 'system')) analyseOpenTrajectory();
}
