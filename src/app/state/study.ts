// Joins the study's controller to the page, and holds the results that come from files.
import { create } from 'zustand';
import { REAL_CLOCK } from '../../base/clock';
import type { Settings } from '../../settings/settings';
import { spawnStudy } from '../../workers/spawn';
import type { StudyResult } from '../../workflows/study/study';
import { noteStudyRunning } from '../browser/study-flag';
import { claimStudyStore, releaseStudyStore } from '../browser/study-lock';
import { StudyControl } from '../controllers/study-control';
import type { OwnStudy } from '../controllers/study-state';
import { download } from '../controls/files';
import { showsStudy, useHasOwnStudy } from '../study/view-change';
import { confirmLoss } from './confirm';
import { ownRun } from './live';
import { dismissNotice, notify } from './notices';
import { changeSettings, currentSettings, useSettingsStore } from './settings';

type Convention = Settings['convention'];

interface StudyStore extends OwnStudy {
  /** A result from a file, shown in place of our own. */
  opened?: { name: string; result: StudyResult };
  precomputed: Partial<Record<Convention, StudyResult>>;
  /** The precomputed study that was last asked for, if it did not arrive. */
  missing?: Convention;
}

export const useStudy = create<StudyStore>(() => ({ precomputed: {} }));
useStudy.subscribe(({ opened, status }) => useHasOwnStudy.setState(Boolean(opened ?? status)));

/** The paper's system, measured in each convention. docs/validation.md says how they are made. */
const PRECOMPUTED_FILES: Record<Convention, string> = {
  species: 'published-study.json.gz',
  dynasor: 'published-dynasor.json.gz',
};

export const studyControl = new StudyControl({
  clock: REAL_CLOCK,
  spawn: spawnStudy,
  lock: { claim: claimStudyStore, release: releaseStudyStore },
  noteRunning: noteStudyRunning,
  isResultOnScreen: () => !document.hidden && showsStudy(currentSettings()),
  confirm: confirmLoss,
  publish: useStudy.setState,
  warn: (text) => (text === undefined ? dismissNotice('study') : notify({ topic: 'study', text })),
  // The live run would take a core from the study.
  onRunning: () => ownRun.setPlaying(false),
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

export async function loadPrecomputed(convention: Convention): Promise<void> {
  const isLoaded = (): boolean => convention in useStudy.getState().precomputed;
  if (isLoaded()) return;
  useStudy.setState({ missing: undefined });
  await studyControl.withHost(async (host) => {
    const name = PRECOMPUTED_FILES[convention];
    const response = await fetch(name).catch(() => undefined);
    if (!response?.ok) return;
    const result = await host.readResult(new File([await response.blob()], name));
    useStudy.setState(({ precomputed }) => ({ precomputed: { [convention]: result, ...precomputed } }));
  });
  if (!isLoaded()) useStudy.setState({ missing: convention });
}

/** Which precomputed study is asked for, if any. Only the species one has G(t), so Mechanics always takes that. */
export function useWantedPrecomputed(): Convention | undefined {
  return useSettingsStore(({ settings: { precomputed, convention, view } }) =>
    precomputed ? (view === 'mechanics' ? 'species' : convention) : undefined,
  );
}

export function useShownStudy(): StudyResult | undefined {
  const wanted = useWantedPrecomputed();
  return useStudy((study) => (wanted ? study.precomputed[wanted] : (study.opened?.result ?? study.result)));
}

/** The settings of the study on show. The user's own has them before it has a result. */
export function useShownSettings(): Settings | undefined {
  const wanted = useWantedPrecomputed();
  return useStudy(({ precomputed, opened, status }) =>
    wanted ? precomputed[wanted]?.settings : (opened?.result ?? status)?.settings,
  );
}
