import { setImmediate as nextTurn } from 'node:timers/promises';
import { Command } from 'commander';
import { LINK_STATES } from '../analysis/link-counts';
import { formatCount } from '../base/decimal';
import { hasMotors } from '../settings/mixture';
import { Simulation } from '../simulation/simulation';
import { idleMotorCaveats, limitCaveats } from '../workflows/mechanics/caveats';
import { stepsBefore } from '../workflows/mechanics/experiment';
import { Recorder } from '../workflows/run/recorder';
import { reportOn } from '../workflows/run/report';
import { checkWritable, openForWriting } from './files';
import { giveThreads, threadsOption } from './threads-option';
import { loadConfiguration, saveConfiguration } from './model-file';
import { readSettings, wholeNumber, withSettings, type SettingsOptions } from './options';
import { printJson, printRow, warn } from './output';

interface Options extends SettingsOptions {
  from?: string;
  steps: number;
  threads: number;
  reportEvery?: number;
  dump?: string;
  dumpEvery: number;
  writeData?: string;
}

function protocolWarnings({ settings, deformer }: Simulation, steps: number): string[] {
  return settings.deformAfter < steps
    ? limitCaveats(settings, deformer.state.rest)
    : [
        `The run ends before its protocol begins, at step ${formatCount(settings.deformAfter)}. Lower deformAfter, or run for longer.`,
      ];
}

async function simulate(options: Options): Promise<void> {
  const { given, settings } = await readSettings(options);
  const from = options.from === undefined ? undefined : await loadConfiguration(options.from, settings);
  for (const path of [options.dump, options.writeData])
    if (path !== undefined) checkWritable(path, [options.from ?? []].flat());
  const deforms = settings.protocol !== 'hand';
  if (deforms) settings.deformAfter = stepsBefore('deformAfter', given, from);
  const simulation = new Simulation(settings, { from });
  giveThreads(simulation, options.threads);
  if (deforms) warn(protocolWarnings(simulation, options.steps));
  warn(idleMotorCaveats(settings));
  const walks = hasMotors(settings);
  const dump = options.dump === undefined ? undefined : openForWriting(options.dump);
  const stepper = dump
    ? new Recorder(
        simulation,
        options.dumpEvery,
        (steps) => simulation.advance(steps),
        dump.write,
        settings.measureCurrents,
      )
    : simulation;
  const reportEvery = options.reportEvery ?? Math.ceil(options.steps / 10);
  if (!options.json)
    printRow(
      [
        'step',
        'seconds',
        'temperature',
        'persistence',
        'bindings',
        ...LINK_STATES,
        ...(walks ? ['walked'] : []),
        ...(deforms ? ['strain'] : []),
      ],
      11,
    );
  let seconds = 0;
  do {
    const started = performance.now();
    stepper.advance(Math.min(reportEvery, options.steps - simulation.step));
    seconds += (performance.now() - started) / 1000;
    const { step, temperature, persistenceLength, bindings, walked = 0, linkers } = reportOn(simulation);
    const strained = deforms ? { strain: simulation.deformer.strainAt(step) } : {};
    if (options.json)
      printJson({ step, seconds, temperature, persistenceLength, bindings, linkers, walked, ...strained });
    else
      printRow(
        [
          step,
          seconds,
          temperature,
          persistenceLength,
          bindings,
          ...LINK_STATES.map((state) => linkers[state]),
          ...(walks ? [walked] : []),
          ...Object.values(strained),
        ],
        11,
      );
    await nextTurn();
  } while (simulation.step < options.steps);
  dump?.close();
  if (options.writeData !== undefined) saveConfiguration(options.writeData, simulation);
}

export const simulateCommand = withSettings(new Command('simulate'))
  .description('run the bead-spring simulation')
  .option('--from <datafile>', 'start from a LAMMPS data file of this model')
  .option('--steps <n>', 'how many steps to run', wholeNumber(0), 100_000)
  .option('--report-every <m>', 'steps between reports (default: a tenth of the run)', wholeNumber(1))
  .option('--dump <file>', 'write the trajectory as a LAMMPS dump, with velocities if measureCurrents is set')
  .option('--dump-every <n>', 'steps between its frames', wholeNumber(1), 100)
  .option('--write-data <file>', 'write the final state as a LAMMPS data file')
  .addOption(threadsOption())
  .action(simulate);
