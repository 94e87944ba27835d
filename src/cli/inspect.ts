import { Command } from 'commander';
import { isTrajectory } from '../formats/file-format';
import { LAMMPS_DATA } from '../formats/lammps/data-file';
import type { Answers } from '../formats/measured/measurement';
import { readMeasurements } from '../formats/measured/read';
import { sniff } from '../formats/sniff';
import type { Supplements } from '../formats/trajectory/complete-frame';
import { listTypes } from '../formats/trajectory/species-map';
import { survey } from '../formats/trajectory/survey';
import { openTrajectory } from '../formats/trajectory/trajectory';
import { describeUnits, physicalUnits } from '../formats/trajectory/units';
import { range } from '../numerics/arrays';
import { InputError } from '../base/input-error';
import { Random } from '../numerics/random';
import { forceFieldOf } from '../settings/mixture';
import { Engine, type Evaluation } from '../simulation/engine';
import { fileSource } from './files';
import { inspectMeasurement } from './inspect-measurement';
import { withAnswerFlags } from './measurement-options';
import { loadConfiguration } from './model-file';
import { resolveSettings, withSettings, type SettingsOptions } from './options';
import { cellText, printJson, printRow, warn } from './output';
import { withSupplementFlags } from './trajectory-options';

interface Options extends SettingsOptions, Answers, Supplements {
  forces?: boolean;
}

async function forcesById(
  path: string,
  options: Options,
): Promise<Omit<Evaluation, 'forces'> & { forces: number[][] }> {
  const settings = await resolveSettings(options);
  const configuration = await loadConfiguration(path, settings);
  const engine = new Engine(configuration, new Random(settings.seed));
  engine.tethered = settings.coupled || configuration.bonds !== undefined;
  engine.setForceField(forceFieldOf(settings));
  const { energy, forces, stress } = engine.evaluate();
  const ids = configuration.ids!;
  const order = range(ids.length).sort((a, b) => ids[a] - ids[b]);
  return { energy, stress, forces: order.map((i) => Array.from(forces.subarray(3 * i, 3 * i + 3))) };
}

async function inspectTrajectory(paths: string[], options: Options): Promise<void> {
  const warnings: string[] = [];
  const { box, types } = options;
  const summary = await survey(await openTrajectory(paths.map(fileSource), { box, types }), (warning) =>
    warnings.push(warning),
  );
  const evaluation = options.forces ? await forcesById(paths[0], options) : undefined;
  warn([...warnings, ...(summary.obstacle ? [`It cannot be analysed. ${summary.obstacle}`] : [])]);
  if (options.json) return printJson({ ...summary, ...evaluation, warnings });
  console.log(`Format: ${summary.format}\nFrames: ${summary.frames}\nAtoms: ${summary.atoms}`);
  console.log(`Box: ${summary.box.map(cellText).join(' × ')}\nTypes: ${listTypes(summary)}`);
  const units = physicalUnits(summary.units);
  if (units) console.log(`Units: ${describeUnits(units)}`);
  if (!evaluation) return;
  const { pair, bond, angle } = evaluation.energy;
  console.log(`Energy: pair ${cellText(pair)}, bond ${cellText(bond)}, angle ${cellText(angle)}`);
  console.log(
    `Configurational stress (xx, yy, zz, xy, xz, yz): ${evaluation.stress.map(cellText).join(', ')}`,
  );
  printRow(['fx', 'fy', 'fz']);
  for (const force of evaluation.forces) printRow(force);
}

async function inspect(paths: string[], options: Options): Promise<void> {
  const source = fileSource(paths[0]);
  const format = await sniff(source);
  if (options.forces && (format !== LAMMPS_DATA || paths.length > 1))
    throw new InputError('--forces needs one LAMMPS data file.');
  if (isTrajectory(format)) return inspectTrajectory(paths, options);
  if (format.holds !== 'spectra')
    throw new InputError(`${paths[0]} is ${format.name}, not a trajectory or a table of spectra.`);
  return inspectMeasurement(await readMeasurements(paths.map(fileSource), options), options);
}

export const inspectCommand = withSupplementFlags(withAnswerFlags(withSettings(new Command('inspect'))))
  .description('say what a trajectory, a data file or a table of spectra holds, and how it is understood')
  .argument('<file...>')
  .option(
    '--forces',
    'for a data file of this model, add energies, forces and stress from the simulator’s kernel',
  )
  .action(inspect);
