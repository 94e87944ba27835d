// The page's side of the study: it asks, shows, and recovers from crashes.
import { create } from 'zustand';
import { messageOf } from '../../base/input-error';
import { checkStudy, type StudyResult } from '../../workflows/study/study';
import { TimeLeft } from '../../base/time-left';
import type { Connection } from '../../workers/connection';
import { spawnStudy } from '../../workers/spawn';
import type { StudyHost, StudyStatus } from '../../workers/study-host';
import { download } from '../controls/files';
import { confirmLoss } from './confirm';
import { liveRun } from './live';
import { dismissNotice, notify } from './notices';
import { changeSettings, currentSettings, useSettingsStore } from './settings';
import { noteStudyRunning } from '../browser/study-flag';
import { claimStudyStore, releaseStudyStore } from '../browser/study-lock';

interface StudyStore {
  status?: StudyStatus;
  secondsLeft?: number;
  result?: StudyResult;
  /** Another tab has the stored study, so one run here is not checkpointed. */
  inOtherTab?: boolean;
  /** Why the stored study cannot be opened. It is left as it is. */
  unreadable?: string;
  /** A result from a file, shown in place of our own. */
  opened?: { name: string; result: StudyResult };
  precomputed?: StudyResult;
}

export const useStudy = create<StudyStore>(() => ({}));

const PRECOMPUTED = 'published-study.json.gz';
const STATUS_INTERVAL = 700;
const RESULT_INTERVAL = 4000;
const MAX_CRASHES = 3;

let connection: Connection<StudyHost> | undefined;
let attaching: Promise<void> | undefined;
/** Each call of `follow` ends the one before. */
let followers = 0;
let crashes = 0;
/** Set while the stored study is being opened, since a crashed worker never answers. */
let failOpening: ((error: Error) => void) | undefined;

function host(): Connection<StudyHost>['api'] {
  return (connection ??= spawnStudy((reason) => void recover(reason))).api;
}

async function recover(reason: string): Promise<void> {
  const wasKept = useStudy.getState().status?.savedSteps !== undefined;
  connection = undefined;
  followers++;
  useStudy.setState({ status: undefined });
  if (failOpening) return failOpening(new Error(`Opening it crashed (${reason}).`));
  const resumes = wasKept && ++crashes <= MAX_CRASHES;
  const outcome = resumes
    ? 'It has gone back to its last checkpoint.'
    : wasKept
      ? 'Its checkpoint is kept: reload the page to try again.'
      : 'It had no checkpoint.';
  notify({ topic: 'study', text: `The study crashed (${reason}). ${outcome}` });
  if (resumes) await resumeStored();
}

function resultIsOnScreen(): boolean {
  const { view, source } = currentSettings();
  return !document.hidden && (view === 'study' || (view === 'compare' && source === 'study'));
}

async function follow(): Promise<void> {
  const own = ++followers;
  const timeLeft = new TimeLeft();
  for (
    let resultDue = 0;
    own === followers;
    await new Promise((resolve) => setTimeout(resolve, STATUS_INTERVAL))
  ) {
    const status = await host()
      .status()
      .catch(() => undefined);
    if (own !== followers) return;
    const isRunning = Boolean(status?.running);
    if (!isRunning || (resultIsOnScreen() && performance.now() >= resultDue)) {
      const started = performance.now();
      const result = await host()
        .result()
        .catch(() => undefined);
      if (own !== followers) return;
      resultDue = result ? started + Math.max(RESULT_INTERVAL, 30 * (performance.now() - started)) : 0;
      useStudy.setState({ result });
    }
    // The live run would take a core from the study.
    if (isRunning && !useStudy.getState().status?.running) liveRun.setPlaying(false);
    useStudy.setState({ status, secondsLeft: status && timeLeft.update(status.steps, status.total) });
    if (!useStudy.getState().inOtherTab) noteStudyRunning(isRunning);
    if (!isRunning) return;
  }
}

async function resumeStored(): Promise<void> {
  const inOtherTab = !(await claimStudyStore());
  useStudy.setState({ inOtherTab });
  try {
    if (inOtherTab) return;
    const crashed = new Promise<never>((_, reject) => (failOpening = reject));
    if (await Promise.race([host().resumeStored(), crashed])) void follow();
    else releaseStudyStore();
  } catch (error) {
    useStudy.setState({ unreadable: messageOf(error) });
    releaseStudyStore();
  } finally {
    failOpening = undefined;
  }
}

/** Takes up the stored study, once. */
export function attachStudy(): void {
  attaching ??= resumeStored();
}

/** Runs an action, and tells the user if it fails. */
async function attempt(action: () => Promise<unknown>): Promise<void> {
  dismissNotice('study');
  await action().catch((error: unknown) => notify({ topic: 'study', text: messageOf(error) }));
}

async function mayReplace(): Promise<boolean> {
  attachStudy();
  await attaching;
  // Another tab may have stored a study, or let go of one, since this tab last looked.
  if (!useStudy.getState().status && !useStudy.getState().unreadable) await resumeStored();
  if (!(await host().status()) && !useStudy.getState().unreadable) return true;
  return confirmLoss({
    title: 'Discard the current study?',
    text: 'Its results and its checkpoint will be lost. To keep them, save the run to a file first.',
    yes: 'Discard it',
    no: 'Keep it',
  });
}

async function replaceWith(begin: (keepsCheckpoints: boolean) => Promise<void>): Promise<void> {
  if (!(await mayReplace())) return;
  await begin(!useStudy.getState().inOtherTab && (await claimStudyStore()));
  crashes = 0;
  useStudy.setState({ result: undefined, opened: undefined, unreadable: undefined });
  changeSettings({ precomputed: false });
  void follow();
}

export function startStudy(): Promise<void> {
  return attempt(async () => {
    checkStudy(currentSettings());
    await replaceWith((keeps) => host().start(currentSettings(), keeps));
  });
}

export function openSavedRun(file: File): Promise<void> {
  return attempt(() => replaceWith((keeps) => host().resumeFile(file, keeps)));
}

export function controlStudy(command: 'play' | 'pause' | 'measureLonger'): Promise<void> {
  return attempt(() =>
    host()
      [command]()
      .then(() => void follow()),
  );
}

export function discardStudy(): Promise<void> {
  return attempt(async () => {
    if (!(await mayReplace())) return;
    await host().discard(!useStudy.getState().inOtherTab && (await claimStudyStore()));
    releaseStudyStore();
    useStudy.setState({ unreadable: undefined });
    void follow();
  });
}

export function saveRun(): Promise<void> {
  return attempt(async () => download('study.gelrun', await host().saveRun()));
}

export function saveResult(result: StudyResult): Promise<void> {
  return attempt(async () => download('study.json', await host().writeResult(result)));
}

export function openResult(file: File): Promise<void> {
  return attempt(async () => {
    useStudy.setState({ opened: { name: file.name, result: await host().readResult(file) } });
    changeSettings({ precomputed: false });
  });
}

export function loadPrecomputed(): Promise<void> {
  return attempt(async () => {
    if (useStudy.getState().precomputed) return;
    const response = await fetch(PRECOMPUTED).catch(() => undefined);
    if (!response?.ok) throw new Error('The precomputed study could not be loaded.');
    useStudy.setState({
      precomputed: await host().readResult(new File([await response.blob()], PRECOMPUTED)),
    });
  });
}

export function useShownStudy(): StudyResult | undefined {
  const wantsPrecomputed = useSettingsStore((state) => state.settings.precomputed);
  return useStudy((study) => (wantsPrecomputed ? study.precomputed : (study.opened?.result ?? study.result)));
}
