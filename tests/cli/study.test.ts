import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { CLI, expectRefusal, gelscope, gelscopeJson, sets } from '../support/cli';
import { scratchFolder } from '../support/files';
import { SHORT_STUDY } from '../support/local-study';

it('study checkpoints on Ctrl-C, and resumes to the result of an unbroken run', async () => {
  const folder = scratchFolder();
  const [checkpoint, results, arrays] = ['study.gelrun', 'results.json.gz', 'results.npz'].map((name) =>
    join(folder, name),
  );
  const study = { ...SHORT_STUDY, measure: 1e9 };
  const child = spawn(process.execPath, [CLI, 'study', ...sets(study)], { cwd: folder });
  // Its first words come once it is ready for a signal.
  await once(child.stderr, 'data');
  await sleep(700);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);

  await expectRefusal(
    ['study', '--resume', checkpoint, '--set', 'linkers=5'],
    /only measure and replicas may change/,
  );
  await expectRefusal(['study', '--checkpoint', checkpoint], /exists.*--resume/);
  await expectRefusal(['study', '--resume', checkpoint, '--out', checkpoint], /also the input/);
  const measure = 80_000;
  const [resumed] = await gelscopeJson(
    'study',
    '--resume',
    checkpoint,
    '--set',
    `measure=${measure}`,
    '--out',
    results,
  );
  expect(resumed).toEqual((await gelscopeJson('study', ...sets({ ...study, measure })))[0]);
  await expectRefusal(
    ['study', '--resume', checkpoint, '--set', 'measure=1000'],
    /less than the 80,000 steps/,
  );
  await gelscope('export', 'study', arrays, '--from', results);
  expect(Object.keys(unzipSync(readFileSync(arrays)))).toEqual(
    expect.arrayContaining(['control.spectra.shells.pairs.AX.S.value.npy', 'about.link.npy']),
  );
});

it('study keeps its results when the checkpoint can no longer be written, and says so', async () => {
  const folder = scratchFolder();
  const [doomed, results] = [join(folder, 'doomed'), join(folder, 'results.json')];
  mkdirSync(doomed);
  const child = spawn(process.execPath, [
    CLI,
    'study',
    ...sets(SHORT_STUDY),
    '--checkpoint',
    join(doomed, 'study.gelrun'),
    '--out',
    results,
  ]);
  await once(child.stderr, 'data');
  rmSync(doomed, { recursive: true });
  const [complaint, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect(code).toBe(1);
  expect(complaint).toContain('study.gelrun');
  expect(JSON.parse(readFileSync(results, 'utf8')).linked.report.bindings).toBeGreaterThan(0);
});

it('runs a coupled study, whose links are those that theory --json predicts', async () => {
  const mixture = {
    coupled: true,
    model: 'full',
    epsilon: 5,
    muA: 5,
    muB: 3,
    lambda: 2,
    lengthA: 30,
    lengthB: 12,
    box: 30,
  };
  const stages = { attemptEvery: 20, equilibrate: 1000, settle: 15_000, measure: 25_000, shells: 3 };
  const checkpoint = join(scratchFolder(), 'coupled.gelrun');
  const [{ linked, control, settings }] = await gelscopeJson(
    'study',
    ...sets({ ...mixture, ...stages }),
    '--checkpoint',
    checkpoint,
  );
  const [{ linkFractions }] = await gelscopeJson('theory', ...sets(mixture));
  expect(settings).toMatchObject(mixture);
  expect(control.report.linkers.free).toBe(81);
  for (const state of ['free', 'oneEnd', 'AB', 'AA', 'BB'])
    expect(Math.abs(linked.means.linkers[state].value / 81 - linkFractions[state]), state).toBeLessThan(0.1);
  expect((await gelscopeJson('study', '--resume', checkpoint))[0].linked).toEqual(linked);
});

it('study adds replicas to a finished checkpoint, with the result of a new study on one thread', async () => {
  const checkpoint = join(scratchFolder(), 'study.gelrun');
  const study = sets({
    chainsA: 1,
    chainsB: 1,
    linkers: 8,
    box: 15,
    equilibrate: 0,
    settle: 0,
    measure: 1000,
    shells: 2,
  });
  await gelscope('study', ...study, '--checkpoint', checkpoint);
  const [[grown], [fresh]] = await Promise.all([
    gelscopeJson('study', '--resume', checkpoint, '--set', 'replicas=2', '--threads', '3'),
    gelscopeJson('study', ...study, '--set', 'replicas=2', '--threads', '1'),
  ]);
  expect([grown.linked.replicas, grown]).toEqual([2, fresh]);
  await expectRefusal(['study', '--resume', checkpoint, '--set', 'replicas=1'], /less than the 2 that/);
});
