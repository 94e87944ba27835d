import { useMemo, type ComponentType, type ReactNode } from 'react';
import type { Settings } from '../../settings/settings';
import { Comparison } from '../compare/Comparison';
import { useSamplesMessage } from '../compare/LiveShapes';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Choice } from '../controls/Choice';
import { LOOKS } from '../results/runs';
import { restartAverages, setPlaying, useLive, useLiveRun } from '../state/live';
import { changeSettings, useSetting } from '../state/settings';
import { StudyOrigin } from '../study/StudyOrigin';
import { useStudyRuns } from '../study/use-study';

function WithLiveRun(): ReactNode {
  const countsLinks = useSetting('comparison') === 'shares';
  useLiveRun(countsLinks ? 'structure' : 'spectra');
  const status = useLive((live) => (countsLinks ? live.status : undefined));
  const spectra = useLive((live) => live.spectra);
  const structure = useLive((live) => live.structure);
  const system = useLive((live) => live.settings);
  const problem = useLive((live) => live.refusal ?? live.failure);
  const playing = useLive((live) => live.playing);
  const runs = useMemo(
    () => [{ look: LOOKS.simulation, result: { ...status, spectra, structure } }],
    [status, spectra, structure],
  );
  return (
    <>
      {problem && <Callout tone="error">{problem}</Callout>}
      {!playing && (
        <Callout>
          The simulation is paused.{' '}
          <Button look="link" onClick={() => setPlaying(true)}>
            Run it
          </Button>
        </Callout>
      )}
      <Comparison runs={runs} system={system} waiting={useSamplesMessage()} />
    </>
  );
}

function WithStudy(): ReactNode {
  const { study, runs } = useStudyRuns();
  if (!study) {
    return (
      <div className="placeholder">
        There is no study to compare with yet.
        <Button onClick={() => changeSettings({ view: 'study' })}>Go to the Study view</Button>
        <Button onClick={() => changeSettings({ precomputed: true })}>
          Open the published size, precomputed
        </Button>
      </div>
    );
  }
  return (
    <>
      <StudyOrigin study={study} />
      <Comparison
        runs={runs}
        system={study.settings}
        waiting="This appears once the study has measured enough."
      />
    </>
  );
}

const SOURCES: Record<Settings['source'], ComponentType> = { live: WithLiveRun, study: WithStudy };

export default function CompareView(): ReactNode {
  const source = useSetting('source');
  const Source = SOURCES[source];
  return (
    <>
      <div className="toolbar spread chrome">
        <Choice name="comparison" look="tabs" />
        <div className="tools">
          {source === 'live' && <Button onClick={restartAverages}>Restart averages</Button>}
          <Choice name="source" look="labelled" />
        </div>
      </div>
      <Source />
    </>
  );
}
