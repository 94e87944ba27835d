import type { ReactNode } from 'react';
import { LIVE_ORIGIN } from '../../export/live-origin';
import { OriginContext } from '../../export/origin';
import { LivePanel } from '../../simulation/LivePanel';
import { useLive } from '../../state/live';

function State(): ReactNode {
  const playing = useLive((live) => live.playing);
  const isGel = useLive((live) => live.status?.lately?.isGel);
  if (!playing) return 'Paused. Press Run to go on.';
  if (isGel === undefined) return 'Mixing…';
  return (
    <>
      Now a <strong>{isGel ? 'gel' : 'liquid'}</strong>
    </>
  );
}

/** The lesson's running box, and one plot of it. */
export function BesideBox({ handle, children }: { handle?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <OriginContext value={LIVE_ORIGIN}>
      <div className="grid side-by-side">
        <LivePanel
          handle={handle}
          readout={
            !handle && (
              <p className="lesson-state">
                <State />
              </p>
            )
          }
        />
        {children}
      </div>
    </OriginContext>
  );
}
