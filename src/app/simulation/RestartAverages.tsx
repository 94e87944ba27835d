import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { liveRun } from '../state/live';

export function RestartAverages(): ReactNode {
  return (
    <Button
      title="Leaves out what has happened so far, such as the gelation"
      onClick={() => liveRun.restartAverages()}
    >
      Restart averages
    </Button>
  );
}
