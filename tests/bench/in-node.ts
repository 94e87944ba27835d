import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { Session } from 'node:inspector/promises';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { PUBLISHED_SIZE } from '../../src/settings/presets';
import { DEFAULTS } from '../../src/settings/settings';
import { Simulation } from '../../src/simulation/simulation';
import { Run } from '../../src/workflows/run/run';
import { alternate, row, seconds } from './measure';
import { benchEngine } from './portable';
import { TEN_TIMES } from './threads';

export function benchNative(from, folder) {
  const runLammps = (input) =>
    execFileSync('lmp', ['-log', 'none'], {
      cwd: folder,
      input,
      env: { ...process.env, OMP_NUM_THREADS: '1' },
    }).toString();
  return benchEngine(from, 'Engine against native LAMMPS', runLammps, { must: 5, aim: 15 });
}

export async function benchTwoCores(from) {
  const threads = [0, 1].map(() => new Worker('./dist/node/run-thread.js'));
  await Promise.all(threads.map((thread) => once(thread, 'online')));
  const runners = threads.map((thread) => wrap(nodeEndpoint(thread)));
  const unlinked = new Simulation({ ...DEFAULTS, ...PUBLISHED_SIZE }).snapshot();
  const steps = 5000;
  const timed = (work) => async () => {
    await Promise.all([
      runners[0].start(DEFAULTS, { from }),
      runners[1].start({ ...DEFAULTS, kinetics: 'off' }, { from: unlinked }),
    ]);
    return seconds(work);
  };
  const times = await alternate(3, {
    together: timed(() => Promise.all(runners.map((runner) => runner.runTo(steps)))),
    linked: timed(() => runners[0].runTo(steps)),
    control: timed(() => runners[1].runTo(steps)),
  });
  await Promise.all(threads.map((thread) => thread.terminate()));
  const detail = `${times.together.toFixed(2)} s against ${times.linked.toFixed(2)} + ${times.control.toFixed(2)} s`;
  return [
    row('Linked run and control on two cores', detail, (times.linked + times.control) / times.together, {
      must: 1.7,
      aim: 1.9,
    }),
  ];
}

export async function benchMechanics(from) {
  const timed = (measureStress) => {
    const run = new Run({ ...DEFAULTS, measureStress }, { from });
    return () => seconds(() => run.advance(1000));
  };
  const { plain, stress } = await alternate(21, { plain: timed(false), stress: timed(true) });
  const detail = `${stress.toFixed(2)} against ${plain.toFixed(2)} s`;
  return [
    row('A run that measures G(t), against one that does not', detail, stress / plain, {
      must: 1.25,
      atMost: true,
    }),
  ];
}

function bytesHeld() {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Both systems are built alike and have reacted for the same number of steps. */
export async function benchScaling() {
  const AGE = 8000;
  const aged = (size) => {
    const run = new Run({ ...DEFAULTS, ...size, discard: AGE - 500 });
    run.advance(AGE);
    return run;
  };
  const small = aged(PUBLISHED_SIZE);
  const before = bytesHeld();
  const big = aged(TEN_TIMES);
  const bytes = (bytesHeld() - before) / big.simulation.engine.particles;
  const cost = (simulation) => async () =>
    (1e9 * (await seconds(() => simulation.advance(400)))) / 400 / simulation.engine.particles;
  const costs = await alternate(11, { small: cost(small.simulation), large: cost(big.simulation) });
  return [
    row(
      'Ten times the published size: cost',
      `${costs.large.toFixed(1)} against ${costs.small.toFixed(1)} ns per particle-step`,
      costs.large / costs.small,
      { must: 1.5, aim: 1.1, atMost: true },
    ),
    row('Ten times the published size: memory', 'per particle, spectra included', bytes, {
      must: 1000,
      unit: ' B',
      atMost: true,
    }),
  ];
}

/** Where a step's time goes, by sampling. */
export async function profileEngine(from) {
  const steps = 10_000;
  const simulation = new Simulation(DEFAULTS, { from });
  simulation.advance(1000);
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  const total =
    (1e9 * (await seconds(() => simulation.advance(steps)))) / steps / simulation.engine.particles;
  const { profile } = await session.post('Profiler.stop');
  const hits = new Map();
  for (const { callFrame, hitCount } of profile.nodes) {
    const name = callFrame.functionName.replace(/[\w/~-]*\//g, '');
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
  }
  const all = [...hits.values()].reduce((a, b) => a + b);
  const { kernel, particles } = simulation.engine;
  console.log(
    `Profile: ${total.toFixed(1)} ns per particle-step; pairs per particle: ${(kernel.listedPairs(0) / particles).toFixed(2)} near, ${(kernel.listedPairs(1) / particles).toFixed(2)} wide`,
  );
  for (const [name, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, 15))
    console.log(`  ${((total * count) / all).toFixed(2)} ns  ${name}`);
  return [];
}
