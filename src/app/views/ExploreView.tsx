import type { ReactNode } from 'react';
import { LiveShapes } from '../compare/LiveShapes';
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
      <LivePanel className="half" />
      <LiveShapes />
      <LiveLinks />
    </div>
  );
}
