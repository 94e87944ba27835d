import { useEffect, useMemo, type ReactNode } from 'react';
import type { Settings } from '../../settings/settings';
import type { Detail } from '../../workers/run-host';
import { ColourChoice } from '../box/ColourChoice';
import { amendSettings } from '../browser/address';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Choice } from '../controls/Choice';
import { LIVE_ORIGIN } from '../export/live-origin';
import { OriginContext } from '../export/origin';
import { SystemMenu } from '../export/SystemMenu';
import { LOOKS, type ShownRun } from '../results/runs';
import { LivePanel } from '../simulation/LivePanel';
import { PausedNote } from '../simulation/PausedNote';
import { RestartAverages } from '../simulation/RestartAverages';
import { StrainNote } from '../simulation/StrainNote';
import { useSamplesMessage } from '../simulation/use-samples-message';
import { liveRun, useLive, useLiveRun } from '../state/live';
import { useSetting } from '../state/settings';
import { CurvePanels } from './CurvePanels';
import { DirectedPanels } from './DirectedPanels';
import { Handle } from './Handle';
import { MechanicsBar } from './MechanicsBar';
import { ProtocolControls } from './ProtocolControls';
import { RepTateButtons } from './RepTateButtons';
import { RheologyPanels } from './RheologyPanels';

type Tab = Settings['mechanics'];

const NEEDS = { pull: 'curve', rest: 'rheology', spectra: 'directed' } satisfies Record<Tab, Detail>;

/** The live run with what this tab shows of it. */
function useRuns(tab: Tab): ShownRun[] {
  useLiveRun(NEEDS[tab]);
  const detail = useLive((live) => live[NEEDS[tab]]);
  // The means change with every status. They are taken with the detail, so that plots redraw once for both.
  return useMemo(
    () => [
      { look: LOOKS.simulation, result: { [NEEDS[tab]]: detail, means: useLive.getState().status?.means } },
    ],
    [tab, detail],
  );
}

function Pulled({ tab, runs }: { tab: Tab; runs: ShownRun[] }): ReactNode {
  const protocol = useSetting('protocol');
  const isAtRest = useLive(({ status }) => !status?.straining.strain && !status?.straining.isMoving);
  const collecting = useSamplesMessage();
  const invitation =
    protocol === 'hand' ? 'Drag the handle under the box.' : 'This appears once the protocol has begun.';
  return (
    <>
      <ProtocolControls />
      <div className="beside pulled">
        <LivePanel handle={<Handle />}>
          <div className="toolbar">
            <ColourChoice />
            <Choice name="pace" look="select" />
          </div>
        </LivePanel>
        <div className="results">
          {tab === 'pull' ? (
            <div className="grid one">
              <CurvePanels runs={runs} protocol={protocol} waiting={invitation} />
            </div>
          ) : (
            <DirectedPanels
              runs={runs}
              waiting={isAtRest ? 'This appears while the box is held at a strain.' : collecting}
            />
          )}
        </div>
      </div>
    </>
  );
}

/** G(t) takes the mixture to be steady, which it is not while it gels. */
function GelationNote({ run, timestep }: { run: ShownRun; timestep: number }): ReactNode {
  const gelStep = useLive((live) => live.status?.gelStep ?? 0);
  const { rheology, means } = run.result;
  const isIncluded =
    rheology && means && Math.max(means.from, means.to - rheology.duration / timestep) < gelStep;
  return (
    isIncluded && (
      <Callout>
        These averages began before the gel formed.{' '}
        <Button look="link" onClick={() => liveRun.restartAverages()}>
          Restart them
        </Button>
      </Callout>
    )
  );
}

function AtRest({ runs }: { runs: ShownRun[] }): ReactNode {
  const isMeasuring = useSetting('measureStress');
  useEffect(() => {
    if (!isMeasuring) amendSettings({ measureStress: true });
  }, [isMeasuring]);
  const system = useLive((live) => live.settings);
  const isStrained = useLive((live) => Boolean(live.status?.straining.strain));
  const collecting = useSamplesMessage();
  return (
    <>
      <PausedNote />
      <StrainNote follows="G(t) is measured only at rest" />
      {system && <GelationNote run={runs[0]} timestep={system.timestep} />}
      {system && (
        <RheologyPanels
          runs={runs}
          system={system}
          waiting={isStrained ? 'This appears once the box is at rest.' : collecting}
        />
      )}
    </>
  );
}

export function LiveMechanics(): ReactNode {
  const tab = useSetting('mechanics');
  const runs = useRuns(tab);
  const system = useLive((live) => live.settings);
  return (
    <OriginContext value={LIVE_ORIGIN}>
      <MechanicsBar>
        {tab !== 'pull' && <RestartAverages />}
        <SystemMenu>{system && <RepTateButtons runs={runs} system={system} />}</SystemMenu>
      </MechanicsBar>
      {tab === 'rest' ? <AtRest runs={runs} /> : <Pulled tab={tab} runs={runs} />}
    </OriginContext>
  );
}
