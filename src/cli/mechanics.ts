// The commands `rheology` and `deform`.
import { extname } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { formatCount, parseDecimal } from '../base/decimal';
import { InputError } from '../base/input-error';
import { TimeLeft } from '../base/time-left';
import { provenanceOf } from '../formats/provenance';
import type { Configuration } from '../model/configuration';
import { protocolKeys } from '../settings/protocol';
import type { Settings } from '../settings/settings';
import { readValue } from '../settings/validate';
import {
  CURVE_FILES,
  emptyFileWarnings,
  RHEOLOGY_FILES,
  STRESS_CONVENTION,
  type Writers,
} from '../workflows/export/mechanics-files';
import { FEWEST_STEPS, measureRheology } from '../workflows/mechanics/at-rest';
import { CYCLES, measureCurve, STEP_HOLD } from '../workflows/mechanics/deform';
import { stepsBefore } from '../workflows/mechanics/experiment';
import { checkWritable, writeWhole } from './files';
import { giveThreads, threadsOption } from './threads-option';
import { printCurves, printRheology } from './mechanics-report';
import { loadConfiguration, saveConfiguration } from './model-file';
import { collect, readSettings, wholeNumber, withSettings, type SettingsOptions } from './options';
import { printJson, showProgress, stepsText, warn } from './output';

interface Options extends SettingsOptions {
  from?: string;
  out?: string[];
  writeData?: string;
  threads: number;
}

/** The setting that each flag stands for. */
const FLAGS = { mode: 'deformation', rate: 'strainRate', strain: 'strain', period: 'strainPeriod' } as const;

interface DeformFlags extends Options, Partial<Record<keyof typeof FLAGS, string>> {
  protocol?: Settings['protocol'];
  hold?: number;
  cycles?: number;
}

function writerFor<Result>(path: string, writers: Writers<Result>): Writers<Result>[string] {
  const writer = writers[extname(path.replace(/(?<=\.(json|csv))\.gz$/, '')).toLowerCase()];
  if (!writer)
    throw new InputError(
      `Cannot write ${path}: the name must end in one of ${Object.keys(writers).join(', ')}.`,
    );
  return writer;
}

/** Refuses any file that could not be written, and then reads the start. */
async function prepare<Result>(
  { from, out = [], writeData }: Options,
  settings: Settings,
  writers: Writers<Result>,
): Promise<Configuration | undefined> {
  for (const path of out) writerFor(path, writers);
  for (const path of [out, writeData ?? []].flat()) checkWritable(path, [from ?? []].flat());
  return from === undefined ? undefined : loadConfiguration(from, settings);
}

/** `command` holds what is needed, besides the settings, to measure it again. */
function saveResult<Result>(
  result: Result,
  writers: Writers<Result>,
  { from, out = [] }: Options,
  settings: Settings,
  command: string,
): void {
  const about = provenanceOf(
    settings,
    from === undefined ? command : `${command} --from ${from}`,
    STRESS_CONVENTION,
  );
  for (const path of out) writeWhole(path, writerFor(path, writers)(result, about));
}

function withProgress<Result>(
  wait: number,
  work: (onProgress: (step: number, total: number) => void) => Result,
): Result {
  const timeLeft = new TimeLeft();
  try {
    return work((step, total) =>
      showProgress(stepsText(step < wait ? 'waiting' : 'measuring', step, total, timeLeft)),
    );
  } finally {
    showProgress('');
  }
}

async function rheology(options: Options & { steps: number }): Promise<void> {
  const { given, settings: read } = await readSettings(options);
  const from = await prepare(options, read, RHEOLOGY_FILES);
  const { steps } = options;
  const settings = { ...read, discard: stepsBefore('discard', given, from) };
  const { result, simulation } = withProgress(settings.discard, (onProgress) =>
    measureRheology(settings, { steps, from, onProgress }, (built) => giveThreads(built, options.threads)),
  );
  warn([...result.warnings, ...(options.out ?? []).flatMap((path) => emptyFileWarnings(path, result))]);
  if (options.json) printJson(result);
  else {
    console.log(`Measured for ${formatCount(steps)} steps, from step ${formatCount(result.waited)}.`);
    printRheology({ '': result });
  }
  saveResult(result, RHEOLOGY_FILES, options, settings, `rheology --steps ${steps}`);
  if (options.writeData !== undefined) saveConfiguration(options.writeData, simulation);
}

function withFlags(read: Settings, options: DeformFlags): Settings {
  const protocol = options.protocol ?? (read.protocol === 'hand' ? 'ramp' : read.protocol);
  const settings = { ...read, protocol };
  for (const [flag, key] of Object.entries(FLAGS)) {
    const text = options[flag as keyof typeof FLAGS];
    if (text === undefined) continue;
    if (!protocolKeys(settings).includes(key))
      throw new InputError(`The protocol ${protocol} takes no --${flag}.`);
    Object.assign(settings, { [key]: readValue(key, text, `--${flag}`) });
  }
  return settings;
}

async function deform(options: DeformFlags): Promise<void> {
  const { given, settings: read } = await readSettings(options);
  const flagged = withFlags(read, options);
  const from = await prepare(options, flagged, CURVE_FILES);
  const { hold, cycles } = options;
  const settings = { ...flagged, deformAfter: stepsBefore('deformAfter', given, from) };
  const { result, simulation } = withProgress(settings.deformAfter, (onProgress) =>
    measureCurve(settings, { hold, cycles, from, onProgress }, (built) =>
      giveThreads(built, options.threads),
    ),
  );
  warn(result.warnings);
  if (options.json) printJson(result);
  else {
    console.log(`The ${settings.protocol} began at step ${formatCount(result.waited)}.`);
    printCurves({ '': result });
  }
  const lengths = Object.entries({ hold, cycles }).flatMap(([flag, value]) =>
    value === undefined ? [] : `--${flag} ${value}`,
  );
  saveResult(result, CURVE_FILES, options, settings, ['deform', ...lengths].join(' '));
  if (result.failure) throw new InputError(result.failure);
  if (options.writeData !== undefined) saveConfiguration(options.writeData, simulation);
}

function time(text: string): number {
  if (parseDecimal(text) >= 0) return parseDecimal(text);
  throw new InvalidArgumentError('It must be a time, 0 or more.');
}

function withFiles<Result>(command: Command, writers: Writers<Result>): Command {
  return withSettings(command)
    .option('--from <datafile>', 'start from a LAMMPS data file of this model')
    .option('--out <file>', `save the result as ${Object.keys(writers).join(', ')}; may be repeated`, collect)
    .option('--write-data <file>', 'write the final state as a LAMMPS data file')
    .addOption(threadsOption());
}

const waiting = (key: 'discard' | 'deformAfter'): string =>
  `\nIt first waits for the steps in the setting ${key}. If that is not given, a data file starts at once,\n` +
  `and a new system has ${formatCount(stepsBefore(key, {}, undefined))} steps to form its gel.`;

export const rheologyCommand = withFiles(new Command('rheology'), RHEOLOGY_FILES)
  .description('measure G(t), G′, G″, the viscosity and the pressure of a system at rest')
  .option('--steps <n>', 'how many steps to measure', wholeNumber(FEWEST_STEPS), 500_000)
  .addHelpText('after', waiting('discard'))
  .action(rheology);

export const deformCommand = withFiles(new Command('deform'), CURVE_FILES)
  .description('stretch or shear the box, and measure stress against strain')
  .option('--mode <mode>', 'stretch or shear: the setting deformation')
  .addOption(
    new Option('--protocol <name>', 'by default that of the settings, or else a ramp').choices([
      'ramp',
      'step',
      'oscillation',
    ]),
  )
  .option('--strain <e>', 'where a ramp or a step ends, or an oscillation’s amplitude')
  .option('--rate <r>', 'a ramp’s strain in a unit of time')
  .option(
    '--hold <time>',
    `how long to hold the strain (default: 0 after a ramp, ${STEP_HOLD} after a step)`,
    time,
  )
  .option('--period <time>', 'the period of an oscillation')
  .option('--cycles <n>', `how many periods to run (default: ${CYCLES})`, wholeNumber(1))
  .addHelpText('after', waiting('deformAfter'))
  .action(deform);
