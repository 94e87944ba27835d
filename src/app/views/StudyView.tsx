import type { ReactNode } from 'react';
import { hasActivity } from '../../settings/activity';
import { keysOf, PARAMETERS } from '../../settings/settings';
import { Button } from '../controls/Button';
import { shownChoice } from '../controls/Choice';
import { Tabs } from '../controls/Tabs';
import { OriginContext } from '../export/origin';
import { Panel } from '../plots/Panel';
import { Results } from '../results/Results';
import { changeSettings, useSettings } from '../state/settings';
import { startStudy, useStudy } from '../state/study';
import { OpeningPrecomputed } from '../study/OpeningPrecomputed';
import { Snapshots } from '../study/Snapshots';
import { StudyBar } from '../study/StudyBar';
import { StudyErrors } from '../study/StudyErrors';
import { StudyIntro } from '../study/StudyIntro';
import { StudyMenus } from '../study/StudyMenus';
import { StudyOrigin } from '../study/StudyOrigin';
import { StudyStrainNote } from '../study/StudyStrainNote';
import { useStudyRuns } from '../study/use-study';

function CurrentsInvitation(): ReactNode {
  function run(): void {
    changeSettings({ measureCurrents: true });
    void startStudy();
  }
  return (
    <Panel className="prose" title="Does the gel carry waves?">
      <p>
        This study does not measure currents. One that does takes nearly twice as long at the default size.
      </p>
      <div className="tools">
        <Button look="primary" icon="play" onClick={run}>
          Run such a study
        </Button>
      </div>
    </Panel>
  );
}

export default function StudyView(): ReactNode {
  const { study, runs, origin } = useStudyRuns();
  const { results, precomputed } = useSettings('results', 'precomputed');
  const isStirred = study && hasActivity(study.settings);
  const tabs = keysOf(PARAMETERS.results.options).filter((tab) => tab !== 'activity' || isStirred);
  const tab = shownChoice(results, tabs);
  const started = useStudy((state) => state.status !== undefined);
  return (
    <>
      <StudyBar />
      {!study &&
        (precomputed ? (
          <OpeningPrecomputed />
        ) : started ? (
          <p className="placeholder">Results appear once the two runs have parted ways.</p>
        ) : (
          <StudyIntro />
        ))}
      {study && (
        <OriginContext value={origin}>
          <StudyOrigin study={study} />
          <StudyStrainNote settings={study.settings} />
          <div className="toolbar spread chrome">
            <Tabs name="results" only={tabs} />
            <div className="tools">
              <StudyMenus study={study} />
            </div>
          </div>
          {tab === 'snapshots' ? (
            <Snapshots study={study} />
          ) : tab === 'currents' && !study.settings.measureCurrents ? (
            <CurrentsInvitation />
          ) : (
            <Results tab={tab} runs={runs} waiting="This appears once enough has been measured." />
          )}
          <StudyErrors study={study} />
        </OriginContext>
      )}
    </>
  );
}
