// Each kind of data, made ready to be compared with the theory.
import { useMemo, type ComponentType, type ReactNode } from 'react';
import { isTheory } from '../../settings/fit-parameters';
import type { Settings } from '../../settings/settings';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { PairOrContrast } from '../controls/PairOrContrast';
import { partFor } from '../controls/tab-layout';
import { useTrajectoryRuns } from '../data/TrajectoryData';
import { LIVE_ORIGIN } from '../export/live-origin';
import { OriginContext } from '../export/origin';
import { Fit } from '../fit/Fit';
import { exampleNote, fitDataOf, namesOf, originOf } from '../fit/measured-fit';
import { LOOKS } from '../results/runs';
import { PausedNote } from '../simulation/PausedNote';
import { StrainNote } from '../simulation/StrainNote';
import { useSamplesMessage } from '../simulation/use-samples-message';
import { useMeasured } from '../state/measured';
import { useTrajectory } from '../state/trajectory';
import { useLive, useLiveRun } from '../state/live';
import { useLiveChain } from '../state/live-chain';
import { changeSettings, useSetting } from '../state/settings';
import { OpenPrecomputedButton } from '../study/buttons';
import { OpeningPrecomputed } from '../study/OpeningPrecomputed';
import { StudyErrors } from '../study/StudyErrors';
import { StudyOrigin } from '../study/StudyOrigin';
import { StudyStrainNote } from '../study/StudyStrainNote';
import { useStudyRuns } from '../study/use-study';
import { Comparison } from './Comparison';

function WithLiveRun(): ReactNode {
  const countsLinks = partFor(useSetting('comparison')) === 'mapping';
  useLiveRun(countsLinks ? 'structure' : 'spectra');
  const status = useLive((live) => (countsLinks ? live.status : undefined));
  const spectra = useLive((live) => live.spectra);
  const structure = useLive((live) => live.structure);
  const chain = useLiveChain();
  const system = useLive((live) => live.settings);
  const runs = useMemo(
    () => [{ look: LOOKS.simulation, chain, result: { ...status, spectra, structure } }],
    [chain, status, spectra, structure],
  );
  return (
    <OriginContext value={LIVE_ORIGIN}>
      <PausedNote />
      <StrainNote />
      <Comparison runs={runs} system={system} waiting={useSamplesMessage()} />
    </OriginContext>
  );
}

function WithStudy(): ReactNode {
  const { study, runs, origin } = useStudyRuns();
  const precomputed = useSetting('precomputed');
  if (!study && precomputed) return <OpeningPrecomputed />;
  if (!study) {
    return (
      <div className="placeholder">
        There is no study to compare with yet.
        <Button onClick={() => changeSettings({ view: 'study' })}>Go to the Study view</Button>
        <OpenPrecomputedButton />
      </div>
    );
  }
  return (
    <OriginContext value={origin}>
      <StudyOrigin study={study} />
      <StudyStrainNote settings={study.settings} />
      <Comparison
        runs={runs}
        system={study.settings}
        waiting="This appears once the study has measured enough."
      />
      {study.settings.replicas > 1 && <StudyErrors study={study} />}
    </OriginContext>
  );
}

function NoData({ what }: { what: string }): ReactNode {
  return (
    <div className="placeholder">
      No {what} is ready. Links do not carry files.
      <Button onClick={() => changeSettings({ view: 'data' })}>Go to Your data</Button>
    </div>
  );
}

function WithTrajectory(): ReactNode {
  const shown = useTrajectoryRuns(useTrajectory().trajectory ?? {});
  if (!shown) return <NoData what="trajectory" />;
  return (
    <OriginContext value={shown.origin}>
      <Comparison runs={shown.runs} waiting={shown.waiting} />
    </OriginContext>
  );
}

function WithMeasurement(): ReactNode {
  const { measured } = useMeasured();
  const fitsTheory = isTheory(useSetting('fitShape'));
  const origin = useMemo(() => measured && originOf(measured), [measured]);
  if (!measured || measured.measurement.columnQuestion) return <NoData what="measurement" />;
  const note = exampleNote(measured);
  return (
    <OriginContext value={origin!}>
      <div className="toolbar">
        <strong>{namesOf(measured)}</strong>
        {fitsTheory && (
          <>
            taken to measure <PairOrContrast />
          </>
        )}
      </div>
      {note && <p className="note">{note}</p>}
      {measured.problem && <Callout tone="error">{measured.problem}</Callout>}
      <Fit data={fitDataOf(measured)} />
    </OriginContext>
  );
}

export const SOURCES: Record<Settings['source'], ComponentType> = {
  live: WithLiveRun,
  study: WithStudy,
  trajectory: WithTrajectory,
  measured: WithMeasurement,
};
