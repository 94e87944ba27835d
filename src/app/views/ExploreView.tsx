import type { ReactNode } from 'react';
import { hasMotors } from '../../settings/mixture';
import { ColourChoice } from '../box/ColourChoice';
import { LiveDecay } from '../compare/LiveDecay';
import { LiveShapes } from '../compare/LiveShapes';
import { LIVE_ORIGIN } from '../export/live-origin';
import { OriginContext } from '../export/origin';
import { LinkerLengths } from '../simulation/LinkerLengths';
import { LiveLinks } from '../simulation/LiveLinks';
import { LivePanel } from '../simulation/LivePanel';
import { useSetting, useSettingsStore } from '../state/settings';
import { SurfacePanel } from '../theory/SurfacePanel';
import { ExploreIntro } from './ExploreIntro';

export default function ExploreView(): ReactNode {
  const coupled = useSetting('coupled');
  const withMotors = useSettingsStore(({ settings }) => hasMotors(settings));
  return (
    <>
      <ExploreIntro />
      <div className="explore">
        <SurfacePanel className="half" />
        <OriginContext value={LIVE_ORIGIN}>
          <LivePanel className="half" tools={withMotors && <ColourChoice look="select" />} />
          {coupled ? (
            <>
              <LiveDecay />
              <LinkerLengths />
            </>
          ) : (
            <LiveShapes />
          )}
          <LiveLinks />
        </OriginContext>
      </div>
    </>
  );
}
