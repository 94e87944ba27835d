import { useLayoutEffect, type ReactNode } from 'react';
import { DEFAULTS, differ, keysOf, PARAMETERS } from '../../settings/settings';
import { Markup } from '../controls/Markup';
import { LESSON_NAMES, LessonCard, startLesson } from '../lessons/LessonCard';
import { LESSONS } from '../lessons/lessons';
import { STAGES } from '../lessons/stages';
import { Panel } from '../plots/Panel';
import { amendSettings } from '../browser/address';
import { currentSettings, useSetting } from '../state/settings';

function Contents(): ReactNode {
  return (
    <Panel
      className="prose"
      title="Six short lessons"
      caption="A lesson sets all the sliders. The browser’s Back button brings yours back."
    >
      <p>Each asks you to predict, lets you try, and then explains.</p>
      <div>
        {LESSON_NAMES.map((name, n) => (
          <button key={name} type="button" className="preset" onClick={() => startLesson(name)}>
            <strong>
              {n + 1}. {PARAMETERS.lesson.options[name]}
            </strong>{' '}
            <span>
              <Markup text={LESSONS[name].question} />
            </span>
          </button>
        ))}
      </div>
    </Panel>
  );
}

export default function LessonsView(): ReactNode {
  const lesson = useSetting('lesson');
  // A link that only names a lesson gets the lesson's state.
  useLayoutEffect(() => {
    const values = lesson === 'none' ? {} : LESSONS[lesson].values;
    if (!differ(currentSettings(), DEFAULTS, keysOf(values))) amendSettings(values);
  }, [lesson]);
  if (lesson === 'none') return <Contents />;
  const Stage = STAGES[lesson];
  return (
    <div key={lesson} className="lesson-layout">
      <LessonCard name={lesson} />
      <div className="results">
        <Stage />
      </div>
    </div>
  );
}
