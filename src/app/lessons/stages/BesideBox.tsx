import type { ReactNode } from 'react';
import { LIVE_ORIGIN } from '../../export/live-origin';
import { OriginContext } from '../../export/origin';
import { LivePanel } from '../../simulation/LivePanel';
import { useLive } from '../../state/live';

function State(): ReactNode {
  const isGel = useLive((live) => live.status?.lately?.isGel);
  return (
    <p className="lesson-state">
      {isGel === undefined ? (
        'Mixing…'
      ) : (
        <>
          Now a <strong>{isGel ? 'gel' : 'liquid'}</strong>
        </>
      )}
    </p>
  );
}

/** The lesson's running box, and one plot of it. */
export function BesideBox({ handle, children }: { handle?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <OriginContext value={LIVE_ORIGIN}>
      <div className="grid side-by-side">
        <LivePanel handle={handle} readout={!handle && <State />} />
        {children}
      </div>
    </OriginContext>
  );
}
