import type { ReactNode } from 'react';
import { formatCount, formatDuration } from '../../base/decimal';
import type { StudyProgress } from '../../workflows/study/study';
import type { StudyStatus } from '../../workers/kept-study';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Menu } from '../controls/Menu';
import { useSetting } from '../state/settings';
import { saveRun, showOwnStudy, studyControl, useStudy } from '../state/study';

const STAGES: Record<StudyProgress['stage'], string> = {
  building: 'Building the start',
  equilibrating: 'Equilibrating',
  settling: 'Gelling, beside the control',
  measuring: 'Measuring',
  done: 'Done',
};

function Progress({ status }: { status: StudyStatus }): ReactNode {
  const { stage, steps, total, running, savedSteps, failure, settings } = status;
  const secondsLeft = useStudy((study) => study.secondsLeft);
  const isDone = stage === 'done';
  const isPrecomputedShown = useSetting('precomputed');
  const isHidden = useStudy((study) => isPrecomputedShown || study.opened !== undefined);
  if (isHidden && isDone) return null;
  return (
    <section className="panel toolbar progress" aria-label="Study progress">
      {isHidden && (
        <Button look="link" onClick={showOwnStudy}>
          Your own study
        </Button>
      )}
      <strong aria-live="polite">{failure ? 'Stopped' : running || isDone ? STAGES[stage] : 'Paused'}</strong>
      <progress value={steps} max={total} aria-label="Steps done" />
      <span>
        Step {formatCount(steps)} of {formatCount(total)}
        {settings.replicas > 1 && ` in ${settings.replicas} replicas`}
        {running && !isDone && secondsLeft !== undefined && `, about ${formatDuration(secondsLeft)} left`}
      </span>
      {savedSteps !== undefined && !isDone && (
        <span className="note">Checkpoint at {formatCount(savedSteps)}</span>
      )}
      <div className="tools">
        {!failure && !isDone && (
          <Button
            icon={running ? 'pause' : 'play'}
            onClick={() => studyControl.command(running ? 'pause' : 'play')}
          >
            {running ? 'Pause' : 'Continue'}
          </Button>
        )}
        {isDone && !running && (
          <Button onClick={() => studyControl.command('measureLonger')}>Measure twice as long</Button>
        )}
        <Menu label="More">
          {!failure && (
            <>
              <Button onClick={saveRun}>Save run</Button>
              <p className="caption">A file from which another browser, or the command line, can go on.</p>
            </>
          )}
          <Button onClick={() => studyControl.discard()}>Discard</Button>
        </Menu>
      </div>
    </section>
  );
}

/** The user's own study: how far it is, and anything that puts it at risk. */
export function StudyBar(): ReactNode {
  const status = useStudy((study) => study.status);
  const inOtherTab = useStudy((study) => study.inOtherTab);
  const unreadable = useStudy((study) => study.unreadable);
  return (
    <>
      {status && <Progress status={status} />}
      {status?.failure && <Callout tone="error">{status.failure}</Callout>}
      {status?.storeFailure && (
        <Callout tone="warning">
          {status.storeFailure} The study goes on and any earlier checkpoint is kept, but new ones are not: to
          keep it, choose “Save run” under “More”.
        </Callout>
      )}
      {inOtherTab && (
        <Callout tone="warning">
          The stored study is open in another tab, and is left to it. A study run here is not checkpointed: to
          keep it, choose “Save run” under “More”.
        </Callout>
      )}
      {unreadable && (
        <Callout tone="warning">
          The study stored in this browser cannot be opened, and has been left as it is. {unreadable}
        </Callout>
      )}
    </>
  );
}
