// Joins the study's controller to the page, and holds the results that come from files.
import { create } from 'zustand';
import { REAL_CLOCK } from '../../base/clock';
import { spawnStudy } from '../../workers/spawn';
import type { StudyResult } from '../../workflows/study/study';
import { noteStudyRunning } from '../browser/study-flag';
import { claimStudyStore, releaseStudyStore } from '../browser/study-lock';
import { StudyControl } from '../controllers/study-control';
import type { OwnStudy } from '../controllers/study-state';
import { download } from '../controls/files';
import { confirmLoss } from './confirm';
import { liveRun } from './live';
import { dismissNotice, notify } from './notices';
import { changeSettings, currentSettings, useSettingsStore } from './settings';

interface StudyStore extends OwnStudy {
  /** A result from a file, shown in place of our own. */
  opened?: { name: string; result: StudyResult };
  precomputed?: StudyResult;
}

export const useStudy = create<StudyStore>(() => ({}));

const PRECOMPUTED = 'published-study.json.gz';

export const studyControl = new StudyControl({
  clock: REAL_CLOCK,
  spawn: spawnStudy,
  lock: { claim: claimStudyStore, release: releaseStudyStore },
  noteRunning: noteStudyRunning,
  isResultOnScreen() {
    const { view, source } = currentSettings();
    return (
      !document.hidden &&
      (view === 'study' || ((view === 'compare' || view === 'mechanics') && source === 'study'))
    );
  },
  confirm: confirmLoss,
  publish: useStudy.setState,
  warn: (text) => (text === undefined ? dismissNotice('study') : notify({ topic: 'study', text })),
  // The live run would take a core from the study.
  onRunning: () => liveRun.setPlaying(false),
  onReplaced: showOwnStudy,
});

export function showOwnStudy(): void {
  useStudy.setState({ opened: undefined });
  changeSettings({ precomputed: false });
}

export function startStudy(): Promise<void> {
  return studyControl.start(currentSettings());
}

export function openSavedRun(file: File): Promise<void> {
  return studyControl.resumeFile(file);
}

export function saveRun(): Promise<void> {
  return studyControl.withHost(async (host) => download('study.gelrun', await host.saveRun()));
}

export function saveResult(result: StudyResult): Promise<void> {
  return studyControl.withHost(async (host) => download('study.json', await host.writeResult(result)));
}

export function openResult(file: File): Promise<void> {
  return studyControl.withHost(async (host) => {
    useStudy.setState({ opened: { name: file.name, result: await host.readResult(file) } });
    changeSettings({ precomputed: false });
  });
}

export function loadPrecomputed(): Promise<void> {
  return studyControl.withHost(async (host) => {
    if (useStudy.getState().precomputed) return;
    const response = await fetch(PRECOMPUTED).catch(() => undefined);
    if (!response?.ok) throw new Error('The precomputed study could not be loaded.');
    useStudy.setState({ precomputed: await host.readResult(new File([await response.blob()], PRECOMPUTED)) });
  });
}

export function shownStudy(study: StudyStore, wantsPrecomputed: boolean): StudyResult | undefined {
  return wantsPrecomputed ? study.precomputed : (study.opened?.result ?? study.result);
}

export function useShownStudy(): StudyResult | undefined {
  const wantsPrecomputed = useSettingsStore((state) => state.settings.precomputed);
  return useStudy((study) => shownStudy(study, wantsPrecomputed));
}
