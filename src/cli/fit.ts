import { Command } from 'commander';
import { isTrajectory } from '../formats/file-format';
import { openQuestions, type Answers } from '../formats/measured/measurement';
import { readMeasurements, readResolution } from '../formats/measured/read';
import { writeNpz } from '../formats/npz';
import { CONVENTIONS, provenanceOf } from '../formats/provenance';
import { sniff } from '../formats/sniff';
import { InputError } from '../base/input-error';
import { simulatedAmounts } from '../settings/contrast';
import { isTheory } from '../settings/fit-parameters';
import { toFragment } from '../settings/link';
import { ANALYSIS_KEYS, STUDY_KEYS, type Settings } from '../settings/settings';
import { readValue } from '../settings/validate';
import { compareModels } from '../workflows/fit/compare-models';
import { fitModel, type FitData } from '../workflows/fit/fit';
import { resolutionNotes, type Measured } from '../workflows/fit/measured-target';
import type { FitResult } from '../workflows/fit/result';
import { scalesFor } from '../workflows/fit/scales';
import { motorCaveats, strainedStudyCaveats } from '../workflows/mechanics/caveats';
import { readStudyResult } from '../workflows/study/result-file';
import { checkWritable, fileSource, writeWhole } from './files';
import { printFit, printRanking } from './fit-report';
import { describeQuestions, withAnswerFlags } from './measurement-options';
import { collect, resolveSettings, withSettings } from './options';
import { printJson, showProgress, warn } from './output';
import { analyseFiles, applyFlags, withTrajectoryFlags, type TrajectoryFlags } from './trajectory-options';

interface Options extends TrajectoryFlags, Answers {
  free?: string;
  range?: string;
  resolutionFile?: string[];
  scalesFromData?: boolean;
  compare?: boolean;
  out?: string;
}

/** `--set resolution=FILE` means the same as `--resolution-file FILE`. */
function withResolutionFile(options: Options): Options {
  const file = options.set?.findLast((entry) => /^resolution=.*\.[a-z]\w*$/i.test(entry));
  if (!file) return options;
  return {
    resolutionFile: [file.slice(file.indexOf('=') + 1)],
    ...options,
    set: options.set!.filter((entry) => entry !== file),
  };
}

async function readMeasured(paths: string[], settings: Settings, options: Options): Promise<Measured> {
  const measurement = await readMeasurements(paths.map(fileSource), options);
  const questions = openQuestions(measurement);
  if (questions.columns || (isTheory(settings.fitShape) && Object.keys(questions).length))
    throw new InputError(`${paths.join(', ')}: ${describeQuestions(questions).join(' ')}`);
  if (options.resolutionFile === undefined) return { measurement };
  return { measurement, resolution: await readResolution(options.resolutionFile.map(fileSource)) };
}

async function readData(paths: string[], settings: Settings, options: Options): Promise<FitData> {
  const source = fileSource(paths[0]);
  const format = await sniff(source);
  if (format.holds === 'spectra') return readMeasured(paths, settings, options);
  if (options.resolutionFile !== undefined || options.scalesFromData)
    throw new InputError('--resolution-file and --scales-from-data apply only to measured data.');
  if (isTrajectory(format))
    return analyseFiles(
      paths,
      { ...settings, measureCurrents: false },
      options,
      settings.fitShape === 'chains' ? [...ANALYSIS_KEYS, ...STUDY_KEYS] : undefined,
    );
  if (paths.length > 1) throw new InputError('Only a trajectory or measured data can be in several files.');
  if (format.holds === 'run')
    throw new InputError(
      `${source.name} is a saved run. Make its results with gelscope study --resume FILE --out study.json.`,
    );
  const study = await readStudyResult(source);
  const { spectra } = study.linked;
  if (!spectra) throw new InputError(`${source.name}: The study has not measured any spectra.`);
  return {
    spectra,
    counts: simulatedAmounts(study.settings),
    caveats: [...strainedStudyCaveats(study.settings), ...motorCaveats(study.settings)],
  };
}

function scaleAdvice(
  data: FitData,
  { parameters }: FitResult,
  { lengthScale, timeScale }: Settings,
): string[] {
  if (!('measurement' in data) || parameters.every(({ status }) => status === 'determined')) return [];
  const own = scalesFor(data.measurement);
  if (lengthScale !== 1 || timeScale !== 1 || (own.lengthScale === 1 && own.timeScale === 1)) return [];
  return [
    `The data suggest lengthScale=${own.lengthScale} and timeScale=${own.timeScale}. --scales-from-data takes those.`,
  ];
}

async function fit(paths: string[], options: Options): Promise<void> {
  const given = {
    ...applyFlags(await resolveSettings(options), options),
    ...(options.free !== undefined && { fit: readValue('fit', options.free) }),
    ...(options.range !== undefined && { fitRange: readValue('fitRange', options.range) }),
  };
  if (options.out !== undefined) checkWritable(options.out, [...paths, ...(options.resolutionFile ?? [])]);
  const data = await readData(paths, given, options);
  const measurement = 'measurement' in data ? data.measurement : undefined;
  const settings = { ...given, ...(options.scalesFromData && scalesFor(measurement!)) };
  const onProgress = (share: number): void => showProgress(`Fitted ${Math.floor(100 * share)} %`);
  const models = options.compare ? compareModels(data, settings, { onProgress }) : undefined;
  const fitted =
    models?.find(({ shape }) => shape === settings.fitShape)?.fit ?? fitModel(data, settings, { onProgress });
  showProgress('');
  const result = {
    ...fitted,
    warnings: [
      ...fitted.warnings,
      ...scaleAdvice(data, fitted, settings),
      ...(measurement?.notes ?? []),
      ...resolutionNotes('resolution' in data ? data.resolution : undefined),
      ...fitted.notes,
    ],
    models: models?.map(({ fit: own, ...rank }) => ({
      ...rank,
      parameterCount: own?.parameterCount,
      reducedChiSquared: own?.reducedChiSquared,
    })),
    fittedLink: toFragment({ ...settings, ...fitted.values }),
    about: provenanceOf(settings, `fit to ${paths.join(' ')}`, CONVENTIONS.theory),
  };
  warn(result.warnings);
  if (options.out !== undefined)
    writeWhole(options.out, options.out.endsWith('.npz') ? writeNpz(result) : JSON.stringify(result));
  if (options.json) return printJson(result);
  printFit(fitted, result.fittedLink);
  if (models) printRanking(models);
}

export const fitCommand = withAnswerFlags(withTrajectoryFlags(withSettings(new Command('fit'))))
  .description(
    'fit a theory or a line shape (--set fitShape) to measured data, a study’s results or a trajectory',
  )
  .argument('<file...>')
  .option(
    '--free <list>',
    'a theory’s parameters to fit, each as NAME or NAME:LOW:HIGH, between commas (default: v,gammaA)',
  )
  .option(
    '--resolution-file <file>',
    'the instrument’s measured resolution: one spectrum, or one for each q; may be repeated',
    collect,
  )
  .option('--range <limits>', 'the energies or times to fit, in the file’s unit: 0.4 for ±0.4, or -0.2:1')
  .option('--scales-from-data', 'choose lengthScale and timeScale to suit the data')
  .option('--compare', 'fit every model, and rank them by information criteria')
  .option('--out <file>', 'save everything, as NumPy arrays if the name ends in .npz, else as JSON')
  .action((paths: string[], options: Options) => fit(paths, withResolutionFile(options)));
