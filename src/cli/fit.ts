import { Command } from 'commander';
import { isTrajectory } from '../formats/file-format';
import { openQuestions, type Answers } from '../formats/measured/measurement';
import { writeNpz } from '../formats/npz';
import { CONVENTIONS, provenanceOf } from '../formats/provenance';
import { sniff } from '../formats/sniff';
import { InputError } from '../base/input-error';
import { toFragment } from '../settings/link';
import type { Settings } from '../settings/settings';
import { readValue } from '../settings/validate';
import { FIT_STATUS } from '../workflows/fit/describe';
import type { FitResult } from '../workflows/fit/fit';
import { targetFromMeasurement, targetFromSpectra, type Target } from '../workflows/fit/target';
import { readStudyResult } from '../workflows/study/result-file';
import { checkWritable, fileSource, writeWhole } from './files';
import { describeQuestions, withAnswerFlags } from './measurement-options';
import { resolveSettings, withSettings } from './options';
import { cellText, printJson, printRow, warn } from './output';
import { analyseFiles, applyFlags, withTrajectoryFlags, type TrajectoryFlags } from './trajectory-options';

interface Options extends TrajectoryFlags, Answers {
  free?: string;
  out?: string;
}

async function readTarget(paths: string[], settings: Settings, options: Options): Promise<Target> {
  const source = fileSource(paths[0]);
  const format = await sniff(source);
  if (isTrajectory(format))
    return targetFromSpectra((await analyseFiles(paths, settings, options)).spectra, settings.pair);
  if (paths.length > 1) throw new InputError('Only a trajectory can be in several files.');
  if (format.holds === 'run')
    throw new InputError(
      `${source.name} is a saved run. Make its results with gelscope study --resume FILE --out study.json.`,
    );
  if (format.holds === 'results') {
    const { spectra } = (await readStudyResult(source)).linked;
    if (!spectra) throw new InputError(`${source.name}: The study has not measured any spectra.`);
    return targetFromSpectra(spectra, settings.pair);
  }
  const measurement = await format.open(source, options);
  const questions = describeQuestions(openQuestions(measurement));
  if (questions.length) throw new InputError(`${source.name}: ${questions.join(' ')}`);
  const target = targetFromMeasurement(measurement, settings);
  return { ...target, caveats: [...measurement.notes, ...target.caveats] };
}

function printText(
  { parameters, correlations, reducedChiSquared, degreesOfFreedom }: FitResult,
  link: string,
): void {
  console.log(`Reduced χ²: ${cellText(reducedChiSquared)}, with ${degreesOfFreedom} degrees of freedom`);
  printRow(['parameter', 'value', 'error']);
  for (const { name, value, error, status } of parameters)
    printRow([name, value, status === 'determined' ? error : ` ${FIT_STATUS[status]}`]);
  if (parameters.length > 1) {
    printRow(['correlations', ...parameters.map(({ name }) => name)]);
    parameters.forEach(({ name }, n) =>
      printRow([name, ...correlations[n].map((value) => value.toFixed(3))]),
    );
  }
  console.log(`Fitted settings: ${link}`);
}

async function fit(paths: string[], options: Options): Promise<void> {
  const settings = {
    ...applyFlags(await resolveSettings(options), options),
    ...(options.free !== undefined && { fit: readValue('fit', options.free) }),
  };
  if (options.out !== undefined) checkWritable(options.out, paths);
  const target = await readTarget(paths, settings, options);
  // Loaded only now, since mathjs takes a second to start.
  const { fitTheory } = await import('../workflows/fit/fit');
  const fitted = fitTheory(target, settings);
  const result = {
    ...fitted,
    fittedLink: toFragment({ ...settings, ...fitted.values }),
    about: provenanceOf(settings, `fit to ${paths.join(' ')}`, CONVENTIONS.theory),
  };
  warn(fitted.warnings);
  if (options.out !== undefined)
    writeWhole(options.out, options.out.endsWith('.npz') ? writeNpz(result) : JSON.stringify(result));
  if (options.json) printJson(result);
  else printText(fitted, result.fittedLink);
}

export const fitCommand = withAnswerFlags(withTrajectoryFlags(withSettings(new Command('fit'))))
  .description(
    'fit the theory to measured spectra, a study’s results or a trajectory, starting from the settings',
  )
  .argument('<file...>')
  .option(
    '--free <list>',
    'the parameters to fit, each as NAME or NAME:LOW:HIGH, between commas (default: v,gammaA)',
  )
  .option('--out <file>', 'save everything, as NumPy arrays if the name ends in .npz, else as JSON')
  .action(fit);
