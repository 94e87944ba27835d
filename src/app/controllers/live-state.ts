import type { Settings } from '../../settings/settings';
import type { HostStatus } from '../../workers/run-host';
import type { Details } from './live-feed';

export interface LiveState extends Details {
  /** What the user asked for; the run may still be building, or have failed. */
  playing: boolean;
  /** The share of the start that is built, while it is being built. */
  building?: number;
  /** The settings of the running system. */
  settings?: Settings;
  status?: HostStatus;
  /** Where the hand has pulled to, until the status says so too. */
  pulledTo?: number;
  /** Why the settings on screen cannot be run. The last system waits, unharmed. */
  refusal?: string;
  /** Why the run has stopped for good. */
  failure?: string;
}

export type LivePhase = 'idle' | 'building' | 'running' | 'paused' | 'refused' | 'failed';

export function phaseOf({ playing, building, settings, refusal, failure }: LiveState): LivePhase {
  if (refusal !== undefined) return 'refused';
  if (failure !== undefined) return 'failed';
  if (!settings) return 'idle';
  if (building !== undefined) return 'building';
  return playing ? 'running' : 'paused';
}
