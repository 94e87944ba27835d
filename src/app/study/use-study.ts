import { useEffect, useMemo } from 'react';
import { pick, THEORY_KEYS } from '../../settings/settings';
import { controlIsTwin, controlOf } from '../../settings/activity';
import { hasMotors } from '../../settings/mixture';
import { chainRequestFor } from '../../workflows/compare/chain-request';
import { studyKeys, type StudyResult } from '../../workflows/study/study';
import { THEORY_ORIGIN, type Origin } from '../export/origin';
import { studyLooks, type ShownRun } from '../results/runs';
import { currentSettings } from '../state/settings';
import { loadPrecomputed, studyControl, useShownStudy, useWantedPrecomputed } from '../state/study';

export function runsOf({ settings, linked, control }: StudyResult): ShownRun[] {
  const looks = studyLooks(settings);
  const ofControl = controlOf(settings);
  return [
    { look: looks.linked, result: linked, settings, chain: chainRequestFor(settings, linked.means) },
    {
      look: looks.control,
      result: control,
      settings: ofControl,
      // The chain model has no links that slide, as a twin's motors do.
      chain: hasMotors(ofControl) ? undefined : chainRequestFor(ofControl, control.means),
      isTwin: controlIsTwin(settings),
    },
  ];
}

export function studyOrigin({ settings, linked }: StudyResult, isPrecomputed: boolean): Origin {
  const name = `${isPrecomputed ? 'precomputed ' : ''}study at step ${linked.report.step}`;
  const source = [
    name,
    ...(linked.replicas ? [`the mean of ${linked.replicas} replicas`] : []),
    ...(controlIsTwin(settings) ? ['with its passive twin as the control'] : []),
  ].join(', ');
  return () => ({
    source,
    settings: pick(settings, studyKeys(settings)),
    theory: pick(currentSettings(), THEORY_KEYS),
    name,
    replicas: linked.replicas,
  });
}

/** Whether the control of the study on show is its passive twin. */
export function useHasTwin(): boolean {
  const study = useShownStudy();
  return study !== undefined && controlIsTwin(study.settings);
}

/** The study on show: the user's own, one from a file, or a precomputed one. */
export function useStudyRuns(): { study: StudyResult | undefined; runs: ShownRun[]; origin: Origin } {
  const wanted = useWantedPrecomputed();
  useEffect(() => {
    void studyControl.attach();
    if (wanted) void loadPrecomputed(wanted);
  }, [wanted]);
  const study = useShownStudy();
  return useMemo(
    () => ({
      study,
      runs: study ? runsOf(study) : [],
      origin: study ? studyOrigin(study, wanted !== undefined) : THEORY_ORIGIN,
    }),
    [study, wanted],
  );
}
