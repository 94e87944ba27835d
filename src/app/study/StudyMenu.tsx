import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Menu';
import { changeSettings } from '../state/settings';
import { startStudy } from '../state/study';
import { OpenStudyButtons } from './StudyIntro';

export function StudyMenu(): ReactNode {
  return (
    <Menu label="Another study">
      <Button onClick={startStudy}>Run a new one</Button>
      <Button onClick={() => changeSettings({ precomputed: true })}>Published size, precomputed</Button>
      <OpenStudyButtons />
    </Menu>
  );
}
