import { useState, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Markup } from '../controls/Markup';
import { Panel } from '../plots/Panel';
import { changeSettings, restartLesson, useSettingsStore } from '../state/settings';
import { LESSON_NAMES, numberedTitle } from './order';
import type { LessonName } from './setups';
import { TEXTS } from './texts';

export type Step = 'predict' | 'try' | 'explain';

interface Props {
  name: LessonName;
  step: Step;
  onStep(step: Step): void;
  /** Under the task. */
  children?: ReactNode;
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

/** Predict, try, then read why. A prediction cannot be changed once the trying has begun. */
export function LessonCard({ name, step, onStep, children }: Props): ReactNode {
  const { scene, question, answers, right, task, explanation } = TEXTS[name];
  const [prediction, setPrediction] = useState<number>();
  const isAltered = useSettingsStore(({ visit }) => Object.keys(visit?.linked ?? {}).length > 0);
  const next = LESSON_NAMES.at(LESSON_NAMES.indexOf(name) + 1);
  const [onward, goOn] = {
    predict: ['Try it', () => onStep('try')] as const,
    try: ['Explain', () => onStep('explain')] as const,
    explain: [next ? 'Next lesson' : 'Finish', () => changeSettings({ lesson: next ?? 'none' })] as const,
  }[step];
  return (
    <Panel className="lesson" title={numberedTitle(name)}>
      {isAltered && (
        <Callout>Your link has settings of its own, so the text may not hold. Restart drops them.</Callout>
      )}
      <p>{scene}</p>
      {step === 'predict' ? (
        <fieldset>
          <legend>
            <strong>Predict.</strong> {question}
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
      ) : (
        <p>
          {question} You said: <em>{answers[prediction!].toLowerCase()}.</em>
        </p>
      )}
      <div aria-live="polite">
        {step !== 'predict' && (
          <p>
            <strong>Try.</strong> {task}
          </p>
        )}
      </div>
      {children}
      <div aria-live="polite">
        {step === 'explain' && (
          <p ref={bringIntoView} className="callout">
            <strong>
              {prediction === right ? 'You were right.' : `The answer: ${answers[right].toLowerCase()}.`}
            </strong>{' '}
            <Markup text={explanation} />
          </p>
        )}
      </div>
      <div className="tools">
        <Button look="primary" disabled={prediction === undefined} onClick={goOn}>
          {onward}
        </Button>
        {(step !== 'predict' || isAltered) && <Button onClick={restartLesson}>Restart</Button>}
        <Button onClick={() => changeSettings({ lesson: 'none' })}>All lessons</Button>
      </div>
    </Panel>
  );
}
