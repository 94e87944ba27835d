// The live simulation: one worker, kept in step with the settings.
import { proxy } from 'comlink';
import { useEffect } from 'react';
import { create } from 'zustand';
import { formatDuration } from '../../base/decimal';
import { messageOf } from '../../base/input-error';
import {
  ANALYSIS_KEYS,
  COMPOSITION_KEYS,
  differ,
  dynamicsDiffer,
  FORCE_KEYS,
  pick,
  REACTION_KEYS,
  WEIGHT_KEYS,
  type Settings,
} from '../../settings/settings';
import { checkComposition } from '../../simulation/limits';
import type { Picture } from '../../workflows/run/picture';
import type { RunResult } from '../../workflows/run/run';
import type { Connection } from '../../workers/connection';
import { latestOnly } from '../../base/latest-only';
import type { Detail, HostStatus, RunHost } from '../../workers/run-host';
import { spawnRun } from '../../workers/spawn';
import { confirmLoss } from './confirm';
import { graphics } from '../browser/graphics';
import { changeSettings, currentSettings, useSettingsStore } from './settings';

interface LiveState extends Pick<RunResult, Detail> {
  /** What the user asked for; the run may still be building, or have failed. */
  playing: boolean;
  /** The share of the start that is built, while it is being built. */
  building?: number;
  /** The settings of the running system. */
  settings?: Settings;
  status?: HostStatus;
  /** Why the settings on screen cannot be run. The last system waits, unharmed. */
  refusal?: string;
  /** Why the run has stopped for good. */
  failure?: string;
}

export const useLive = create<LiveState>(() => ({
  playing: !matchMedia('(prefers-reduced-motion: reduce)').matches,
}));

const STEPS_PER_SECOND: Record<Settings['pace'], number> = { full: Infinity, medium: 2000, slow: 200 };
export const SINGLE_STEP = 100;
/** Milliseconds between updates. Without a graphics card, each repaint takes time from the simulation. */
const STATUS_INTERVAL = graphics() === 'hardware' ? 400 : 800;
const DETAIL_INTERVAL = 2.5 * STATUS_INTERVAL;
/** Details may take at most one part in this many of the worker's time. */
const DETAIL_THRIFT = 40;
/** A run of this many seconds is not discarded without asking. */
const LONG_RUN = 60;
const RUN_KEYS = [...COMPOSITION_KEYS, ...REACTION_KEYS, ...FORCE_KEYS, ...ANALYSIS_KEYS];
const CLEARED = { status: undefined, spectra: undefined, motion: undefined, structure: undefined };

/** Set from the moment a worker is spawned, and `ready` once it has a system. */
let current: (Connection<RunHost> & { ready: boolean; submit: ReturnType<typeof latestOnly> }) | undefined;
const watchers: Detail[] = [];
let detailsDue = 0;
/** Ends the wait for the next update. */
let wake: (() => void) | undefined;
/** Whether anything has happened that the page has not yet fetched. */
const stale = { status: true, details: true };

/** For how long the run has been stepping since its averages began. */
const invested = { seconds: 0, asking: false };

function readyHost(): Connection<RunHost>['api'] | undefined {
  return current?.ready ? current.api : undefined;
}

function invalidate(): void {
  stale.status = stale.details = true;
  detailsDue = 0;
  wake?.();
}

function applyPlayState(): void {
  const { playing, refusal, failure } = useLive.getState();
  if (playing && !refusal && !failure)
    void readyHost()?.runTo(Infinity, STEPS_PER_SECOND[currentSettings().pace]);
  else void readyHost()?.pause();
  invalidate();
}

async function poll(host: Connection<RunHost>['api']): Promise<void> {
  while (readyHost() === host) {
    const started = performance.now();
    // Nothing else is redrawn while a slider is under the hand.
    const isWatched = !document.hidden && !useSettingsStore.getState().dragging;
    if (stale.status && isWatched) {
      stale.status = false;
      const status = await host.status();
      if (status.stepsPerSecond > 0) stale.status = stale.details = true;
      useLive.setState({ status, failure: status.failure });
    }
    if (stale.details && watchers.length && isWatched && performance.now() >= detailsDue) {
      stale.details = false;
      const [details, cost] = await host.details([...new Set(watchers)]);
      detailsDue = performance.now() + Math.max(DETAIL_INTERVAL, DETAIL_THRIFT * Math.min(cost, 250));
      useLive.setState(details);
    }
    await new Promise<void>((resolve) => setTimeout((wake = resolve), STATUS_INTERVAL));
    const { playing, failure, refusal } = useLive.getState();
    const isStepping = playing && !failure && !refusal && readyHost() === host;
    // A lesson's run is there to be changed.
    if (isStepping && currentSettings().view !== 'lessons')
      invested.seconds += (performance.now() - started) / 1000;
    stale.status ||= isStepping;
  }
}

function refuse(error: unknown): void {
  useLive.setState({ refusal: messageOf(error) });
  applyPlayState();
}

export function resetLive(): void {
  const settings = currentSettings();
  try {
    checkComposition(settings);
  } catch (error) {
    return refuse(error);
  }
  current?.close();
  const fail = (failure: string): void => {
    own.ready = false;
    useLive.setState({ failure, building: undefined });
  };
  const own = {
    ...spawnRun((reason) => fail(`The simulation stopped: ${reason}.`)),
    ready: false,
    submit: latestOnly(),
  };
  current = own;
  invested.seconds = 0;
  useLive.setState({ ...CLEARED, settings, building: 0, refusal: undefined, failure: undefined });
  const onProgress = proxy((building: number) => void (own.ready || useLive.setState({ building })));
  own.api.start(settings, {}, onProgress).then(
    () => {
      own.ready = true;
      useLive.setState({ building: undefined });
      followSettings();
      applyPlayState();
      void poll(own.api);
    },
    (error: unknown) => fail(messageOf(error)),
  );
}

async function askBeforeLosingRun(running: Settings, rebuilds: boolean): Promise<void> {
  const lost = rebuilds ? 'builds a new system' : 'restarts its averages';
  const text = `The simulation has been running for ${formatDuration(invested.seconds)}, and this change ${lost}.`;
  invested.asking = true;
  const agreed = await confirmLoss({
    title: 'Discard this run?',
    text,
    yes: 'Make the change',
    no: 'Keep the run',
  });
  invested.asking = false;
  if (agreed) invested.seconds = 0;
  else
    changeSettings(pick(running, [...RUN_KEYS, ...(running.kinetics === 'equilibrium' ? WEIGHT_KEYS : [])]));
  followSettings();
}

function followSettings(): void {
  const { settings, dragging } = useSettingsStore.getState();
  const { settings: running, failure, refusal } = useLive.getState();
  if (!running) return resetLive();
  const rebuilds = differ(running, settings, COMPOSITION_KEYS);
  const changed = rebuilds || dynamicsDiffer(running, settings) || differ(running, settings, ANALYSIS_KEYS);
  if (changed && !failure && invested.seconds >= LONG_RUN) {
    if (!dragging && !invested.asking) void askBeforeLosingRun(running, rebuilds);
    return;
  }
  if (rebuilds || (changed && failure)) return dragging ? undefined : resetLive();
  if (refusal && !changed) {
    useLive.setState({ refusal: undefined });
    applyPlayState();
  }
  const host = readyHost();
  if (!changed || !host) return;
  current!.submit(async () => {
    await host.update(settings).then(() => {
      invested.seconds = 0;
      useLive.setState({ settings, refusal: undefined, spectra: undefined, motion: undefined });
      // The settings may have gone back to the old ones meanwhile.
      followSettings();
      applyPlayState();
    }, refuse);
    await new Promise((resolve) => setTimeout(resolve, 150));
  });
}

let started = false;

/** Starts the simulation when a view first shows it, and keeps the named details fresh. */
export function useLiveRun(...details: Detail[]): void {
  const wanted = details.join();
  useEffect(() => {
    if (!started) {
      started = true;
      useSettingsStore.subscribe(({ settings }, before) => {
        followSettings();
        if (settings.pace !== before.settings.pace) applyPlayState();
      });
      followSettings();
    }
    const added = wanted.split(',').filter(Boolean) as Detail[];
    watchers.push(...added);
    invalidate();
    return () => added.forEach((detail) => watchers.splice(watchers.indexOf(detail), 1));
  }, [wanted]);
}

export function setPlaying(playing: boolean): void {
  useLive.setState({ playing });
  applyPlayState();
}

export function stepLive(): void {
  useLive.setState({ playing: false });
  void readyHost()?.runFor(SINGLE_STEP).then(invalidate);
}

export function restartAverages(): void {
  void readyHost()?.restartAverages().then(invalidate);
}

export async function livePicture(withClusters: boolean): Promise<Picture | undefined> {
  return readyHost()?.picture(withClusters);
}

export function liveHost(): Connection<RunHost>['api'] {
  const host = readyHost();
  if (!host) throw new Error('No simulation is running.');
  return host;
}
