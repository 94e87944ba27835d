import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { Command } from 'commander';
import { LINK_STATES } from '../analysis/link-counts';
import { REAL_CLOCK } from '../base/clock';
import { formatCount } from '../base/decimal';
import { InputError, messageOf } from '../base/input-error';
import { range } from '../numerics/arrays';
import { controlIsTwin, controlOf, isActive } from '../settings/activity';
import { compositionOf } from '../settings/mixture';
import type { Settings } from '../settings/settings';
import { plannedParticles } from '../simulation/limits';
import { usefulThreads } from '../simulation/threads';
import { activeStress } from '../workflows/mechanics/active-stress';
import {
  idleMotorCaveats,
  limitCaveats,
  motionCaveats,
  rheologyCaveats,
} from '../workflows/mechanics/caveats';
import type { Estimate } from '../workflows/run/observables/means';
import { checkpointUntil } from '../workflows/study/checkpoints';
import { errorNote } from '../workflows/study/error-note';
import { workersFor } from '../workflows/study/replicas';
import { writeStudyResult } from '../workflows/study/result-file';
import { readStudyState, writeStudyState } from '../workflows/study/state-file';
import {
  checkStudy,
  runsByReplica,
  Study,
  studyKeys,
  type StudyResult,
  type StudyState,
} from '../workflows/study/study';
import { TimeLeft } from '../base/time-left';
import type { RunHost } from '../workers/run-host';
import { isTight } from './address-limit.js';
import { printCurrents } from './currents-report';
import { checkWritable, fileSource, unusedPath, writeWhole } from './files';
import { printActiveStress, printCurves, printRheology } from './mechanics-report';
import { readSettings, wholeNumber, withSettings, type SettingsOptions } from './options';
import { printRow, showProgress, stepsText, warn } from './output';

interface Options extends SettingsOptions {
  out?: string;
  checkpoint?: string;
  resume?: string;
  threads?: number;
}

/** Milliseconds. Twice the page's, since a file is also compressed. */
const CHECKPOINT_INTERVAL = 10_000;

async function readOrigin(options: Options): Promise<Settings | StudyState> {
  const { given, settings } = await readSettings(options);
  if (options.resume === undefined) return settings;
  const state = await readStudyState(fileSource(options.resume));
  const fixed = studyKeys(state.settings).find(
    (key) => key !== 'measure' && key !== 'replicas' && key in given && given[key] !== state.settings[key],
  );
  if (fixed)
    throw new InputError(
      `A resumed study keeps its settings: only measure and replicas may change, not ${fixed}.`,
    );
  const { measure, replicas } = { ...state.settings, ...given };
  const saved = runsByReplica(state);
  const forked = saved.filter((runs) => runs.length === 2).flat();
  const measured = Math.max(0, ...forked.map(({ simulation }) => simulation.step)) - state.settings.settle;
  const begun = saved.findLastIndex((runs) => runs.length > 0) + 1;
  if (replicas < begun)
    throw new InputError(`replicas cannot be less than the ${begun} that this study has begun.`);
  if (measure < measured)
    throw new InputError(
      `measure cannot be less than the ${formatCount(measured)} steps that this study has measured.`,
    );
  return { ...state, settings: { ...state.settings, measure, replicas } };
}

function printSummary(result: StudyResult): void {
  const { settings, linked, control } = result;
  const row = (name: string, pick: (run: typeof linked) => number | undefined): void =>
    printRow([name, pick(linked), pick(control)], 18);
  const isTwin = controlIsTwin(settings);
  printRow(isTwin ? ['', 'active', 'passive twin'] : ['', 'linked', 'control'], 18);
  const estimate = (name: string, pick: (run: typeof linked) => Estimate | undefined): void => {
    row(name, (run) => pick(run)?.value);
    if (settings.replicas > 1) row('±', (run) => pick(run)?.error);
  };
  for (const state of LINK_STATES) estimate(state, (run) => run.means?.linkers[state]);
  estimate('temperature', (run) => run.means?.temperature);
  row('persistence length', (run) => run.means?.persistence.mean);
  row('S(r = 1)', (run) => run.structure?.order.value[0]);
  row('S(r = 5)', (run) => run.structure?.order.value.at(-1));
  row('gel point', (run) => run.gelStep);
  if (linked.activity) estimate('pressure', (run) => run.activity?.pressure);
  if (linked.activity?.motors) estimate('motors’ speed', (run) => run.activity?.motors?.speed);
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
  if (!json) console.error(errorNote(result));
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
async function supervise(
  study: Study,
  threads: number,
  checkpoint: string | undefined,
): Promise<NodeJS.Signals | undefined> {
  let signal: NodeJS.Signals | undefined;
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    // npm and the terminal may each pass on one Ctrl-C, so a second must not cut the save short.
    process.on(name, () => {
      signal = name;
      study.pause().catch((error: unknown) => warn([messageOf(error)]));
    });
  }
  console.error(`Running on ${threads} thread${threads > 1 ? 's' : ''}. Ctrl-C stops and saves it.`);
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
  const settings = 'runs' in origin ? origin.settings : origin;
  checkStudy(settings);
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
  const cores = options.threads ?? (isTight ? 2 : Math.max(availableParallelism(), 2));
  const threads = range(workersFor(settings, cores)).map(
    () => new Worker(new URL(/* @vite-ignore */ './run-thread.js', import.meta.url)),
  );
  try {
    const runners = threads.map((thread) => wrap<RunHost>(nodeEndpoint(thread)));
    const threadsEach = usefulThreads(
      plannedParticles(compositionOf(settings)),
      Math.floor(cores / runners.length),
    );
    await Promise.all(runners.map((runner) => runner.allowThreads(threadsEach)));
    const study = new Study(origin, runners);
    const saveTo = async (path: string): Promise<void> =>
      writeWhole(path, writeStudyState(await study.state()));
    for (const warnings of [idleMotorCaveats, controlWarnings, mechanicsWarnings])
      warn(warnings(study.settings));
    const signal = await supervise(study, threads.length * threadsEach, checkpoint).catch(
      async (error: unknown) => {
        // A network that was pulled apart keeps its curve so far.
        const partial = study.settings.protocol === 'hand' ? undefined : await study.result();
        if (partial?.linked.curve) report(partial, options);
        throw error;
      },
    );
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
  .description('equilibrate, then run a linked system beside its control, for each replica')
  .option('--out <file>', 'save the results as JSON (gzipped if the name ends in .gz), which the page opens')
  .option(
    '--checkpoint <file>',
    'save the run here every ten seconds (less often if it is large), on Ctrl-C and at the end',
  )
  .option('--resume <file>', 'continue a run saved here or in the page')
  .option('--threads <n>', 'use at most this many threads (default: one for each core)', wholeNumber(1))
  .action(runStudy);
