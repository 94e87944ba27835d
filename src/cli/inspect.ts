import { Command } from 'commander';
import { readDataFile } from '../formats/lammps/data-file';
import { namingFile } from '../formats/stream/text';
import { range } from '../numerics/arrays';
import { edgeLengths } from '../numerics/cell';
import { Random } from '../numerics/random';
import { Engine, type Evaluation } from '../simulation/engine';
import { fileSource } from './files';
import { loadConfiguration } from './model-file';
import { resolveSettings, withSettings, type SettingsOptions } from './options';
import { cellText, printJson, printRow } from './output';

interface Options extends SettingsOptions {
  forces?: boolean;
}

async function forcesById(
  path: string,
  options: Options,
): Promise<{ energy: Evaluation['energy']; forces: number[][] }> {
  const settings = await resolveSettings(options);
  const configuration = await loadConfiguration(path, settings);
  const engine = new Engine(configuration, new Random(settings.seed));
  engine.setForceField(settings);
  const { energy, forces } = engine.evaluate();
  const ids = configuration.ids!;
  const order = range(ids.length).sort((a, b) => ids[a] - ids[b]);
  return { energy, forces: order.map((i) => Array.from(forces.subarray(3 * i, 3 * i + 3))) };
}

async function inspect(path: string, options: Options): Promise<void> {
  const source = fileSource(path);
  const data = await namingFile(source, () => readDataFile(source));
  const summary = { format: 'lammps-data', frames: 1, atoms: data.ids.length, box: edgeLengths(data.cell) };
  const evaluation = options.forces ? await forcesById(path, options) : undefined;
  if (options.json) return printJson({ ...summary, ...evaluation });
  console.log(`Format: ${summary.format}\nFrames: ${summary.frames}\nAtoms: ${summary.atoms}`);
  console.log(`Box: ${summary.box.map(cellText).join(' × ')}`);
  if (!evaluation) return;
  const { pair, bond, angle } = evaluation.energy;
  console.log(`Energy: pair ${cellText(pair)}, bond ${cellText(bond)}, angle ${cellText(angle)}`);
  printRow(['fx', 'fy', 'fz']);
  for (const force of evaluation.forces) printRow(force);
}

export const inspectCommand = withSettings(new Command('inspect'))
  .description('say what a file holds')
  .argument('<file>', 'a LAMMPS data file')
  .option('--forces', 'for a data file of this model, add energies and forces from the simulator’s kernel')
  .action(inspect);
