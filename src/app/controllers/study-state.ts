import type { StudyStatus } from '../../workers/kept-study';
import type { StudyResult } from '../../workflows/study/study';

export interface OwnStudy {
  /** The stored study is being taken up. */
  opening?: boolean;
  status?: StudyStatus;
  secondsLeft?: number;
  result?: StudyResult;
  /** Another tab has the stored study, so one run here is not checkpointed. */
  inOtherTab?: boolean;
  /** Why the stored study cannot be opened. It is left as it is. */
  unreadable?: string;
}

export type StudyPhase = 'none' | 'opening' | 'unreadable' | 'running' | 'paused' | 'done' | 'failed';

export function studyPhaseOf({ opening, status, unreadable }: OwnStudy): StudyPhase {
  if (opening) return 'opening';
  if (!status) return unreadable === undefined ? 'none' : 'unreadable';
  if (status.failure !== undefined) return 'failed';
  if (status.running) return 'running';
  return status.stage === 'done' ? 'done' : 'paused';
}
