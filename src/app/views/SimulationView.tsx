import { useMemo, type ReactNode } from 'react';
import { hasActivity } from '../../settings/activity';
import type { Detail } from '../../workers/run-host';
import { ColourChoice } from '../box/ColourChoice';
import { Choice, Flag, shownChoice } from '../controls/Choice';
import { Tabs } from '../controls/Tabs';
import { LIVE_ORIGIN } from '../export/live-origin';
import { OriginContext } from '../export/origin';
import { SystemMenu } from '../export/SystemMenu';
import { Results, type ResultsTab } from '../results/Results';
import { LOOKS } from '../results/runs';
import { LivePanel } from '../simulation/LivePanel';
import { RestartAverages } from '../simulation/RestartAverages';
import { useSamplesMessage } from '../simulation/use-samples-message';
import { useLive, useLiveRun } from '../state/live';
import { useLiveChain } from '../state/live-chain';
import { useSetting, useSettingsStore } from '../state/settings';

/** What each tab needs from the worker, besides the status. */
const NEEDS: Record<ResultsTab, Detail[]> = {
  links: [],
  activity: ['activity', 'spectra'],
  chains: ['structure'],
  network: ['structure'],
  spectra: ['spectra'],
  slices: ['spectra'],
  correlations: ['spectra'],
  currents: ['currents', 'spectra'],
  motion: ['motion'],
};
const TABS = Object.keys(NEEDS) as ResultsTab[];

function LiveResults({ tab }: { tab: ResultsTab }): ReactNode {
  useLiveRun(...NEEDS[tab]);
  const status = useLive((live) =>
    tab === 'activity' || NEEDS[tab].every((detail) => detail === 'structure') ? live.status : undefined,
  );
  const spectra = useLive((live) => live.spectra);
  const motion = useLive((live) => live.motion);
  const currents = useLive((live) => live.currents);
  const structure = useLive((live) => live.structure);
  const activity = useLive((live) => live.activity);
  const chain = useLiveChain();
  const runs = useMemo(
    () => [
      {
        look: LOOKS.simulation,
        chain,
        result: { ...status, activity, spectra, motion, currents, structure },
      },
    ],
    [chain, status, activity, spectra, motion, currents, structure],
  );
  return <Results tab={tab} runs={runs} waiting={useSamplesMessage()} />;
}

export default function SimulationView(): ReactNode {
  const tab = shownChoice(useSetting('results'), TABS);
  // The tab stays while it is open, so that a slider can pass through equilibrium.
  const offersActivity = useSettingsStore(
    ({ settings }) => hasActivity(settings) || settings.results === 'activity',
  );
  return (
    <OriginContext value={LIVE_ORIGIN}>
      <div className="toolbar spread chrome">
        <Tabs name="results" only={TABS.filter((each) => each !== 'activity' || offersActivity)} />
        <div className="tools">
          <RestartAverages />
          <SystemMenu />
        </div>
      </div>
      <div className={tab === 'links' ? 'beside' : 'beside results-first'}>
        <LivePanel>
          <div className="toolbar">
            <ColourChoice />
            <Choice name="pace" look="select" />
            <Flag name="box3d" />
          </div>
        </LivePanel>
        <LiveResults tab={tab} />
      </div>
    </OriginContext>
  );
}
