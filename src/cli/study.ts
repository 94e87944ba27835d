import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { Command } from 'commander';
import { LINK_STATES } from '../analysis/link-counts';
import { REAL_CLOCK } from '../base/clock';
import { formatCount } from '../base/decimal';
import { InputError, messageOf } from '../base/input-error';
import { controlIsTwin, controlOf, isActive } from '../settings/activity';
import type { Settings } from '../settings/settings';
import { activeStress } from '../workflows/mechanics/active-stress';
import {
  idleMotorCaveats,
  limitCaveats,
  motionCaveats,
  rheologyCaveats,
} from '../workflows/mechanics/caveats';
import { checkpointUntil } from '../workflows/study/checkpoints';
import { writeStudyResult } from '../workflows/study/result-file';
import { readStudyState, writeStudyState } from '../workflows/study/state-file';
import { checkStudy, Study, studyKeys, type StudyResult, type StudyState } from '../workflows/study/study';
import { TimeLeft } from '../base/time-left';
import type { RunHost } from '../workers/run-host';
import { printCurrents } from './currents-report';
import { checkWritable, fileSource, unusedPath, writeWhole } from './files';
import { printActiveStress, printCurves, printRheology } from './mechanics-report';
import { readSettings, withSettings, type SettingsOptions } from './options';
import { printRow, showProgress, stepsText, warn } from './output';

interface Options extends SettingsOptions {
  out?: string;
  checkpoint?: string;
  resume?: string;
}

/** Milliseconds. Twice the page's, since a file is also compressed. */
const CHECKPOINT_INTERVAL = 10_000;

async function readOrigin(options: Options): Promise<Settings | StudyState> {
  const { given, settings } = await readSettings(options);
  if (options.resume === undefined) return settings;
  const state = await readStudyState(fileSource(options.resume));
  const fixed = studyKeys(state.settings).find(
    (key) => key !== 'measure' && key in given && given[key] !== state.settings[key],
  );
  if (fixed)
    throw new InputError(`A resumed study keeps its settings: only measure may change, not ${fixed}.`);
  const { measure = state.settings.measure } = given;
  const measured =
    state.runs.length < 2
      ? 0
      : Math.max(...state.runs.map(({ simulation }) => simulation.step)) - state.settings.settle;
  if (measure < measured)
    throw new InputError(
      `measure cannot be less than the ${formatCount(measured)} steps that this study has measured.`,
    );
  return { ...state, settings: { ...state.settings, measure } };
}

function printSummary({ settings, linked, control }: StudyResult): void {
  const row = (name: string, pick: (run: typeof linked) => number | undefined): void =>
    printRow([name, pick(linked), pick(control)], 18);
  const isTwin = controlIsTwin(settings);
  printRow(isTwin ? ['', 'active', 'passive twin'] : ['', 'linked', 'control'], 18);
  for (const state of LINK_STATES) row(state, (run) => run.means?.linkers[state].value);
  row('temperature', (run) => run.means?.temperature.value);
  row('persistence length', (run) => run.means?.persistence.mean);
  row('S(r = 1)', (run) => run.structure?.order.value[0]);
  row('S(r = 5)', (run) => run.structure?.order.value.at(-1));
  row('gel point', (run) => run.gelStep);
  if (linked.activity) row('pressure', (run) => run.activity?.pressure.value);
  if (linked.activity?.motors) row('motors’ speed', (run) => run.activity?.motors?.speed.value);
  if (isTwin && linked.activity && control.activity)
    printActiveStress(activeStress(linked.activity, control.activity));
  const [own, other] = isTwin ? ['active', 'twin'] : ['linked', 'control'];
  // Out of equilibrium, the stress's fluctuations are no G(t).
  if (linked.rheology && control.rheology && !isActive(controlOf(settings)))
    printRheology({ ...(!isActive(settings) && { [own]: linked.rheology }), [other]: control.rheology });
  if (linked.curve && control.curve) printCurves({ [own]: linked.curve, [other]: control.curve });
  if (linked.currents) printCurrents(linked.currents, `the ${own} run`);
}

function controlWarnings(settings: Settings): string[] {
  return settings.control === 'passive' && !controlIsTwin(settings)
    ? ['Nothing drives this mixture, so it has no passive twin, and its control is unlinked.']
    : [];
}

function mechanicsWarnings(settings: Settings): string[] {
  if (settings.protocol === 'hand') return settings.measureStress ? rheologyCaveats(settings) : [];
  return [
    ...limitCaveats(settings),
    ...motionCaveats(settings),
    ...(settings.measureStress
      ? ['G(t) is measured only at rest, so a study with a protocol has none.']
      : []),
  ];
}

function report(result: StudyResult, { json, out }: Options): void {
  if (json) console.log(writeStudyResult(result));
  else printSummary(result);
  if (out !== undefined) writeWhole(out, writeStudyResult(result));
}

async function showProgressUntil(stopped: Promise<unknown>, study: Study): Promise<void> {
  const ended = stopped.then(() => true);
  const timeLeft = new TimeLeft();
  while (!(await Promise.race([ended, sleep(1000, false, { ref: false })]))) {
    const { stage, steps, total } = await study.progress();
    showProgress(stepsText(stage, steps, total, timeLeft));
  }
  showProgress('');
}

/** Runs the study until it is done or interrupted, with progress and timed checkpoints. */
async function supervise(study: Study, checkpoint: string | undefined): Promise<NodeJS.Signals | undefined> {
  let signal: NodeJS.Signals | undefined;
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    // npm and the terminal may each pass on one Ctrl-C, so a second must not cut the save short.
    process.on(name, () => {
      signal = name;
      study.pause().catch((error: unknown) => warn([messageOf(error)]));
    });
  }
  console.error('Running on two threads. Ctrl-C stops and saves it.');
  const stopped = study.run();
  await Promise.all([
    showProgressUntil(stopped, study),
    checkpoint !== undefined &&
      checkpointUntil(stopped, study, {
        clock: REAL_CLOCK,
        first: CHECKPOINT_INTERVAL,
        interval: CHECKPOINT_INTERVAL,
        save: (state) => writeWhole(checkpoint, writeStudyState(state)),
        onFailure: (error) => warn([`${messageOf(error)} The study goes on.`]),
      }),
  ]);
  return signal;
}

async function runStudy(options: Options): Promise<void> {
  const origin = await readOrigin(options);
  checkStudy('runs' in origin ? origin.settings : origin);
  const checkpoint = options.checkpoint ?? options.resume;
  if (
    options.checkpoint !== undefined &&
    options.checkpoint !== options.resume &&
    unusedPath(options.checkpoint) !== options.checkpoint
  ) {
    throw new InputError(`${options.checkpoint} exists. Continue it with --resume, or choose another name.`);
  }
  if (checkpoint !== undefined) checkWritable(checkpoint);
  if (options.out !== undefined) checkWritable(options.out, [options.resume ?? [], checkpoint ?? []].flat());
  const threads = [0, 1].map(
    () => new Worker(new URL(/* @vite-ignore */ './run-thread.js', import.meta.url)),
  );
  try {
    const [first, second] = threads.map((thread) => wrap<RunHost>(nodeEndpoint(thread)));
    const study = new Study(origin, [first, second]);
    const saveTo = async (path: string): Promise<void> =>
      writeWhole(path, writeStudyState(await study.state()));
    for (const warnings of [idleMotorCaveats, controlWarnings, mechanicsWarnings])
      warn(warnings(study.settings));
    const signal = await supervise(study, checkpoint).catch(async (error: unknown) => {
      // A network that was pulled apart keeps its curve so far.
      const partial = study.settings.protocol === 'hand' ? undefined : await study.result();
      if (partial?.linked.curve) report(partial, options);
      throw error;
    });
    if (signal) {
      const savedAs = checkpoint ?? unusedPath('study.gelrun');
      await saveTo(savedAs);
      console.error(`Stopped and saved. Continue with: gelscope study --resume ${savedAs}`);
      process.exitCode = signal === 'SIGINT' ? 130 : 143;
      return;
    }
    const result = (await study.result())!;
    // A failure to write one of these must not lose the others.
    try {
      report(result, options);
    } finally {
      if (checkpoint !== undefined) await saveTo(checkpoint);
    }
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}

export const studyCommand = withSettings(new Command('study'))
  .description('equilibrate, then run a linked system beside its control, on two threads')
  .option('--out <file>', 'save the results as JSON (gzipped if the name ends in .gz), which the page opens')
  .option(
    '--checkpoint <file>',
    'save the run here every ten seconds (less often if it is large), on Ctrl-C and at the end',
  )
  .option('--resume <file>', 'continue a run saved here or in the page')
  .action(runStudy);
