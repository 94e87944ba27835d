// A lesson starts clean, and gives back what the user had. The store, the address and the live runs are the page's own.
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { LESSON_NAMES } from '../../src/app/lessons/order';
import { SETUPS } from '../../src/app/lessons/setups';
import { lessonStart } from '../../src/app/lessons/visit';
import { toFragment } from '../../src/settings/link';
import { PRESETS } from '../../src/settings/presets';
import { DEFAULTS, PARAMETERS } from '../../src/settings/settings';
import { START } from '../../src/settings/start';

const MINE = { ...DEFAULTS, ...START, epsilon: 9, seed: 7, protocol: 'ramp', pin: 'v:3', colour: 'tension' };

/** One browser tab, with its history and its storage, and the workers that its page has started. */
const tab = vi.hoisted(() => ({}));

vi.mock('../../src/app/browser/early-workers', () => ({
  spawnRun() {
    const worker = { rate: 0, updates: 0, isClosed: false, close: () => (worker.isClosed = true) };
    worker.api = {
      start: async (settings) => void (worker.settings = settings),
      runTo: (_, rate) => new Promise(() => (worker.rate = rate)),
      pause: async () => void (worker.rate = 0),
      update: async () => void worker.updates++,
      status: async () => ({ of: worker, stepsPerSecond: worker.rate }),
    };
    tab.workers.push(worker);
    return worker;
  },
}));

let store, live, address;
const settle = (time = 2000) => vi.advanceTimersByTimeAsync(time);
const shown = () => store.currentSettings();
const shownWorker = () => live.useLive.getState().status?.of;

/** Loads the page at the tab's address, as a reload does. */
async function loadPage() {
  vi.resetModules();
  vi.clearAllTimers();
  tab.workers = [];
  vi.stubGlobal('window', Object.assign(new EventTarget(), { setTimeout }));
  store = await import('../../src/app/state/settings');
  live = await import('../../src/app/state/live');
  address = await import('../../src/app/browser/address');
  address.syncWithAddress();
}

async function open(fragment) {
  history.pushState(null, '', `page${fragment}`);
  await loadPage();
}

async function change(values) {
  store.changeSettings(values);
  await settle();
}

async function go(entries) {
  tab.at += entries;
  window.dispatchEvent(new Event('popstate'));
  await settle();
}

/** As a view that shows the box does. */
async function showRun() {
  live.startOnce();
  await settle();
  return tab.workers.at(-1);
}

async function enter(lesson) {
  await change({ view: 'lessons' });
  await change({ lesson });
}

beforeEach(() => {
  vi.useFakeTimers();
  Object.assign(tab, { entries: [], at: -1, stored: new Map() });
  vi.stubGlobal('history', {
    pushState: (_state, _title, link) => tab.entries.splice(++tab.at, Infinity, link),
    replaceState: (_state, _title, link) => (tab.entries[tab.at] = link),
  });
  vi.stubGlobal('location', {
    href: 'page',
    get hash() {
      return tab.entries[tab.at].slice('page'.length);
    },
  });
  vi.stubGlobal('sessionStorage', {
    getItem: (key) => tab.stored.get(key) ?? null,
    setItem: (key, value) => tab.stored.set(key, value),
    removeItem: (key) => tab.stored.delete(key),
  });
  vi.stubGlobal('document', { hidden: false });
  vi.stubGlobal('matchMedia', () => ({ matches: false }));
  vi.stubGlobal('reportError', (error) => {
    throw error;
  });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('has a lesson for each value of the setting, the released ones among them', () => {
  expect(['none', ...LESSON_NAMES]).toEqual(Object.keys(PARAMETERS.lesson.options));
  expect(LESSON_NAMES).toEqual(
    expect.arrayContaining(['spectrum', 'linking', 'collapse', 'gelation', 'window', 'limits']),
  );
});

describe('settings', () => {
  it('pass neither into any lesson, nor on to the next, nor out again', async () => {
    await open(toFragment(MINE));
    await change({ view: 'lessons' });
    for (const lesson of LESSON_NAMES) {
      await change({ lesson });
      expect(shown()).toEqual(lessonStart(lesson));
      const { slider } = SETUPS[lesson];
      await change({ [slider]: 4 });
      expect(shown()).toEqual({ ...lessonStart(lesson), [slider]: 4 });
    }
    expect(store.settingsAfter({ view: 'theory' })).toEqual({ ...MINE, view: 'theory' });
    await change({ view: 'explore' });
    expect([shown(), location.hash, tab.stored.size]).toEqual([MINE, toFragment(MINE), 0]);
  });

  it('of the look go with the user both ways, and restart nothing', async () => {
    await open(toFragment({ ...MINE, mode: 'present' }));
    await enter('gelation');
    await change({ epsilon: 6 });
    await change({ theme: 'dark' });
    await go(-1);
    expect(shown()).toMatchObject({ mode: 'present', theme: 'auto', epsilon: 6 });
    await go(1);
    await change({ lesson: 'none' });
    expect(shown()).toEqual({ ...MINE, view: 'lessons', mode: 'present', theme: 'dark' });
  });

  it('are clean after Back and Forward, which never land on an answer', async () => {
    await open(toFragment(MINE));
    await enter('gelation');
    for (const epsilon of [3, 6]) await change({ epsilon });
    await change({ lesson: 'window' });
    await go(-1);
    expect(shown()).toEqual(lessonStart('gelation'));
    await go(-2);
    expect(shown()).toEqual(MINE);
    await go(3);
    expect(shown()).toEqual(lessonStart('window'));
    await change({ view: 'explore' });
    expect(shown()).toEqual(MINE);
  });

  it('outlast reloads inside a lesson, which begins again', async () => {
    await open(toFragment(MINE));
    await enter('window');
    await change({ window: 400 });
    expect(address.linkTo(shown())).toBe('page#format=1&view=lessons&lesson=window');
    await loadPage();
    await loadPage();
    expect(shown()).toEqual(lessonStart('window'));
    await change({ view: 'explore' });
    expect(shown()).toEqual(MINE);
  });

  it('come back without storage too', async () => {
    vi.stubGlobal('sessionStorage', undefined);
    await open(toFragment(MINE));
    await enter('window');
    await change({ view: 'explore' });
    expect(shown()).toEqual(MINE);
  });

  it.each([
    ['window', {}],
    ['window', { kinetics: 'off', convention: 'dynasor', qMax: 3, shells: 12, window: 400 }],
    ['collapse', { v: 1.45, display: 'heatmap' }],
  ])('of a link to %s with %o all open in the lesson, and stay in it', async (lesson, values) => {
    await open(toFragment({ view: 'lessons', lesson, ...values }));
    expect(shown()).toEqual({ ...lessonStart(lesson), ...values });
    await change({ [SETUPS[lesson].slider]: 4 });
    await loadPage();
    expect(shown()).toEqual({ ...lessonStart(lesson), ...values });
    await change({ view: 'explore' });
    expect(shown()).toEqual({ ...DEFAULTS, ...START });
  });

  it('of such a link give way to the lesson’s own on a restart, and come back with Back', async () => {
    await open('#format=1&view=lessons&lesson=collapse&v=1.45');
    store.restartLesson();
    expect(shown()).toEqual(lessonStart('collapse'));
    await go(-1);
    expect(shown()).toEqual({ ...lessonStart('collapse'), v: 1.45 });
  });

  it('of a link to another view are its own, though it names a lesson', async () => {
    await open('#format=1&view=theory&lesson=collapse&v=1.45');
    expect(shown()).toEqual({ ...DEFAULTS, view: 'theory', lesson: 'collapse', v: 1.45 });
  });

  it('of a preset end the lesson, and act as they would have without it', async () => {
    await open(toFragment(MINE));
    for (const { values } of PRESETS) {
      await change(MINE);
      const expected = store.settingsAfter(values);
      await enter('window');
      await change(values);
      expect(shown()).toEqual(expected);
    }
  });
});

describe('the live run', () => {
  it('of the user waits untouched through lessons that have their own, and then goes on', async () => {
    await open(toFragment(MINE));
    const mine = await showRun();
    await enter('gelation');
    expect([mine.rate, shownWorker()]).toEqual([0, undefined]);
    const first = await showRun();
    expect([first.settings, shownWorker()]).toEqual([lessonStart('gelation'), first]);
    await change({ epsilon: 6 });
    expect(first.updates).toBe(1);

    // This lesson has the same molecules, and must still not inherit the gel.
    await change({ lesson: 'window' });
    const second = await showRun();
    store.restartLesson();
    const third = await showRun();
    await change({ view: 'explore' });
    expect(tab.workers).toEqual([mine, first, second, third]);
    expect(tab.workers.map(({ isClosed }) => isClosed)).toEqual([false, true, true, true]);
    expect([mine.rate, mine.updates, shownWorker(), live.liveRun]).toEqual([Infinity, 0, mine, live.ownRun]);
  });

  it('is given back by Back, with no question though it is old and uncoupled', async () => {
    await open('#format=1');
    const { useQuestion } = await import('../../src/app/state/confirm');
    const mine = await showRun();
    await settle(90_000);
    await enter('pulling');
    await showRun();
    await go(-2);
    expect([shownWorker(), mine.rate, useQuestion.getState().open]).toEqual([mine, Infinity, undefined]);
    // It is still worth asking about.
    await change({ linkers: 20 });
    expect(useQuestion.getState().open.title).toBe('Discard this run?');
  });

  it('stays paused if the user or a study paused it, while the lesson’s plays', async () => {
    await open(toFragment(MINE));
    const mine = await showRun();
    await enter('gelation');
    const lessons = await showRun();
    live.ownRun.setPlaying(false);
    await settle();
    expect([lessons.rate, live.useLive.getState().playing]).toEqual([2000, true]);
    await change({ view: 'explore' });
    expect([mine.rate, live.useLive.getState().playing]).toEqual([0, false]);
  });

  it('that was still being built when a lesson began stands still until the lesson is left', async () => {
    await open(toFragment(MINE));
    live.startOnce();
    await change({ view: 'lessons', lesson: 'spectrum' });
    const [mine] = tab.workers;
    expect([tab.workers.length, mine.rate, shownWorker()]).toEqual([1, 0, undefined]);
    await change({ view: 'explore' });
    expect([mine.rate, shownWorker()]).toEqual([Infinity, mine]);
  });
});
