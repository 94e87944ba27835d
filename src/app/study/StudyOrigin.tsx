import type { ReactNode } from 'react';
import type { StudyResult } from '../../workflows/study/study';
import { Button } from '../controls/Button';
import { useSetting } from '../state/settings';
import { showOwnStudy, useStudy } from '../state/study';
import { describeStudy } from './describe';

/** One line that names a result which was not run in this browser. The sidebar has the rest. */
export function StudyOrigin({ study }: { study: StudyResult }): ReactNode {
  const precomputed = useSetting('precomputed');
  const name = useStudy((state) => state.opened?.name);
  if (!precomputed && name === undefined) return null;
  return (
    <p className="note study-origin">
      <strong>{precomputed ? 'Precomputed' : name}:</strong> {describeStudy(study)}{' '}
      <Button look="link" className="chrome" onClick={showOwnStudy}>
        Close it
      </Button>
    </p>
  );
}
