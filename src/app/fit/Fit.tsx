import { useContext, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Spectra } from '../../analysis/spectra';
import type { Measurement } from '../../formats/measured/measurement';
import { messageOf } from '../../base/input-error';
import { FIT_KEYS, pick, THEORY_INPUT_KEYS, type Settings } from '../../settings/settings';
import type { FitResult } from '../../workflows/fit/fit';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Progress } from '../controls/Progress';
import { OriginContext, type Origin } from '../export/origin';
import { Panel } from '../plots/Panel';
import { currentSettings } from '../state/settings';
import { startTask, type Task } from '../browser/task';
import { FitPlots, FitSummary } from './FitOutcome';
import { FitSetup } from './FitSetup';

export function Fit({ data }: { data: Spectra | Measurement | undefined }): ReactNode {
  const [progress, setProgress] = useState<number>();
  const [problem, setProblem] = useState<string>();
  const [outcome, setOutcome] = useState<{ fit: FitResult; settings: Settings }>();
  const task = useRef<Task<FitResult>>(undefined);
  const dataOrigin = useContext(OriginContext);
  useEffect(() => () => task.current?.cancel(), []);

  function run(): void {
    const settings = currentSettings();
    setProgress(0);
    setProblem(undefined);
    task.current = startTask((worker, report) => worker.fit(data!, settings, report), setProgress);
    task.current.result
      .then(
        (fit) => setOutcome({ fit, settings }),
        (error: unknown) => setProblem(messageOf(error)),
      )
      .finally(() => setProgress(undefined));
  }

  function cancel(): void {
    task.current?.cancel();
    setProgress(undefined);
  }

  // An export of the fit carries the settings that it started from.
  const origin = useMemo(
    (): Origin => () => {
      const { source, settings, convention } = dataOrigin();
      return {
        source: `fit to ${source}`,
        convention,
        settings: {
          ...settings,
          ...(outcome && pick(outcome.settings, [...THEORY_INPUT_KEYS, ...FIT_KEYS, 'pair'])),
        },
      };
    },
    [dataOrigin, outcome],
  );

  return (
    <OriginContext value={origin}>
      <div className="grid short-first">
        <Panel
          className="form"
          title="What to fit"
          caption="All q are fitted at once. The search starts from the sliders, and the other parameters stay where they are."
        >
          <FitSetup energyUnit={data && 'curves' in data ? data.energyUnit : undefined} />
          {progress === undefined ? (
            <div className="tools">
              <Button look="primary" disabled={!data} onClick={run}>
                Run the fit
              </Button>
              {!data && <span className="note">There are no spectra yet.</span>}
            </div>
          ) : (
            <Progress label="Fitting" share={progress} onCancel={cancel} />
          )}
          {problem && <Callout tone="error">{problem}</Callout>}
        </Panel>
        {outcome && <FitSummary fit={outcome.fit} />}
        {outcome && <FitPlots fit={outcome.fit} />}
      </div>
    </OriginContext>
  );
}
