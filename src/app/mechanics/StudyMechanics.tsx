import type { ReactNode } from 'react';
import { controlIsTwin } from '../../settings/activity';
import type { Settings } from '../../settings/settings';
import { motionCaveats } from '../../workflows/mechanics/caveats';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Menu';
import { OriginContext } from '../export/origin';
import { Panel } from '../plots/Panel';
import type { ShownRun } from '../results/runs';
import { changeSettings, useSetting, useSettings, useSettingsStore } from '../state/settings';
import { startStudy, useStudy } from '../state/study';
import { OpenPrecomputedButton, StudyNpzButton } from '../study/buttons';
import { OpeningPrecomputed } from '../study/OpeningPrecomputed';
import { StudyBar } from '../study/StudyBar';
import { StudyErrors } from '../study/StudyErrors';
import { StudyOrigin } from '../study/StudyOrigin';
import { useStudyRuns } from '../study/use-study';
import { CurvePanels } from './CurvePanels';
import { describeProtocol } from './describe';
import { DirectedPanels } from './DirectedPanels';
import { MechanicsBar } from './MechanicsBar';
import { ProtocolControls } from './ProtocolControls';
import { RepTateButtons } from './RepTateButtons';
import { RheologyPanels } from './RheologyPanels';

type Tab = Settings['mechanics'];

const WAITING = 'This appears once the study is measuring.';

/** Whether a study of these settings measures what a tab shows, and what it takes if not. */
const NEEDS: Record<
  Tab,
  {
    isMet(settings: Pick<Settings, 'protocol' | 'measureStress'>): boolean;
    title: string;
    text(runs: string): string;
  }
> = {
  pull: {
    isMet: ({ protocol }) => protocol !== 'hand',
    title: 'How much of the stress is the links’?',
    text: (runs) => `A study can deform ${runs} alike. Choose a ramp, a step or an oscillation.`,
  },
  rest: {
    isMet: ({ protocol, measureStress }) => protocol === 'hand' && measureStress,
    title: 'Do links turn a liquid into a solid?',
    text: (runs) => `A study can measure the stress of ${runs} at rest, which in equilibrium gives G(t).`,
  },
  spectra: {
    isMet: ({ protocol }) => protocol === 'ramp' || protocol === 'step',
    title: 'Does the gel remember the stretch?',
    text: (runs) => `A study can hold ${runs} at one strain. Choose a ramp or a step.`,
  },
};

function Invitation({ tab, hasOther }: { tab: Tab; hasOther: boolean }): ReactNode {
  const { isMet, title, text } = NEEDS[tab];
  const { precomputed, ...chosen } = useSettings('protocol', 'measureStress', 'precomputed');
  const hasTwin = useSettingsStore(({ settings }) => controlIsTwin(settings));
  function run(): void {
    if (tab === 'rest') changeSettings({ protocol: 'hand', measureStress: true });
    void startStudy();
  }
  return (
    <Panel className="prose" title={hasTwin ? 'What does activity change?' : title}>
      <p>
        {hasOther && 'The study that is open does not measure this. '}
        {text(hasTwin ? 'an active run and its passive twin' : 'a linked run and its control')}
      </p>
      {tab !== 'rest' && <ProtocolControls forStudy />}
      <div className="tools">
        <Button look="primary" icon="play" disabled={tab !== 'rest' && !isMet(chosen)} onClick={run}>
          Run such a study
        </Button>
        {tab === 'rest' && !precomputed && <OpenPrecomputedButton />}
      </div>
    </Panel>
  );
}

function Panels({ tab, runs, system }: { tab: Tab; runs: ShownRun[]; system: Settings }): ReactNode {
  if (tab === 'rest') return <RheologyPanels runs={runs} system={system} waiting={WAITING} />;
  return (
    <>
      <div className="toolbar">
        Both boxes follow {describeProtocol(system)}. {motionCaveats(system)}
      </div>
      {tab === 'spectra' ? (
        <DirectedPanels runs={runs} waiting="This appears once the boxes are held." />
      ) : (
        <div className="grid">
          <CurvePanels runs={runs} protocol={system.protocol} waiting={WAITING} />
        </div>
      )}
    </>
  );
}

export function StudyMechanics(): ReactNode {
  const { study, runs, origin } = useStudyRuns();
  const [tab, precomputed] = [useSetting('mechanics'), useSetting('precomputed')];
  const isStarted = useStudy(({ status }) => status !== undefined);
  return (
    <OriginContext value={origin}>
      <MechanicsBar>
        {study && (
          <Menu label="Export">
            <RepTateButtons runs={runs} system={study.settings} />
            <StudyNpzButton study={study} />
          </Menu>
        )}
      </MechanicsBar>
      <StudyBar />
      {study && <StudyOrigin study={study} />}
      {study && NEEDS[tab].isMet(study.settings) ? (
        <Panels tab={tab} runs={runs} system={study.settings} />
      ) : study || !(precomputed || isStarted) ? (
        <Invitation tab={tab} hasOther={study !== undefined} />
      ) : precomputed ? (
        <OpeningPrecomputed />
      ) : (
        <p className="placeholder">{WAITING}</p>
      )}
      {study && study.settings.replicas > 1 && NEEDS[tab].isMet(study.settings) && (
        <StudyErrors study={study} />
      )}
    </OriginContext>
  );
}
