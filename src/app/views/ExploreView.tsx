import type { ReactNode } from 'react';
import { LiveShapes } from '../compare/LiveShapes';
import { LIVE_ORIGIN } from '../export/live-origin';
import { OriginContext } from '../export/origin';
import { LinksPanel } from '../simulation/LinksPanel';
import { LivePanel } from '../simulation/LivePanel';
import { useLive } from '../state/live';
import { SurfacePanel } from '../theory/SurfacePanel';

function LiveLinks(): ReactNode {
  return <LinksPanel status={useLive((live) => live.status)} />;
}

export default function ExploreView(): ReactNode {
  return (
    <div className="explore">
      <SurfacePanel className="half" />
      <OriginContext value={LIVE_ORIGIN}>
        <LivePanel className="half" />
        <LiveShapes />
        <LiveLinks />
      </OriginContext>
    </div>
  );
}
