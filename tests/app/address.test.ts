import { afterEach, beforeEach, expect, it, vi } from 'vitest';

/** As WebKit's: 100 changes in a span, which older versions make 30 seconds and newer ones 10. */
function safariHistory() {
  const history = { entries: ['page#'], used: 0, since: 0, refusals: 0 };
  const change = (added) => (_state, _title, address) => {
    if (performance.now() - history.since > 30_000)
      Object.assign(history, { since: performance.now(), used: 0 });
    if (history.used >= 100) {
      history.refusals++;
      throw new DOMException('More than 100 times per 30 seconds', 'SecurityError');
    }
    history.used++;
    history.entries[history.entries.length - 1 + added] = address;
  };
  return Object.assign(history, { pushState: change(1), replaceState: change(0) });
}

let history, store, address, shown, reported;

beforeEach(async () => {
  vi.resetModules();
  [store, address] = [
    await import('../../src/app/state/settings'),
    await import('../../src/app/browser/address'),
  ];
  vi.useFakeTimers();
  [history, reported] = [safariHistory(), []];
  vi.stubGlobal('history', history);
  vi.stubGlobal('location', { href: 'page', hash: '' });
  vi.stubGlobal('window', Object.assign(new EventTarget(), { setTimeout }));
  vi.stubGlobal('reportError', (error) => reported.push(error.message));
  address.syncWithAddress();
  // As a view does, it subscribes after the address.
  store.useSettingsStore.subscribe(({ settings }) => (shown = settings));
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const lastValues = () => history.entries.map((entry) => /\bv=(\d+)/.exec(entry)?.[1]);

it.each([
  [
    'changes of view',
    (n) => store.changeSettings(n % 2 ? { view: n % 4 === 1 ? 'theory' : 'study' } : { v: n }),
  ],
  ['amendments', (n) => address.amendSettings({ v: n })],
  [
    'taps on a slider',
    (n) => {
      store.beginDrag();
      store.changeSettings({ v: n });
      window.dispatchEvent(new Event('pointerup'));
    },
  ],
])('stays under the limit through a minute of %s, and catches up', (_, act) => {
  for (let n = 1; n <= 2000; n++) {
    act(n);
    vi.advanceTimersByTime(30);
  }
  vi.advanceTimersByTime(1000);
  expect([history.refusals, shown.v, reported]).toEqual([0, 2000, []]);
  expect(history.entries.at(-1)).toBe(address.linkTo(shown));
});

it('keeps the view going while the history refuses, and then writes what it owes', () => {
  store.changeSettings({ v: 11 });
  store.changeSettings({ v: 12 });
  // The page around a frame draws on the same allowance.
  history.used = 100;
  store.changeSettings({ view: 'theory' });
  store.changeSettings({ v: 13 });
  expect(shown).toMatchObject({ view: 'theory', v: 13 });
  vi.advanceTimersByTime(32_000);
  expect(lastValues()).toEqual([undefined, '12', '13']);
  expect([history.entries.at(-1), reported, vi.getTimerCount()]).toEqual([address.linkTo(shown), [], 0]);
});

it('drops what it owes when the user goes back', () => {
  history.used = 100;
  store.changeSettings({ v: 11 });
  store.changeSettings({ v: 12 });
  location.hash = '#v=7';
  window.dispatchEvent(new Event('popstate'));
  vi.advanceTimersByTime(32_000);
  expect([shown.v, lastValues()]).toEqual([7, ['7']]);
});

it('reports a listener that throws, and still tells the others', () => {
  let heard;
  store.onSettingsChange(() => {
    throw new Error('Broken.');
  });
  store.useSettingsStore.subscribe(({ settings }) => (heard = settings.v));
  store.changeSettings({ v: 11 });
  expect([heard, reported]).toEqual([11, ['Broken.']]);
});
