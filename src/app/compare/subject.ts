import type { Settings } from '../../settings/settings';
import type { ShownRun } from '../results/runs';

/** What the theory is being compared with. */
export interface Subject {
  /** The run, then its control if it has one. Must be memoised. */
  runs: ShownRun[];
  /** The system that was simulated, where that is known. */
  system?: Settings;
  waiting: string;
}
