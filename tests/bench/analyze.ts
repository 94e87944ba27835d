import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, renameSync, statSync } from 'node:fs';
import { alternate, row, seconds } from './measure';

const CLI = 'dist/node/cli.js';
/** The default run: 1,001 frames of 3,664 particles, as id mol type x y z ix iy iz. */
const DUMP = 'node_modules/.cache/bench-analyze.dump';
const [FRAMES, PARTICLES] = [1001, 3664];

/** The interpreter itself, so that a version manager's wrapper is not timed with it. */
export function requireNumpy() {
  const { status, stdout } = spawnSync('python3', ['-c', 'import numpy, sys; print(sys.executable)']);
  if (status !== 0)
    throw new Error('The part “analyze” needs python3 on PATH, with numpy (Debian’s package python3-numpy).');
  return stdout.toString().trim();
}

function makeDump() {
  const draft = `${DUMP}.${process.pid}.part`;
  execFileSync(process.execPath, [
    CLI,
    'simulate',
    '--steps',
    '100000',
    '--dump-every',
    '100',
    '--dump',
    draft,
  ]);
  renameSync(draft, DUMP);
}

/** Times a whole process, which must show by its first words that it read everything. */
function timed(program, args, start) {
  return () =>
    seconds(() => {
      const output = execFileSync(program, args).toString();
      if (!output.startsWith(start)) throw new Error(`${args[0]} did not read all of ${DUMP}:\n${output}`);
    });
}

export async function benchAnalyze() {
  if (!existsSync(DUMP)) makeDump();
  const times = await alternate(5, {
    ours: timed(process.execPath, [CLI, 'analyze', DUMP, '--frame-interval', '0.5'], `${FRAMES} frames`),
    numpy: timed(requireNumpy(), ['tests/bench/loadtxt.py', DUMP], `${FRAMES} ${FRAMES * PARTICLES}`),
  });
  return [
    row(
      `Analysing a dump of ${Math.round(statSync(DUMP).size / 1e6)} MB, against numpy.loadtxt only reading it`,
      `${times.ours.toFixed(2)} against ${times.numpy.toFixed(2)} s`,
      times.ours / times.numpy,
      { must: 1.5, aim: 1, atMost: true },
    ),
  ];
}
