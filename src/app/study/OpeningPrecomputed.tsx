import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { changeSettings, useSetting } from '../state/settings';
import { loadPrecomputed, useStudy } from '../state/study';

/** Stands in for a precomputed study until it has arrived. */
export function OpeningPrecomputed(): ReactNode {
  const missing = useStudy((study) => study.missing);
  const view = useSetting('view');
  if (!missing) return <p className="placeholder">Opening the precomputed study…</p>;
  return (
    <div className="placeholder" role="alert">
      The precomputed study could not be loaded. The network may be down.
      <div className="tools">
        <Button onClick={() => loadPrecomputed(missing)}>Try again</Button>
        {view === 'study' && <Button onClick={() => changeSettings({ precomputed: false })}>Close it</Button>}
      </div>
    </div>
  );
}
