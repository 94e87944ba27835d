import type { ReactNode } from 'react';
import type { StudyResult } from '../../workflows/study/study';
import { startTask } from '../browser/task';
import { Button } from '../controls/Button';
import { FileButton } from '../controls/files';
import { Menu } from '../controls/Menu';
import { NpzButton } from '../export/NpzButton';
import { changeSettings, useSettings, useSettingsStore } from '../state/settings';
import { openResult, openSavedRun, saveResult, startStudy } from '../state/study';
import { particlesOf } from './describe';

export function OpenStudyButtons(): ReactNode {
  return (
    <>
      <FileButton label="Open results…" onFiles={([file]) => openResult(file)} />
      <FileButton label="Resume a saved run…" onFiles={([file]) => openSavedRun(file)} />
    </>
  );
}

export function StudyMenus({ study }: { study: StudyResult }): ReactNode {
  const { protocol, precomputed } = useSettings('protocol', 'precomputed');
  const particles = useSettingsStore(({ settings }) => particlesOf(settings));
  return (
    <>
      <Menu label="Export">
        <Button icon="download" onClick={() => saveResult(study)}>
          Save results
        </Button>
        <NpzButton name="study" contents={() => startTask((worker) => worker.studyArrays(study)).result} />
      </Menu>
      <Menu label="Another study">
        <Button onClick={startStudy}>
          Run one of {particles}
          {protocol !== 'hand' && `, with the ${protocol}`}
        </Button>
        {!precomputed && (
          <Button onClick={() => changeSettings({ precomputed: true })}>Published size, precomputed</Button>
        )}
        <OpenStudyButtons />
      </Menu>
    </>
  );
}
