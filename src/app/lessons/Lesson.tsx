import { useEffect, useRef, useState, type ComponentType, type ReactNode } from 'react';
import { useMediaQuery } from '../browser/appearance';
import { ChosenSliders } from '../shell/ChosenSliders';
import { LessonCard, type Step } from './LessonCard';
import { SETUPS, type LessonName } from './setups';
import { Clumping } from './stages/Clumping';
import { Gelation } from './stages/Gelation';
import { Linking } from './stages/Linking';
import { Pulling } from './stages/Pulling';
import { Ripples } from './stages/Ripples';
import type { StageProps } from './stages/stage';
import { Theories } from './stages/Theories';
import { Window } from './stages/Window';

const STAGES: Record<LessonName, ComponentType<StageProps>> = {
  spectrum: Ripples,
  gelation: Gelation,
  linking: Linking,
  pulling: Pulling,
  collapse: Clumping,
  window: Window,
  limits: Theories,
};

/** Give it a new `key` for each visit. */
export function Lesson({ name }: { name: LessonName }): ReactNode {
  const [step, setStep] = useState<Step>('predict');
  const Stage = STAGES[name];
  const hasPredicted = step !== 'predict';
  const slider = hasPredicted && <ChosenSliders names={[SETUPS[name].slider]} />;
  // On a phone the plots are below the text, so the slider stays at the foot of the screen.
  const isStacked = useMediaQuery('(width < 46rem)');
  const top = useRef<HTMLDivElement>(null);
  // The button that led here is gone, and may have been far down the page. An iframe does not take the focus unasked.
  useEffect(() => {
    if (!document.hasFocus()) return;
    top.current!.focus({ preventScroll: true });
    top.current!.scrollIntoView({ block: 'start' });
  }, []);
  return (
    <div ref={top} className="lesson-layout" tabIndex={-1}>
      <LessonCard name={name} step={step} onStep={setStep}>
        {!isStacked && slider}
      </LessonCard>
      <div className="results">
        <Stage hasPredicted={hasPredicted} />
      </div>
      {isStacked && slider && <div className="panel lesson-slider">{slider}</div>}
    </div>
  );
}
