import { expect, it, vi } from 'vitest';
import { StudyControl } from '../../src/app/controllers/study-control';
import { studyPhaseOf } from '../../src/app/controllers/study-state';
import { sleep } from '../../src/base/clock';
import { DEFAULTS } from '../../src/settings/settings';
import { FakeClock, settle } from '../support/clock';

const RUNNING = { stage: 'measuring', total: 100_000, running: true, savedSteps: 0 };
const never = () => new Promise(() => {});

/** `world.study` is what the worker holds, and `world.stored` what the browser does. It makes a step a millisecond. */
function setUp(options = {}) {
  const clock = new FakeClock();
  const world = { agrees: true, onScreen: true, questions: 0, livePauses: 0, replacements: 0, ...options };
  const phases = [];
  const begin = async (_, keeps) => {
    world.study = { ...RUNNING, savedSteps: keeps ? 0 : undefined };
    if (keeps) world.stored = world.study;
  };
  const host = {
    resumeStored: vi.fn(async () => Boolean(world.stored && (world.study = world.stored))),
    start: vi.fn(begin),
    resumeFile: vi.fn(begin),
    play: async () => void (world.study.running = true),
    pause: async () => void (world.study.running = false),
    measureLonger: async () => void Object.assign(world.study, RUNNING),
    discard: vi.fn(async (fromStore) => {
      world.study = undefined;
      if (fromStore) world.stored = undefined;
    }),
    status: vi.fn(async () => world.study && { ...world.study, steps: clock.now() }),
    result: vi.fn(async () => world.study && { at: clock.now() }),
  };
  const control = new StudyControl({
    clock,
    spawn(onCrash) {
      world.crash = (reason) => {
        world.study = undefined;
        onCrash(reason);
        return settle();
      };
      return { api: host };
    },
    lock: { claim: async () => (world.hasLock = !world.otherTab), release: () => (world.hasLock = false) },
    noteRunning: (running) => (world.flag = running),
    isResultOnScreen: () => world.onScreen,
    confirm: async () => ++world.questions && world.agrees,
    publish: (state) => studyPhaseOf(state) === phases.at(-1) || phases.push(studyPhaseOf(state)),
    warn: (text) => (world.notice = text),
    onRunning: () => world.livePauses++,
    onReplaced: () => world.replacements++,
  });
  return { control, clock, world, host, phases };
}

async function started(options) {
  const rig = setUp(options);
  await rig.control.start(DEFAULTS);
  await settle();
  return rig;
}

it('starts, pauses, continues, finishes, measures longer and is discarded', async () => {
  const { control, clock, world, host, phases } = await started();
  await clock.advance(7000);
  expect(control.state.secondsLeft).toBe(93);
  expect(world).toMatchObject({ questions: 0, livePauses: 1, replacements: 1, flag: true, hasLock: true });
  await control.command('pause');
  await settle();
  expect(world.flag).toBe(false);
  await control.command('play');
  await settle();
  Object.assign(world.study, { stage: 'done', running: false });
  await clock.advance(700);
  expect(control.state.result.at).toBe(clock.now());
  host.status.mockClear();
  await clock.advance(60_000);
  expect(host.status).not.toHaveBeenCalled();
  await control.command('measureLonger');
  await settle();
  await control.discard();
  await settle();
  expect(phases.slice(-7)).toEqual(['none', 'running', 'paused', 'running', 'done', 'running', 'none']);
  expect(world).toMatchObject({
    questions: 1,
    livePauses: 3,
    stored: undefined,
    flag: false,
    hasLock: false,
  });
  expect(control.state.result).toBeUndefined();
});

it.each([
  ['none', undefined],
  ['running', RUNNING],
  ['paused', { ...RUNNING, running: false }],
  ['failed', { ...RUNNING, running: false, failure: 'It blew up.' }],
])('opens the store once, and finds it %s', async (phase, stored) => {
  const { control, world, host, phases } = setUp({ stored });
  await Promise.all([control.attach(), control.attach()]);
  expect(phases).toEqual(['opening', phase]);
  expect([host.resumeStored.mock.calls.length, world.hasLock]).toEqual([1, Boolean(stored)]);
});

it('keeps the study if the user declines, the settings are refused or the file is damaged', async () => {
  const { control, world, host } = await started({ agrees: false });
  await control.start(DEFAULTS);
  await control.discard();
  world.agrees = true;
  await control.start({ ...DEFAULTS, kinetics: 'off' });
  expect(world.notice).toMatch(/kinetics must not be off/);
  host.resumeFile.mockRejectedValue(new Error('It is damaged.'));
  await control.resumeFile('file');
  expect(world).toMatchObject({ notice: 'It is damaged.', questions: 3, replacements: 1, study: RUNNING });
  expect([control.phase, host.start.mock.calls.length]).toEqual(['running', 1]);
});

it('leaves the store and its flag to the tab that has them', async () => {
  const { control, world, host } = await started({ otherTab: true, stored: RUNNING });
  expect([control.phase, control.state.inOtherTab]).toEqual(['running', true]);
  world.otherTab = false;
  await control.discard();
  await settle();
  expect(host.resumeStored).not.toHaveBeenCalled();
  expect([world.stored === RUNNING, world.flag]).toEqual([true, undefined]);
});

it('asks before replacing a study that another tab has stored since', async () => {
  const { control, world, host } = setUp({ agrees: false });
  await control.attach();
  world.stored = RUNNING;
  await control.start(DEFAULTS);
  expect([world.questions, control.phase, host.start.mock.calls]).toEqual([1, 'running', []]);
});

it.each([
  ['is newer', () => Promise.reject(new Error('It is newer.')), 'It is newer.'],
  ['crashes as it opens', (world) => world.crash('broken').then(never), 'Opening it crashed (broken).'],
])('leaves a stored study that %s, until the user gives it up', async (_, open, unreadable) => {
  const { control, world, host, phases } = setUp({ stored: RUNNING, agrees: false });
  host.resumeStored.mockImplementation(() => open(world));
  await control.start(DEFAULTS);
  expect([phases, control.state.unreadable]).toEqual([['opening', 'unreadable'], unreadable]);
  expect([world.stored === RUNNING, world.hasLock, world.notice]).toEqual([true, false, undefined]);
  world.agrees = true;
  await control.start(DEFAULTS);
  await settle();
  expect([control.phase, control.state.unreadable]).toEqual(['running', undefined]);
});

it('goes back to its checkpoint after three crashes, but not a fourth', async () => {
  const { control, world } = await started();
  for (let crash = 0; crash < 3; crash++) {
    await world.crash('killed');
    expect([control.phase, world.notice]).toEqual(['running', expect.stringMatching(/killed.*gone back/)]);
  }
  await world.crash('killed');
  expect([control.phase, world.notice]).toEqual(['none', expect.stringMatching(/checkpoint is kept/)]);
});

it('ends the work in hand when it crashes, and says that there was no checkpoint', async () => {
  const { control, world } = await started({ otherTab: true });
  await Promise.all([control.withHost(never), world.crash('killed')]);
  expect([control.phase, world.notice]).toEqual(['none', expect.stringMatching(/had no checkpoint/)]);
});

it.each(['status', 'result'])(
  'keeps what it shows while %s is rejected, says so once, and catches up',
  async (call) => {
    const { control, clock, world, host } = await started();
    const sound = host[call].getMockImplementation();
    host[call].mockRejectedValue(new Error('Out of memory.'));
    await clock.advance(7000);
    expect([control.phase, control.state.result, world.flag]).toEqual(['running', { at: 0 }, true]);
    expect(world.notice).toContain('Out of memory.');
    world.notice = undefined;
    Object.assign(world.study, { stage: 'done', running: false });
    await clock.advance(7000);
    host[call].mockImplementation(sound);
    await clock.advance(7000);
    expect([control.phase, control.state.result.at > 14_000, world.notice]).toEqual([
      'done',
      true,
      undefined,
    ]);
  },
);

it('can discard a study that no longer answers, and tells if the store keeps it', async () => {
  const { control, world, host } = await started();
  host.status.mockImplementation(async () => world.study && Promise.reject(new Error('Stuck.')));
  host.discard.mockImplementation(async () => {
    world.study = undefined;
    throw new Error('Not removed.');
  });
  await control.discard();
  await settle();
  expect([control.phase, world.notice]).toEqual(['none', 'Not removed.']);
});

it('fetches results only on screen, and less often if they are dear but not after one slow answer', async () => {
  const { clock, world, host } = await started({ onScreen: false });
  const fetchedIn = async (duration) => {
    host.result.mockClear();
    await clock.advance(duration);
    return host.result.mock.calls.length;
  };
  const taking = (duration) => () => sleep(clock, duration).then(() => ({}));
  expect(await fetchedIn(7000)).toBe(0);
  world.onScreen = true;
  host.result.mockImplementationOnce(taking(3000));
  expect(await fetchedIn(20_000)).toBe(5);
  host.result.mockImplementation(taking(1000));
  await clock.advance(15_000);
  expect(await fetchedIn(120_000)).toBe(4);
});
