import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseSpecies } from '../formats/trajectory/species-map';
import { outline } from '../formats/trajectory/survey';
import { openTrajectory } from '../formats/trajectory/trajectory';
import { parseDecimal } from '../base/decimal';
import type { Vector3 } from '../numerics/vector3';
import { InputError, quote } from '../base/input-error';
import type { Spectra } from '../analysis/spectra';
import { PARAMETERS, type Settings } from '../settings/settings';
import { analyseTrajectory, type TrajectoryResult } from '../workflows/trajectory/analyse-trajectory';
import { fileSource } from './files';
import { wholeNumber, type SettingsOptions } from './options';
import { showProgress, warn } from './output';

export interface TrajectoryFlags extends SettingsOptions {
  frameInterval?: number;
  window?: number;
  species?: string;
  convention?: Settings['convention'];
  qIndex?: string[];
  self?: boolean;
}

function positiveNumber(text: string): number {
  if (parseDecimal(text) > 0) return parseDecimal(text);
  throw new InvalidArgumentError('It must be a positive number.');
}

export function withTrajectoryFlags(command: Command): Command {
  return command
    .option(
      '--frame-interval <dt>',
      'the time between frames (default: from the file’s times)',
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

export function applyFlags(settings: Settings, { window, convention }: TrajectoryFlags): Settings {
  return {
    ...settings,
    ...(convention && { convention }),
    ...(window && { window, correlator: 'window' as const }),
  };
}

function readIndex(text: string): Vector3 {
  const index = text.split(',').map(parseDecimal);
  if (index.length !== 3 || !index.every(Number.isInteger))
    throw new InputError(`--q-index needs three whole numbers, as H,K,L, not ${quote(text)}.`);
  return index as Vector3;
}

export async function analyseFiles(
  paths: string[],
  settings: Settings,
  flags: TrajectoryFlags,
): Promise<TrajectoryResult & { spectra: Spectra; qIndices?: Vector3[] }> {
  const qIndices = flags.qIndex?.map(readIndex);
  const trajectory = await openTrajectory(paths.map(fileSource));
  const species = flags.species === undefined ? undefined : parseSpecies(flags.species, outline(trajectory));
  const onProgress = (share: number): void => showProgress(`Read ${Math.floor(100 * share)} %`);
  const result = await analyseTrajectory(trajectory, settings, {
    species,
    qIndices,
    frameInterval: flags.frameInterval,
    self: flags.self,
    onProgress,
  }).finally(() => showProgress(''));
  if (!result.spectra) throw new InputError(result.shortfall);
  warn(result.warnings);
  return { ...result, spectra: result.spectra, qIndices };
}
