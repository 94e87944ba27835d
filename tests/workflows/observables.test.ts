import { createHash } from 'node:crypto';
import { expect, it, vi } from 'vitest';
import { fileSource } from '../../src/cli/files';
import { PACKED_RUN } from '../../src/formats/packed';
import { createSettings } from '../../src/settings/validate';
import { OBSERVABLES } from '../../src/workflows/run/observables/list';
import { Run } from '../../src/workflows/run/run';
import { runResult } from '../../src/workflows/run/schemas';
import { readStudyState, writeStudyState } from '../../src/workflows/study/state-file';
import { fixture, sourceOf } from '../support/files';
import { finished } from '../support/local-study';
import { SMALL } from '../support/systems';

const probe = vi.hoisted(() => ({ wanted: true, starts: 0 }));

// One more line in the list: an observable that notes the steps at which it is sampled.
vi.mock('../../src/workflows/run/observables/list', async (original) => {
  const list = await original();
  list.OBSERVABLES.visits = {
    isWanted: () => probe.wanted,
    savedSchema: ({ reals }) => reals,
    resultSchema: ({ reals }) => reals,
    start({ simulation }) {
      probe.starts++;
      let steps = [];
      const add = () => steps.push(simulation.step);
      return {
        sampler: { every: 7, add, save: () => steps, restore: (saved) => (steps = [...saved]) },
        result: () => steps,
      };
    },
  };
  return list;
});

const settings = createSettings({ ...SMALL, shells: 3, vectorsPerShell: 4 });

async function throughFile(run) {
  const { runs } = await readStudyState(sourceOf(writeStudyState({ settings, runs: [run.state()] })));
  return runs[0];
}

/** With each typed array as its hash, which is far quicker to compare. */
function digested(state) {
  const digest = (array) => array.constructor.name + createHash('sha1').update(array).digest('hex');
  return JSON.parse(JSON.stringify(state, (_, value) => (ArrayBuffer.isView(value) ? digest(value) : value)));
}

function withoutProbe(action) {
  probe.wanted = false;
  try {
    return action();
  } finally {
    probe.wanted = true;
  }
}

const MOTORS = { kinetics: 'equilibrium', stepChance: 1, drive: 4 };

it.each([
  ['at rest', { measureStress: true, measureCurrents: true }, 'directed'],
  ['under strain', { protocol: 'step', strain: 0.1, deformAfter: 0, measureCurrents: true }, 'rheology'],
])(
  'reads back all of every observable’s result and state %s, and runs on bit for bit',
  async (_name, values, absent) => {
    const own = { ...settings, ...MOTORS, ...values };
    const run = new Run(own);
    run.advance(2345);
    const result = run.result();
    expect(Object.keys(OBSERVABLES).filter((name) => result[name] === undefined)).toEqual([absent]);
    expect(runResult.parse(JSON.parse(JSON.stringify(result)))).toEqual(result);
    const saved = await throughFile(run);
    expect(digested(saved)).toEqual(digested(run.state()));
    const resumed = new Run(own, { saved });
    for (const each of [run, resumed]) each.advance(700);
    expect(resumed.result()).toEqual(run.result());
  },
);

it('costs nothing until it is wanted, and then starts and stops without disturbing the others', () => {
  const starts = probe.starts;
  const [run, twin] = withoutProbe(() => [new Run(settings), new Run(settings)]);
  run.advance(1000);
  expect([probe.starts, run.result().visits, run.state().averages.others]).toEqual([
    starts,
    undefined,
    undefined,
  ]);
  run.update(settings);
  run.advance(20);
  expect(run.result().visits).toEqual([1000, 1007, 1014]);
  withoutProbe(() => run.update(settings));
  twin.advance(1020);
  expect(digested(run.state())).toEqual(digested(twin.state()));
});

it('begins at the step where a saved run that lacks it is opened', async () => {
  const state = await readStudyState(fileSource(fixture('stored/run-1.gelrun')));
  const longer = await finished({ ...state, settings: { ...state.settings, measure: 1015 } });
  const { visits, means } = (await longer.result()).linked;
  expect([means.from, visits]).toEqual([5000, [6000, 6007, 6014]]);
});

it('saves the averages of format 1 as its first release did', async () => {
  const file = fileSource(fixture('stored/run-1.gelrun'));
  const [state, written] = [await readStudyState(file), await PACKED_RUN.open(file)];
  const run = withoutProbe(() => new Run(state.settings, { saved: state.runs[0] }));
  expect(digested(run.state().averages)).toEqual(digested(written.runs[0].averages));
});
