import type { ReactNode } from 'react';
import { Lesson } from '../lessons/Lesson';
import { LESSON_NAMES, numberedTitle } from '../lessons/order';
import { TEXTS } from '../lessons/texts';
import { Panel } from '../plots/Panel';
import { changeSettings, useSetting, useSettingsStore } from '../state/settings';

function Contents(): ReactNode {
  return (
    <Panel
      className="prose"
      title="Seven short lessons"
      caption="Each has a mixture of its own. Your settings and your simulation wait until you come back."
    >
      <p>Each asks you to predict, lets you try, and then explains.</p>
      <div>
        {LESSON_NAMES.map((lesson) => (
          <button key={lesson} type="button" className="preset" onClick={() => changeSettings({ lesson })}>
            <strong>{numberedTitle(lesson)}</strong> <span>{TEXTS[lesson].question}</span>
          </button>
        ))}
      </div>
    </Panel>
  );
}

export default function LessonsView(): ReactNode {
  const lesson = useSetting('lesson');
  const visit = useSettingsStore((state) => state.visit?.number);
  return lesson === 'none' ? <Contents /> : <Lesson key={visit} name={lesson} />;
}
