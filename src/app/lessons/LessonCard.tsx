import { useState, type ReactNode } from 'react';
import { keysOf, PARAMETERS } from '../../settings/settings';
import { Button } from '../controls/Button';
import { Markup } from '../controls/Markup';
import { Panel } from '../plots/Panel';
import { ChosenSliders } from '../shell/ChosenSliders';
import { changeSettings, currentSettings } from '../state/settings';
import { LESSONS, lessonSettings, type LessonName } from './lessons';

export const LESSON_NAMES = keysOf(LESSONS);

export function startLesson(lesson: LessonName): void {
  changeSettings(lessonSettings(lesson, currentSettings()));
}

/** Predict, try, then read why. */
export function LessonCard({ name }: { name: LessonName }): ReactNode {
  const { setting, question, answers, right, task, sliders, explanation } = LESSONS[name];
  const [prediction, setPrediction] = useState<number>();
  const [explained, setExplained] = useState(false);
  const place = LESSON_NAMES.indexOf(name);
  const next = LESSON_NAMES.at(place + 1);
  const restart = (): void => {
    setPrediction(undefined);
    setExplained(false);
    startLesson(name);
  };
  return (
    <Panel className="lesson" title={`${place + 1}. ${PARAMETERS.lesson.options[name]}`}>
      <p>
        <Markup text={setting} />
      </p>
      <fieldset disabled={explained}>
        <legend>
          <strong>Predict.</strong> <Markup text={question} />
        </legend>
        {answers.map((answer, n) => (
          <label key={answer} className="checkbox">
            <input
              type="radio"
              name="prediction"
              checked={prediction === n}
              onChange={() => setPrediction(n)}
            />
            {answer}
          </label>
        ))}
      </fieldset>
      <div className="stack" aria-live="polite">
        {prediction !== undefined && (
          <p>
            <strong>Try.</strong> {task}
          </p>
        )}
      </div>
      {prediction !== undefined && <ChosenSliders names={sliders} />}
      <div aria-live="polite">
        {explained && (
          <p className="callout">
            <strong>
              {prediction === right ? 'You were right.' : `The answer: ${answers[right].toLowerCase()}.`}
            </strong>{' '}
            <Markup text={explanation} />
          </p>
        )}
      </div>
      <div className="tools">
        {(!explained || next) && (
          <Button
            look="primary"
            disabled={prediction === undefined}
            onClick={() => (explained ? startLesson(next!) : setExplained(true))}
          >
            {explained ? 'Next lesson' : 'Explain'}
          </Button>
        )}
        <Button onClick={restart}>Start again</Button>
        <Button onClick={() => changeSettings({ lesson: 'none' })}>All lessons</Button>
      </div>
    </Panel>
  );
}
