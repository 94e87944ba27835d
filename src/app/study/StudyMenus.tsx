import type { ReactNode } from 'react';
import type { StudyResult } from '../../workflows/study/study';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Menu';
import { useSettings, useSettingsStore } from '../state/settings';
import { saveResult, startStudy } from '../state/study';
import { OpenPrecomputedButton, OpenStudyButtons, StudyNpzButton } from './buttons';
import { particlesOf } from './describe';

export function StudyMenus({ study }: { study: StudyResult }): ReactNode {
  const { protocol, precomputed } = useSettings('protocol', 'precomputed');
  const particles = useSettingsStore(({ settings }) => particlesOf(settings));
  return (
    <>
      <Menu label="Export">
        <Button icon="download" onClick={() => saveResult(study)}>
          Save results
        </Button>
        <StudyNpzButton study={study} />
      </Menu>
      <Menu label="Another study">
        <Button onClick={startStudy}>
          Run one of {particles}
          {protocol !== 'hand' && `, with the ${protocol}`}
        </Button>
        {!precomputed && <OpenPrecomputedButton />}
        <OpenStudyButtons />
      </Menu>
    </>
  );
}
