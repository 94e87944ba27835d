import { useEffect, useMemo } from 'react';
import { pick } from '../../settings/settings';
import { controlIsTwin, controlOf } from '../../settings/activity';
import { chainRequestFor } from '../../workflows/compare/chain-request';
import { studyKeys, type StudyResult } from '../../workflows/study/study';
import type { Origin } from '../export/origin';
import { studyLooks, type ShownRun } from '../results/runs';
import { useSetting } from '../state/settings';
import { loadPrecomputed, studyControl, useShownStudy } from '../state/study';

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
      runs: study
        ? (['linked', 'control'] as const).map((run) => ({
            look: studyLooks(study.settings)[run],
            isTwin: run === 'control' && controlIsTwin(study.settings),
            result: study[run],
            chain: chainRequestFor(
              run === 'control' ? controlOf(study.settings) : study.settings,
              study[run].means,
            ),
          }))
        : [],
      origin: () => ({
        source: `${precomputed ? 'precomputed ' : ''}study at step ${study!.linked.report.step}${controlIsTwin(study!.settings) ? ', with its passive twin as the control' : ''}`,
        settings: pick(study!.settings, studyKeys(study!.settings)),
      }),
    }),
    [study, precomputed],
  );
}
