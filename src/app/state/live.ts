// Joins the live run's controller to the page.
import { useEffect } from 'react';
import { create } from 'zustand';
import { REAL_CLOCK } from '../../base/clock';
import type { Detail } from '../../workers/run-host';
import { spawnRun } from '../browser/early-workers';
import { graphics } from '../browser/graphics';
import { LiveRuns } from '../controllers/live-runs';
import type { LiveState } from '../controllers/live-state';
import { confirmLoss } from './confirm';
import { isFirstLookOver } from './first-look';
import { notify } from './notices';
import { changeSettings, onSettingsChange, useSettingsStore } from './settings';

const runs: LiveRuns = new LiveRuns(
  {
    clock: REAL_CLOCK,
    // Without a graphics card, each repaint takes time from the simulation.
    interval: () => (isFirstLookOver() && graphics() !== 'hardware' ? 800 : 400),
    spawn: spawnRun,
    wanted: useSettingsStore.getState,
    changeSettings,
    isVisible: () => !document.hidden,
    confirm: confirmLoss,
    publish: (state) => useLive.setState(state, true),
    warn: (text) => notify({ topic: 'live', text }),
  },
  !matchMedia('(prefers-reduced-motion: reduce)').matches,
);

/** The run on screen: the user's own, or the open lesson's. */
export let liveRun = runs.shown;
export const ownRun = runs.own;

export const useLive = create<LiveState>(() => liveRun.state);

onSettingsChange(() => {
  runs.followSettings();
  liveRun = runs.shown;
});

export function startOnce(): void {
  if (liveRun.phase === 'idle') liveRun.followSettings();
}

/** Starts the simulation for a view that needs only its status, and only at times. */
export function useLiveRunIf(isNeeded: boolean): void {
  useEffect(() => {
    if (isNeeded) startOnce();
  }, [isNeeded]);
}

/** Starts the simulation when a view first shows it, and keeps the named details fresh. */
export function useLiveRun(...details: Detail[]): void {
  const wanted = details.join();
  useEffect(() => {
    startOnce();
    return liveRun.watch(wanted.split(',').filter(Boolean) as Detail[]);
  }, [wanted]);
}
