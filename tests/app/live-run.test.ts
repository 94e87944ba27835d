import { describe, expect, it, vi } from 'vitest';
import { LiveRun } from '../../src/app/controllers/live-run';
import { phaseOf } from '../../src/app/controllers/live-state';
import { changeFor, valuesOfRun } from '../../src/app/controllers/run-change';
import { sleep } from '../../src/base/clock';
import { DEFAULTS, KEYS, MOTOR_KEYS } from '../../src/settings/settings';
import { coupledFrom } from '../../src/settings/start';
import { START } from '../../src/settings/start';
import { RunHost } from '../../src/workers/run-host';
import { FakeClock, settle } from '../support/clock';
import { SMALL } from '../support/systems';

const INTERVAL = 400;
const BUILD_TIME = 1000;
const OVERCROWDED = { chainsA: 5000, box: 30 };

function fakeHost(clock) {
  const host = {
    rate: 0,
    start: vi.fn(() => sleep(clock, BUILD_TIME)),
    runTo: vi.fn((_, rate) => new Promise(() => (host.rate = rate))),
    pause: vi.fn(async () => void (host.rate = 0)),
    runFor: vi.fn(async () => {}),
    update: vi.fn(async () => {}),
    restartAverages: vi.fn(async () => {}),
    pull: vi.fn(async () => {}),
    repeatProtocol: vi.fn(async () => {}),
    status: vi.fn(async () => ({ at: clock.now(), stepsPerSecond: host.rate })),
    details: vi.fn(async (wanted) => [Object.fromEntries(wanted.map((name) => [name, clock.now()])), 1]),
    picture: vi.fn(async () => 'picture'),
  };
  return host;
}

function setUp({ values = {}, playing = true, makeHost = fakeHost } = {}) {
  const clock = new FakeClock();
  const page = { settings: { ...DEFAULTS, ...SMALL, ...values }, dragging: false, visible: true };
  const [workers, phases, warnings, questions] = [[], [], [], []];
  const change = (changed, dragging = false) => {
    Object.assign(page, { settings: { ...page.settings, ...changed }, dragging });
    live.followSettings();
    return settle();
  };
  const live = new LiveRun(
    {
      clock,
      interval: () => INTERVAL,
      spawn(crash) {
        workers.push({ api: makeHost(clock), close: vi.fn(), crash });
        return workers.at(-1);
      },
      wanted: () => page,
      changeSettings: change,
      isVisible: () => page.visible,
      confirm: (question) => new Promise((answer) => questions.push({ ...question, answer })),
      publish: (state) => phaseOf(state) === phases.at(-1) || phases.push(phaseOf(state)),
      warn: (text) => warnings.push(text),
    },
    playing,
  );
  return { live, clock, page, change, workers, phases, warnings, questions };
}

async function built(options) {
  const rig = setUp(options);
  rig.live.followSettings();
  await rig.clock.advance(BUILD_TIME);
  return { ...rig, host: rig.workers[0].api };
}

describe('a change of settings', () => {
  it.each([
    [{}, { view: 'theory', pace: 'slow', epsilon: 3 }, 'nothing'],
    [{ kinetics: 'equilibrium' }, { epsilon: 3 }, 'update'],
    [{}, { bending: 3 }, 'update'],
    [{}, { shells: 5 }, 'update'],
    [{}, { bending: 3, linkers: 5 }, 'rebuild'],
    [{}, { measureStress: true }, 'stress'],
    [{}, { strainRate: 0.02 }, 'deform'],
    [{}, { strain: 1, strainPeriod: 5, deformAfter: 0 }, 'nothing'],
    [{ protocol: 'step' }, { strain: 1 }, 'deform'],
    [{ protocol: 'step' }, { strainRate: 0.02 }, 'nothing'],
    [{}, { protocol: 'ramp', bending: 3 }, 'update'],
  ])('from %j to %j means %s', (from, to, meaning) => {
    expect(changeFor({ ...DEFAULTS, ...from }, { ...DEFAULTS, ...from, ...to })).toBe(meaning);
  });

  // The motors' keys act only together, so none matters alone until there are motors.
  it.each([
    [{ kinetics: 'reacter' }, MOTOR_KEYS],
    [{ kinetics: 'equilibrium' }, MOTOR_KEYS],
    [{ kinetics: 'equilibrium', stepChance: 1 }, []],
  ])('is undone in just the keys that matter to a run with %j', (values, idle) => {
    const running = { ...DEFAULTS, ...values };
    const matter = KEYS.filter((key) => changeFor(running, { ...running, [key]: 'other' }) !== 'nothing');
    expect(Object.keys(valuesOfRun(running)).sort()).toEqual([...matter, ...idle].sort());
  });
});

describe('building', () => {
  it('shows progress, then runs with the changes made meanwhile', async () => {
    const { live, clock, change, workers, phases } = setUp();
    expect(live.phase).toBe('idle');
    live.followSettings();
    const host = workers[0].api;
    const report = host.start.mock.calls[0][2];
    report(0.5);
    await change({ bending: 3 });
    expect([live.state.building, await live.picture('species')]).toEqual([0.5, undefined]);
    expect(() => live.requireHost()).toThrow(/No simulation/);
    expect(host.update).not.toHaveBeenCalled();
    await clock.advance(BUILD_TIME);
    report(0.9);
    expect(phases).toEqual(['building', 'running']);
    expect([host.rate, live.state.settings.bending]).toEqual([Infinity, 3]);
  });

  it('waits for the slider’s release, and hears no more of the old worker', async () => {
    const { live, clock, change, workers, host } = await built();
    host.status.mockImplementation(() => sleep(clock, 500).then(() => ({ failure: 'old' })));
    await clock.advance(INTERVAL);
    await change({ linkers: 20 }, true);
    expect(workers).toHaveLength(1);
    await change({ linkers: 10 });
    expect(workers[0].close).toHaveBeenCalled();
    await clock.advance(600);
    expect([live.phase, live.state.status]).toEqual(['building', undefined]);
    await change({ linkers: 5 });
    await clock.advance(600);
    expect(live.phase).toBe('building');
    await clock.advance(400);
    expect(workers.map(({ api }) => api.rate).slice(1)).toEqual([0, Infinity]);
    expect(live.state.settings.linkers).toBe(5);
  });

  it('refuses an impossible first system, and builds the next', async () => {
    const { live, change, workers, phases } = setUp({ values: OVERCROWDED });
    live.followSettings();
    expect(workers).toEqual([]);
    await change(SMALL);
    expect(phases).toEqual(['refused', 'building']);
  });
});

describe('a system', () => {
  it('plays, pauses, changes pace and steps', async () => {
    const { live, change, host, phases } = await built({ playing: false });
    expect(host.rate).toBe(0);
    live.setPlaying(true);
    await change({ pace: 'slow' });
    expect(host.rate).toBe(200);
    live.step();
    expect(host.runFor).toHaveBeenCalledWith(100);
    expect(phases).toEqual(['building', 'paused', 'running', 'paused']);
    // As a recording does.
    host.rate = Infinity;
    live.setPlaying(false);
    expect(host.rate).toBe(0);
  });

  it('takes the first and the newest of a drag’s updates', async () => {
    const { live, clock, change, host, workers } = await built();
    for (const bending of [1, 2, 3, DEFAULTS.bending]) await change({ bending }, true);
    await clock.advance(1000);
    expect(host.update.mock.calls.map(([{ bending }]) => bending)).toEqual([1, DEFAULTS.bending]);
    expect([live.state.settings.bending, workers.length]).toEqual([DEFAULTS.bending, 1]);
  });

  it('is rebuilt and updated again though an update was never answered', async () => {
    const { live, clock, change, host } = await built();
    host.update.mockReturnValue(new Promise(() => {}));
    await change({ bending: 1 });
    live.rebuild();
    await change({ bending: 2 });
    await clock.advance(BUILD_TIME);
    expect(live.state.settings.bending).toBe(2);
  });

  it.each([
    ['system', OVERCROWDED],
    ['update', { bending: 3 }],
  ])('waits unharmed while a new %s is refused', async (_, values) => {
    const { live, clock, page, change, host, workers } = await built();
    const before = page.settings;
    host.update.mockRejectedValue(new Error('No.'));
    await change(values);
    await clock.advance(5000);
    expect([live.phase, host.rate]).toEqual(['refused', 0]);
    expect(host.update.mock.calls.length).toBeLessThan(2);
    await change(before);
    expect([live.phase, host.rate, workers.length]).toEqual(['running', Infinity, 1]);
  });

  it.each([
    ['blows up', ({ api }) => api.status.mockResolvedValue({ failure: 'It blew up.' }), 'It blew up.'],
    ['crashes', ({ crash }) => crash('no memory'), 'The simulation stopped: no memory.'],
  ])('that %s is rebuilt, unasked, by the next change that matters', async (_, harm, failure) => {
    const { live, clock, change, workers, phases } = await built();
    await clock.advance(70_000);
    harm(workers[0]);
    await clock.advance(INTERVAL);
    await change({ view: 'theory' });
    expect(live.state.failure).toBe(failure);
    await change({ bending: 3 });
    await clock.advance(BUILD_TIME);
    expect(phases).toEqual(['building', 'running', 'failed', 'building', 'running']);
    expect(workers[1].api.rate).toBe(Infinity);
  });

  it.each([
    ['started', () => ({ start: () => Promise.reject(new Error('Cause.')) })],
    [
      'given a worker',
      () => {
        throw new Error('Cause.');
      },
    ],
  ])('fails with the cause if it cannot be %s', async (_, makeHost) => {
    const { live } = setUp({ makeHost });
    live.followSettings();
    await settle();
    expect([live.phase, live.state.failure, live.state.building]).toEqual(['failed', 'Cause.', undefined]);
  });
});

describe('a long run', () => {
  it('asks once, on release, and is kept or given up', async () => {
    const { live, clock, page, change, workers, questions } = await built();
    await clock.advance(90_000);
    await change({ linkers: 20 }, true);
    expect(questions).toEqual([]);
    await change({ v: 9 });
    await change({ linkers: 21 });
    expect(questions).toMatchObject([{ text: expect.stringContaining('builds a new system') }]);
    questions[0].answer(false);
    await settle();
    expect([page.settings.linkers, page.settings.v, workers.length]).toEqual([66, 9, 1]);
    await change({ bending: 3 });
    expect(questions[1].text).toContain('restarts its averages');
    await clock.advance(90_000);
    questions[1].answer(true);
    await clock.advance(1000);
    expect(live.state.settings.bending).toBe(3);
    await change({ linkers: 20 });
    expect([questions.length, workers.length]).toEqual([2, 2]);
  });

  it('keeps its theory too when coupling is declined', async () => {
    const { clock, page, change, questions } = await built();
    await clock.advance(90_000);
    await change({ v: 3 });
    const before = page.settings;
    await change(coupledFrom(before));
    questions[0].answer(false);
    await settle();
    expect(page.settings).toEqual(before);
  });

  it('is not made while paused', async () => {
    const { live, clock, change } = await built({ playing: false });
    await clock.advance(90_000);
    await change({ linkers: 20 });
    expect(live.phase).toBe('building');
  });
});

describe('mechanics', () => {
  it('runs a paused box when pulled, and keeps the handle’s place until the status has it', async () => {
    const { live, clock, host } = await built({ playing: false });
    host.pull.mockImplementation(() => sleep(clock, 3 * INTERVAL));
    live.pull(0.4);
    await clock.advance(2 * INTERVAL);
    expect([live.phase, live.state.pulledTo, host.pull.mock.calls]).toEqual(['running', 0.4, [[0.4]]]);
    await clock.advance(2 * INTERVAL);
    expect(live.state.pulledTo).toBeUndefined();
  });

  it('takes a protocol on release, unasked, and the run stays a long one', async () => {
    const { clock, change, host, questions } = await built();
    await clock.advance(90_000);
    await change({ protocol: 'ramp', strain: 1 }, true);
    expect(host.update).not.toHaveBeenCalled();
    await change({});
    await clock.advance(1000);
    expect([host.update.mock.calls.map(([{ strain }]) => strain), questions]).toEqual([[1], []]);
    await change({ linkers: 20 });
    expect(questions).toHaveLength(1);
  });

  it('asks about G(t) only before a minute of it is dropped', async () => {
    const { live, clock, page, change, questions } = await built();
    await clock.advance(90_000);
    for (const measureStress of [true, false, true]) {
      await change({ measureStress });
      await clock.advance(40_000);
      expect([live.state.settings.measureStress, questions]).toEqual([measureStress, []]);
    }
    await clock.advance(40_000);
    await change({ measureStress: false });
    expect(questions).toMatchObject([{ text: expect.stringContaining('G(t)') }]);
    questions[0].answer(false);
    await settle();
    expect(page.settings.measureStress).toBe(true);
  });

  it('measures currents only while they are shown, and never asks', async () => {
    const { live, clock, change, host, questions } = await built({ values: { measureCurrents: true } });
    live.watch(['currents']);
    const seen = [host.start.mock.calls[0][0].measureCurrents];
    for (const view of ['simulation', 'study']) {
      await clock.advance(90_000);
      await change({ view, results: 'currents', measureCurrents: view === 'study' });
      await clock.advance(1000);
    }
    seen.push(...host.update.mock.calls.map(([settings]) => settings.measureCurrents));
    expect([seen, questions]).toEqual([[false, true, false], []]);
  });

  it('fetches the curve with every status, and keeps it after a tear until it is started again', async () => {
    const { live, clock, change, host, workers } = await built();
    live.watch(['curve']);
    await clock.advance(2 * INTERVAL);
    expect(live.state.curve).toBe(clock.now());
    host.status.mockResolvedValue({ failure: 'Torn.' });
    await clock.advance(INTERVAL);
    await change({ measureStress: true });
    live.pull(0);
    expect([live.phase, live.state.curve, host.pull.mock.calls]).toEqual(['failed', clock.now(), []]);
    live.repeatProtocol();
    expect([live.phase, live.state.curve, workers.length]).toEqual(['building', undefined, 2]);
  });
});

describe('the feed', () => {
  it('fetches only what is watched and may have changed', async () => {
    const { live, clock, page, change, host } = await built();
    const calls = async () => {
      await clock.advance(2 * INTERVAL);
      for (const spy of [host.status, host.details]) spy.mockClear();
      await clock.advance(6 * INTERVAL);
      return [host.status.mock.calls.length, host.details.mock.calls.length];
    };
    expect(await calls()).toEqual([6, 0]);
    const [unwatch] = [live.watch(['spectra', 'motion']), live.watch(['spectra'])];
    unwatch();
    expect(await calls()).toEqual([6, 2]);
    expect(host.details).toHaveBeenLastCalledWith(['spectra']);
    page.visible = false;
    expect(await calls()).toEqual([0, 0]);
    page.visible = true;
    await change({}, true);
    expect(await calls()).toEqual([0, 0]);
    await change({});
    live.setPlaying(false);
    expect(await calls()).toEqual([0, 0]);
    live.restartAverages();
    await settle();
    expect([live.state.status.at, live.state.spectra]).toEqual([clock.now(), clock.now()]);
  });

  it('asks less often for dear details, but not for one slow answer', async () => {
    const { live, clock, host } = await built();
    host.details.mockResolvedValueOnce([{}, 5000]);
    live.watch(['spectra']);
    await clock.advance(3 * INTERVAL);
    expect(host.details).toHaveBeenCalledTimes(2);
    host.details.mockResolvedValue([{}, 200]);
    await clock.advance(10_000);
    host.details.mockClear();
    await clock.advance(80_000);
    expect(host.details).toHaveBeenCalledTimes(10);
  });

  it.each([
    ['status', (state) => state.spectra, (state) => state.status.at],
    ['details', (state) => state.status.at, (state) => state.spectra],
  ])('goes on while %s is rejected, and says so once', async (call, timeOfOther, timeOfOwn) => {
    const { live, clock, host, warnings } = await built();
    live.watch(['spectra']);
    const sound = host[call].getMockImplementation();
    host[call].mockRejectedValue(new Error('Out of memory.'));
    await clock.advance(10_000);
    expect(timeOfOther(live.state)).toBeGreaterThan(clock.now() - 1500);
    expect(warnings).toEqual([expect.stringContaining('Out of memory.')]);
    host[call].mockImplementation(sound);
    await clock.advance(INTERVAL);
    expect(timeOfOwn(live.state)).toBe(clock.now());
  });

  it.each([
    ['runTo', (live) => live.setPlaying(true)],
    ['pause', (live) => live.setPlaying(false)],
    ['runFor', (live) => live.step()],
    ['restartAverages', (live) => live.restartAverages()],
    ['pull', (live) => live.pull(1)],
    ['repeatProtocol', (live) => live.repeatProtocol()],
    ['picture', (live) => live.picture('cluster')],
  ])('tells of a rejected %s', async (call, act) => {
    const { live, host, warnings } = await built({ playing: false });
    host[call].mockRejectedValue(new Error('Cause.'));
    await act(live);
    await settle();
    expect(warnings).toEqual([expect.stringContaining('Cause.')]);
  });
});

it('drives a real host through a step, a refused update and an accepted one', async () => {
  const real = new RunHost();
  const api = new Proxy(real, {
    get:
      (_, method) =>
      async (...args) =>
        real[method](...args),
  });
  const { live, clock, change, warnings } = await built({ playing: false, makeHost: () => api });
  live.step();
  await real.runTo(100);
  await clock.advance(INTERVAL);
  expect(live.state.status.report.step).toBe(100);
  await change({ qMax: 0.1 });
  expect(live.state.refusal).toMatch(/q/);
  await change({ qMax: DEFAULTS.qMax, bending: 3 });
  await clock.advance(INTERVAL);
  expect([live.phase, real.run.settings.bending, warnings]).toEqual(['paused', 3, []]);
});

describe('a coupled run', () => {
  const values = { ...START, box: 30 };

  it.each([
    [{ epsilon: 3 }, 'update'],
    [{ v: 1 }, 'update'],
    [{ kappa: 3 }, 'update'],
    [{ lambda: 3 }, 'update'],
    [{ gammaB: 3 }, 'update'],
    [{ rho0: 0.5 }, 'rebuild'],
    [{ lengthB: 10 }, 'rebuild'],
    [{ coupled: false }, 'rebuild'],
    [{ tau: 3, model: 'paper', linkers: 1, damping: 5 }, 'nothing'],
  ])('takes %j as %s', (change, meaning) => {
    expect(changeFor({ ...DEFAULTS, ...values }, { ...DEFAULTS, ...values, ...change })).toBe(meaning);
  });

  it('never asks, stays watched under the hand, and keeps its status through a rebuild', async () => {
    const { live, clock, change, host, workers, questions } = await built({ values });
    await clock.advance(120_000);
    await change({ epsilon: 3 }, true);
    expect(host.update).toHaveBeenCalledTimes(1);
    await change({ rho0: 0.5 }, true);
    await clock.advance(2 * INTERVAL);
    expect([workers.length, live.state.status.at > 120_000 + BUILD_TIME]).toEqual([1, true]);
    await change({}, false);
    expect([workers.length, live.phase, questions]).toEqual([2, 'building', []]);
    expect(live.state.status).toBeDefined();
  });
});
