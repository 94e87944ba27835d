import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { Argument, Command } from 'commander';
import { writeNpz } from '../formats/npz';
import { CONVENTIONS, provenanceOf } from '../formats/provenance';
import { InputError } from '../base/input-error';
import { checkBonds, checkPossible, sizeOf } from '../simulation/limits';
import { studyArrays } from '../workflows/export/study-arrays';
import { theoryArrays } from '../workflows/export/theory-arrays';
import { inMotion, jobFor } from '../workflows/export/job';
import { emptyFileWarnings, REPTATE_FILES, STRESS_CONVENTION } from '../workflows/export/mechanics-files';
import { rheologyCaveats } from '../workflows/mechanics/caveats';
import { readStudyResult } from '../workflows/study/result-file';
import type { StudyResult } from '../workflows/study/study';
import { checkWritable, fileError, fileSource, writePieces, writeWhole } from './files';
import { loadConfiguration } from './model-file';
import { resolveSettings, withSettings, type SettingsOptions } from './options';
import { printJson, warn } from './output';

interface Options extends SettingsOptions {
  from?: string;
}

async function exportJob(folder: string, options: Options): Promise<string[]> {
  const settings = await resolveSettings(options);
  const from =
    options.from === undefined
      ? undefined
      : await loadConfiguration(options.from, settings, (start) => {
          checkBonds(start, settings);
          checkPossible(sizeOf(start, settings));
        });
  const warnings: string[] = [];
  const job = jobFor(settings, from && inMotion(settings, from), { warn: (text) => warnings.push(text) });
  try {
    if (existsSync(folder) && readdirSync(folder).length > 0) throw new Error('the folder is not empty');
    for (const [path] of job) mkdirSync(dirname(join(folder, path)), { recursive: true });
  } catch (error) {
    throw fileError('write', folder, error);
  }
  for (const [path, pieces] of job) writePieces(join(folder, path), pieces);
  warn(warnings);
  return job.map(([path]) => join(folder, path));
}

async function exportTheory(path: string, options: Options): Promise<string[]> {
  const settings = await resolveSettings(options);
  writeWhole(
    path,
    writeNpz({ ...theoryArrays(settings), about: provenanceOf(settings, 'theory', CONVENTIONS.theory) }),
  );
  return [path];
}

/** NAME.gt becomes NAME-linked.gt and NAME-control.gt, since RepTate takes one curve from a file. */
function exportForReptate(path: string, study: StudyResult, from: string): string[] {
  const ending = extname(path);
  const files = (['linked', 'control'] as const).map((name) => {
    const { rheology } = study[name];
    if (!rheology)
      throw new InputError(
        `${from} holds no G(t). A study measures it with measureStress=true and no protocol.`,
      );
    const file = `${path.slice(0, -ending.length)}-${name}${ending}`;
    checkWritable(file, [from]);
    return { name, rheology, file };
  });
  warn(rheologyCaveats(study.settings));
  for (const { name, rheology, file } of files) {
    const about = provenanceOf(study.settings, `study: ${name}`, STRESS_CONVENTION);
    writeWhole(file, REPTATE_FILES[ending.toLowerCase()](rheology, about));
    warn(emptyFileWarnings(file, rheology));
  }
  return files.map(({ file }) => file);
}

async function exportStudy(path: string, { from }: Options): Promise<string[]> {
  if (from === undefined) throw new InputError('Name the study’s results with --from study.json.');
  checkWritable(path, [from]);
  const study = await readStudyResult(fileSource(from));
  if (extname(path).toLowerCase() in REPTATE_FILES) return exportForReptate(path, study, from);
  const { settings } = study;
  writeWhole(
    path,
    writeNpz({
      ...studyArrays(study),
      about: provenanceOf(settings, 'study', CONVENTIONS[settings.convention]),
    }),
  );
  return [path];
}

const KINDS = { job: exportJob, theory: exportTheory, study: exportStudy };

export const exportCommand = withSettings(new Command('export'))
  .description('write a LAMMPS job into a folder, or the theory or a study’s results as a NumPy .npz file')
  .addArgument(new Argument('<kind>').choices(Object.keys(KINDS)))
  .argument('<path>', 'the folder or file to write; for a study, a name in .gt or .tts gives RepTate’s files')
  .option('--from <file>', 'for a job, a LAMMPS data file to start from; for a study, its results')
  .action(async (kind: keyof typeof KINDS, path: string, options: Options) => {
    const files = await KINDS[kind](path, options);
    if (options.json) printJson({ files });
    else
      console.log(
        kind === 'job'
          ? `Wrote ${files.length} files. ${files[0]} says how to run them.`
          : `Wrote ${files.join(' and ')}.`,
      );
  });
