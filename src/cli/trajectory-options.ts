import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Supplements } from '../formats/trajectory/complete-frame';
import type { FrameChoice } from '../formats/trajectory/frame-choice';
import { parseSpecies } from '../formats/trajectory/species-map';
import { outline } from '../formats/trajectory/survey';
import { openTrajectory } from '../formats/trajectory/trajectory';
import { parseDecimal } from '../base/decimal';
import type { Vector3 } from '../numerics/vector3';
import { InputError, quote } from '../base/input-error';
import type { Spectra } from '../analysis/spectra';
import {
  ANALYSIS_KEYS,
  PARAMETERS,
  pick,
  SIMULATION_KEYS,
  STUDY_KEYS,
  type Key,
  type Settings,
} from '../settings/settings';
import { analyseTrajectory, type TrajectoryResult } from '../workflows/trajectory/analyse-trajectory';
import { fileSource } from './files';
import { wholeNumber, type SettingsOptions } from './options';
import { showProgress, warn } from './output';

export interface TrajectoryFlags extends SettingsOptions, FrameChoice, Supplements {
  frameInterval?: number;
  window?: number;
  species?: string;
  convention?: Settings['convention'];
  qIndex?: string[];
  self?: boolean;
  currents?: boolean;
}

function positiveNumber(text: string): number {
  if (parseDecimal(text) > 0) return parseDecimal(text);
  throw new InvalidArgumentError('It must be a positive number.');
}

function edges(text: string): number[] {
  const values = text.split(',').map(parseDecimal);
  if (values.length === 3 && values.every((edge) => edge > 0)) return values;
  throw new InvalidArgumentError('It must be three positive numbers, such as 20,20,20.');
}

export function withSupplementFlags(command: Command): Command {
  return command
    .option('--box <x,y,z>', 'the edges of the box, for a trajectory that has none', edges)
    .option('--types <list>', 'each type with its count, in the order of the particles, as 1:100,2:50');
}

export function withTrajectoryFlags(command: Command): Command {
  return withSupplementFlags(command)
    .option('--first <n>', 'the first frame to analyse, counted from 1 through the files', wholeNumber(1))
    .option('--last <n>', 'the last frame to analyse', wholeNumber(1))
    .option('--stride <n>', 'analyse every n-th frame', wholeNumber(1))
    .option(
      '--frame-interval <dt>',
      'the time between the file’s frames, or its closest two (default: from the file’s times)',
      positiveNumber,
    )
    .option(
      '--window <n>',
      'use a fixed window of this many lags (default: multiple-tau)',
      wholeNumber(...PARAMETERS.window.range),
    )
    .option('--species <map>', 'which types are A, B and the linker X, as A=1,B=2,X=3')
    .addOption(
      new Option('--convention <name>', 'normalisation and transform').choices(
        Object.keys(PARAMETERS.convention.options),
      ),
    );
}

export function applyFlags(settings: Settings, { window, convention, currents }: TrajectoryFlags): Settings {
  return {
    ...settings,
    ...(convention && { convention }),
    ...(currents && { measureCurrents: true }),
    ...(window && { window, correlator: 'window' as const }),
  };
}

function readIndex(text: string): Vector3 {
  const index = text.split(',').map(parseDecimal);
  if (index.length !== 3 || !index.every(Number.isInteger))
    throw new InputError(`--q-index needs three whole numbers, as H,K,L, not ${quote(text)}.`);
  return index as Vector3;
}

/** `checked` are the settings that the command has no other use for: any that does not apply is named. */
export async function analyseFiles(
  paths: string[],
  settings: Settings,
  flags: TrajectoryFlags,
  checked: readonly Key[] = [...SIMULATION_KEYS, ...ANALYSIS_KEYS, ...STUDY_KEYS],
): Promise<TrajectoryResult & { spectra: Spectra; qIndices?: Vector3[] }> {
  const qIndices = flags.qIndex?.map(readIndex);
  const { box, types, first, last, stride, frameInterval, self } = flags;
  const trajectory = await openTrajectory(paths.map(fileSource), { box, types });
  const species = flags.species === undefined ? undefined : parseSpecies(flags.species, outline(trajectory));
  const onProgress = (share: number): void => showProgress(`Read ${Math.floor(100 * share)} %`);
  const result = await analyseTrajectory(trajectory, settings, {
    species,
    qIndices,
    first,
    last,
    stride,
    frameInterval,
    self,
    stated: pick(settings, checked),
    onProgress,
  }).finally(() => showProgress(''));
  if (!result.spectra) throw new InputError(result.shortfall);
  warn(result.warnings);
  return { ...result, spectra: result.spectra, qIndices };
}
