import { useEffect, useMemo } from 'react';
import { pick } from '../../settings/settings';
import { controlIsTwin, controlOf } from '../../settings/activity';
import { hasMotors } from '../../settings/mixture';
import { chainRequestFor } from '../../workflows/compare/chain-request';
import { studyKeys, type StudyResult } from '../../workflows/study/study';
import type { Origin } from '../export/origin';
import { studyLooks, type ShownRun } from '../results/runs';
import { useSetting } from '../state/settings';
import { loadPrecomputed, shownStudy, studyControl, useShownStudy, useStudy } from '../state/study';

function runsOf({ settings, linked, control }: StudyResult): ShownRun[] {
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

/** Whether the control of the study on show is its passive twin. */
export function useHasTwin(): boolean {
  const precomputed = useSetting('precomputed');
  return useStudy((state) => {
    const study = shownStudy(state, precomputed);
    return study !== undefined && controlIsTwin(study.settings);
  });
}

/** The study on show: the user's own, one from a file, or the precomputed one. */
export function useStudyRuns(): { study: StudyResult | undefined; runs: ShownRun[]; origin: Origin } {
  const precomputed = useSetting('precomputed');
  useEffect(() => {
    void studyControl.attach();
    if (precomputed) void loadPrecomputed();
  }, [precomputed]);
  const study = useShownStudy();
  return useMemo(
    () => ({
      study,
      runs: study ? runsOf(study) : [],
      origin: () => ({
        source: `${precomputed ? 'precomputed ' : ''}study at step ${study!.linked.report.step}${study!.linked.replicas ? `, the mean of ${study!.linked.replicas} replicas` : ''}${controlIsTwin(study!.settings) ? ', with its passive twin as the control' : ''}`,
        settings: pick(study!.settings, studyKeys(study!.settings)),
      }),
    }),
    [study, precomputed],
  );
}
