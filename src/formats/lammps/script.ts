// What every input script shares. Only validated numbers reach a script; the link, in a comment, is URL-encoded.
import { roundTo } from '../../base/decimal';
import { clamp } from '../../numerics/arrays';
import type { Settings } from '../../settings/settings';
import type { Provenance } from '../provenance';
import { stressCommands } from './protocol';
import { particlesIn, type SystemInParts } from './write';

/** Each file's path, and its text in pieces. */
export type Job = [path: string, pieces: Iterable<string>][];

/** The atom types of the pairs with 0, 1 and 2 linker beads in them. */
export const TYPE_PAIRS = ['1*2 1*2', '1*2 3', '3 3'];
export const SKIN = 0.6;
/** LAMMPS's seeds must stay below 900 million once two digits are added. */
const SEEDS = 8_000_000;

export function opening(
  title: string,
  { settle, measure, sampleEvery, seed }: Settings,
  { gelscope, link }: Provenance,
  more: Record<string, number> = {},
): string {
  const variables = { steps: settle + measure, measure, dumpEvery: sampleEvery, seed: seed % SEEDS, ...more };
  return `# ${title}; written by Gelscope ${gelscope}. See README.txt.
# Settings: ${link}.
${Object.entries(variables)
  .map(([name, value]) => `variable ${name} index ${value}`)
  .join('\n')}
units lj
atom_style angle
special_bonds fene`;
}

export function neighbours(system: SystemInParts, pairCutoff: number, ghostCutoff: number): string {
  const [x, y, z] = system.box;
  const bin = roundTo(Math.cbrt((x * y * z) / clamp(16 * particlesIn(system), 1e6, 1e9)), 3);
  const usualBin = (pairCutoff + SKIN) / 2;
  const largerBins = `
# The usual bins would be too many for a box this large.
neigh_modify binsize ${bin}
atom_modify sort 1000 ${bin}`;
  return `neighbor ${SKIN} bin
neigh_modify every 1 delay 0 check yes${bin > usualBin ? largerBins : ''}
comm_modify cutoff ${ghostCutoff}`;
}

/** `columns` are added to the log. */
export function recordedRun(
  name: 'linked' | 'control',
  columns: string[],
  settings: Settings,
  system: SystemInParts,
): string {
  const stress = stressCommands(name, settings, system);
  const run = stress.length ? ['run ${unrecorded}', ...stress, 'run ${steps} upto'] : ['run ${steps}'];
  return `thermo_style custom ${['step temp evdwl ebond eangle', ...columns].join(' ')}
thermo_modify norm no
thermo 2000
variable unrecorded equal (v_steps>v_measure)*(v_steps-v_measure)
dump frames all custom \${dumpEvery} ${name}.lammpstrj id mol type x y z ix iy iz${settings.measureCurrents ? ' vx vy vz' : ''}
dump_modify frames delay \${unrecorded} format float %.5f
${run.join('\n')}
write_data ${name}-final.data nocoeff`;
}
