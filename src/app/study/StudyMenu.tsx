import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Menu';
import { changeSettings, useSetting } from '../state/settings';
import { startStudy } from '../state/study';
import { OpenStudyButtons } from './StudyIntro';

export function StudyMenu(): ReactNode {
  const protocol = useSetting('protocol');
  return (
    <Menu label="Another study">
      <Button onClick={startStudy}>Run a new one{protocol !== 'hand' && `, with the ${protocol}`}</Button>
      <Button onClick={() => changeSettings({ precomputed: true })}>Published size, precomputed</Button>
      <OpenStudyButtons />
    </Menu>
  );
}
