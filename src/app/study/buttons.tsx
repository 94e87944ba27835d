// Buttons that several of the study's views share.
import type { ReactNode } from 'react';
import type { StudyResult } from '../../workflows/study/study';
import { startTask } from '../browser/task';
import { Button } from '../controls/Button';
import { FileButton } from '../controls/files';
import { NpzButton } from '../export/NpzButton';
import { changeSettings } from '../state/settings';
import { openResult, openSavedRun } from '../state/study';

export function OpenPrecomputedButton(): ReactNode {
  return <Button onClick={() => changeSettings({ precomputed: true })}>See the precomputed study</Button>;
}

export function OpenStudyButtons(): ReactNode {
  return (
    <>
      <FileButton label="Open results…" onFiles={([file]) => openResult(file)} />
      <FileButton label="Resume a saved run…" onFiles={([file]) => openSavedRun(file)} />
    </>
  );
}

export function StudyNpzButton({ study }: { study: StudyResult }): ReactNode {
  return <NpzButton name="study" contents={() => startTask((worker) => worker.studyArrays(study)).result} />;
}
