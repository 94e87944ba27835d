import { Command } from 'commander';
import { VERSION } from '../formats/version';
import { messageOf, quote } from '../base/input-error';
import { blameLimit } from './address-limit.js';
import { analyzeCommand } from './analyze';
import { exportCommand } from './export';
import { fitCommand } from './fit';
import { inspectCommand } from './inspect';
import { deformCommand, rheologyCommand } from './mechanics';
import { predictCommand } from './predict';
import { serveCommand } from './serve';
import { simulateCommand } from './simulate';
import { studyCommand } from './study';
import { theoryCommand } from './theory';

function fail(message: string): never {
  console.error(`gelscope: ${message.replace(/\s*\n\s*/g, ' ').trim()}`);
  process.exit(1);
}

const commands = [
  serveCommand,
  theoryCommand,
  simulateCommand,
  studyCommand,
  rheologyCommand,
  deformCommand,
  inspectCommand,
  analyzeCommand,
  fitCommand,
  predictCommand,
  exportCommand,
];
const program = new Command('gelscope')
  .description(
    'Reversibly cross-linked polymer networks: field theory and simulation. With no command, it serves the page.',
  )
  .version(VERSION);
for (const command of commands) {
  command.configureOutput({ outputError: (text) => fail(text.replace(/^error: /, '')) });
  program.addCommand(command, { isDefault: command === serveCommand });
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  error.code === 'EPIPE' ? process.exit(0) : fail(error.message),
);

const names = commands.map((command) => command.name());
const first = process.argv[2] ?? 'serve';
if (!first.startsWith('-') && first !== 'help' && !names.includes(first)) {
  fail(`${quote(first)} is not a command. The commands are ${names.join(', ')}.`);
}
await program.parseAsync().catch((error: unknown) => fail(blameLimit(messageOf(error))));
