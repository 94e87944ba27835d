import { expect, it } from 'vitest';
import { sleep } from '../../src/base/clock';
import { createSettings } from '../../src/settings/validate';
import { StudyHost } from '../../src/workers/study-host';
import { Run } from '../../src/workflows/run/run';
import { FakeClock } from '../support/clock';
import { SMALL } from '../support/systems';

const settings = createSettings({ ...SMALL, equilibrate: 1e9 });
const realState = new Run(settings).state();
const LARGE = new Uint8Array(100e6);

/** A host whose runners make a step each millisecond. The rig's fields say how long things take. */
async function started(options = {}, keepsCheckpoints = true) {
  const clock = new FakeClock();
  const rig = { clock, saves: [], building: 0, answering: 0, writing: () => 10, ...options };
  const runner = {
    allowThreads() {},
    start: () => sleep(clock, rig.building),
    runTo: () => new Promise((resolve) => (rig.stopRunner = resolve)),
    pause: async () => rig.stopRunner(),
    status: async () => ({ report: { step: clock.now() }, failure: rig.failure }),
    async state() {
      await sleep(clock, rig.answering);
      if (rig.stateError) throw rig.stateError;
      return { ...realState, simulation: { ...realState.simulation, step: clock.now() }, bulk: rig.bulk };
    },
    snapshot: () => Promise.reject(new Error('No memory to fork.')),
  };
  rig.store = {
    load: async () => rig.saves.at(-1),
    async save({ wasRunning }) {
      await sleep(clock, rig.writing(rig.saves.length));
      if (rig.storeError) throw rig.storeError;
      rig.saves.push({ at: clock.now(), wasRunning });
    },
    forget: async () => void rig.saves.splice(0),
  };
  const borrowRunner = async () => ({ api: { ...runner }, close() {} });
  rig.host = new StudyHost({ clock, store: rig.store, cores: 2, borrowRunner });
  await rig.host.start(settings, keepsCheckpoints);
  return rig;
}

const gaps = ({ saves }) => saves.slice(1).map(({ at }, n) => at - saves[n].at);

it.each([
  ['is slow to build', { building: 20_000 }],
  ['is always slow to answer and to write', { answering: 1000, writing: () => 1000 }],
  [
    'is large, and slow only to build and in one write',
    { bulk: LARGE, building: 20_000, writing: (n) => (n === 4 ? 2000 : 10) },
  ],
])('checkpoints every few seconds a study that %s', async (_, options) => {
  const rig = await started(options);
  await rig.clock.advance(120_000);
  expect(rig.saves.length).toBeGreaterThan(15);
  expect(Math.max(...gaps(rig))).toBeLessThanOrEqual(7000);
});

it.each([1000, 10_000])('spends a twentieth of the time on large checkpoints of %i ms', async (cost) => {
  const rig = await started({ bulk: LARGE, writing: () => cost });
  await rig.clock.advance(100 * cost);
  expect(gaps(rig).slice(2)).toEqual(Array(4).fill(21 * cost));
});

it.each([
  ['storeError', new DOMException('', 'QuotaExceededError'), /storage is full/],
  ['stateError', new Error('no memory'), /no memory/],
])('runs on through a %s, says so, and checkpoints again after it', async (kind, error, note) => {
  const rig = await started();
  await rig.clock.advance(1000);
  rig[kind] = error;
  await rig.clock.advance(20_000);
  expect(await rig.host.status()).toMatchObject({
    running: true,
    savedSteps: 0,
    storeFailure: expect.stringMatching(note),
  });
  rig[kind] = undefined;
  await rig.clock.advance(6000);
  const { savedSteps, storeFailure, failure } = await rig.host.status();
  expect([savedSteps > 21_000, storeFailure, failure]).toEqual([true, undefined, undefined]);
});

it('checkpoints on a pause, and then rests', async () => {
  const { host, clock, saves } = await started();
  await clock.advance(2000);
  await Promise.all([host.pause(), clock.advance(60_000)]);
  expect(saves.map(({ wasRunning }) => wasRunning)).toEqual([true, false]);
  expect(await host.status()).toMatchObject({ running: false, savedSteps: 2000 });
});

it.each([
  ['blows up', 'It blew up.', 'It blew up.'],
  ['cannot fork', undefined, 'No memory to fork.'],
])('gives the cause when a study %s, and keeps its last checkpoint', async (_, ofRun, failure) => {
  const rig = await started({ failure: ofRun });
  await rig.clock.advance(2000);
  rig.stopRunner();
  await rig.clock.advance(60_000);
  expect(await rig.host.status()).toMatchObject({ running: false, failure, savedSteps: 0 });
});

it('writes nothing for a study that is discarded in mid-checkpoint, or that has no right to the store', async () => {
  const [discarded, unkept] = [await started({ answering: 1000 }), await started({}, false)];
  await discarded.clock.advance(500);
  await discarded.host.discard(true);
  for (const { clock, saves } of [discarded, unkept]) {
    await clock.advance(60_000);
    expect([saves, clock.timers.size]).toEqual([[], 0]);
  }
});

it('says so if a discarded study stays in the store', async () => {
  const { host, clock, store } = await started();
  await clock.advance(1000);
  store.forget = () => Promise.reject(new Error());
  await expect(host.discard(true)).rejects.toThrow(/could not be removed/);
  store.load = store.forget;
  await expect(host.discard(true)).resolves.toBeUndefined();
});
