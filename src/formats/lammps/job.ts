// A complete LAMMPS job. Only validated numbers reach the script; the link, in a comment, is URL-encoded.
import { countLinks } from '../../analysis/link-counts';
import { particleCount, type Configuration } from '../../model/configuration';
import { formatCount, formatNumber, roundTo } from '../../base/decimal';
import type { Settings } from '../../settings/settings';
import { CUTOFF, pairSize } from '../../simulation/constants';
import type { Provenance } from '../provenance';
import { MAPS, MOLECULES, reactClauses } from './templates';
import { dataFilePieces } from './write';

/** Each file's path, and its text in pieces. */
export type Job = [path: string, pieces: Iterable<string>][];

const TYPE_PAIRS = ['1*2 1*2', '1*2 3', '3 3'];
/** LAMMPS's seeds must stay below 900 million once two digits are added. */
const SEEDS = 8_000_000;
const BYTES_PER_ATOM_LINE = 45;

function pairCoefficients({ linkerSize }: Settings, rest: (sigma: number, cutoff: number) => string): string {
  return TYPE_PAIRS.map((types, beads) => {
    const sigma = pairSize(linkerSize, beads);
    return `pair_coeff ${types} ${rest(roundTo(sigma, 12), roundTo(CUTOFF * sigma, 12))}`;
  }).join('\n');
}

function pairForces(settings: Settings): string {
  return `pair_style lj/cut ${roundTo(CUTOFF * Math.max(settings.linkerSize, 1), 12)}
pair_modify shift yes
${pairCoefficients(settings, (sigma, cutoff) => `${settings.pairEnergy} ${sigma} ${cutoff}`)}`;
}

function pushOff(settings: Settings): string {
  return `# The start is random, so overlapping beads are first pushed apart.
timestep 0.004
velocity all create 1 \${seed}88
fix gentle all nve/limit 0.05
fix cool all langevin 1 1 0.2 \${seed}99
pair_style soft 1
${pairCoefficients(settings, (_sigma, cutoff) => `0 ${cutoff}`)}
variable height equal ramp(0,200)
fix grow all adapt 1 pair soft a * * v_height
run 2000
unfix grow
${pairForces(settings)}
run 1000
unfix gentle
unfix cool
reset_timestep 0`;
}

function reactions(state: Configuration): string {
  const { oneEnd, AA, AB, BB } = countLinks(state);
  return `${Object.keys(MOLECULES)
    .map((name) => `molecule ${name} templates/${name}.mol`)
    .join('\n')}
# The step limit of 1.0 never acts: stabilization is on only because it locks a site after a reaction.
fix rx all bond/react stabilization yes calm 1.0 reset_mol_ids no &
  ${reactClauses().join(' &\n  ')}
fix 1 calm_REACT nve
variable aa equal ${AA}+f_rx[5]-f_rx[9]
variable ab equal ${AB}+f_rx[6]+f_rx[7]-f_rx[10]-f_rx[11]
variable bb equal ${BB}+f_rx[8]-f_rx[12]
variable one equal ${oneEnd + AA + AB + BB}+f_rx[1]+f_rx[2]-f_rx[3]-f_rx[4]-v_aa-v_ab-v_bb`;
}

function input(
  settings: Settings,
  state: Configuration,
  { gelscope, link }: Provenance,
  reacts: boolean,
): string {
  const { settle, measure, sampleEvery, attemptEvery, bindFirst, bindSecond, unbind } = settings;
  const rates = reacts ? { every: attemptEvery, bindFirst, bindSecond, unbind } : {};
  const variables = {
    steps: settle + measure,
    measure,
    dumpEvery: sampleEvery,
    seed: settings.seed % SEEDS,
    ...rates,
  };
  return `# ${reacts ? 'Reversible cross-linking' : 'No reactions'}; written by Gelscope ${gelscope}. See README.txt.
# Settings: ${link}.
${Object.entries(variables)
  .map(([name, value]) => `variable ${name} index ${value}`)
  .join('\n')}
units lj
atom_style angle
special_bonds fene
read_data system.data extra/bond/per/atom 3 extra/special/per/atom 20 extra/angle/per/atom 3
bond_style fene
bond_coeff * ${settings.bondStiffness} ${settings.bondLimit} 1 1
angle_style cosine
angle_coeff 1 ${settings.bending}
neighbor 0.6 bin
neigh_modify every 1 delay 0 check yes
comm_modify cutoff ${reacts ? 8 : 4.5}
${state.velocities ? pairForces(settings) : pushOff(settings)}
timestep ${settings.timestep}
${reacts ? reactions(state) : 'fix 1 all nve'}
fix 2 all langevin 1 1 ${settings.damping} \${seed}77
thermo_style custom step temp evdwl ebond eangle${reacts ? ' v_one v_aa v_ab v_bb' : ''}
thermo_modify norm no
thermo 2000
variable unrecorded equal (v_steps>v_measure)*(v_steps-v_measure)
dump frames all custom \${dumpEvery} ${reacts ? 'linked' : 'control'}.lammpstrj id mol type x y z ix iy iz
dump_modify frames delay \${unrecorded} format float %.5f
run \${steps}
write_data ${reacts ? 'linked' : 'control'}-final.data nocoeff
`;
}

function readme(
  { settle, measure, sampleEvery, timestep, kinetics }: Settings,
  state: Configuration,
  { gelscope, link }: Provenance,
): string {
  const particles = particleCount(state);
  const ranks = Math.min(2 ** Math.max(1, Math.round(Math.log2(particles / 5000))), 512);
  const reacts = kinetics === 'reacter';
  return `A LAMMPS job for ${formatCount(particles)} particles, written by Gelscope ${gelscope}.
Settings: ${link}

Run it:
${reacts ? `  mpirun -np ${ranks} lmp -in linked.in     (needs the MOLECULE and REACTION packages)\n` : ''}  mpirun -np ${ranks} lmp -in control.in    (no reactions; needs only MOLECULE)

Each runs ${formatCount(settle + measure)} steps and dumps the last ${formatCount(measure)}, every ${sampleEvery}: about ${formatNumber((BYTES_PER_ATOM_LINE * particles * measure) / sampleEvery / 1e9, 2)} GB.
Change that with -var steps N, -var measure N and -var dumpEvery N.

Bring a dump back by dropping it on Gelscope's "Your data" view, or with
  gelscope analyze ${reacts ? 'linked' : 'control'}.lammpstrj --frame-interval ${roundTo(sampleEvery * timestep, 12)} --out spectra.npz
The frame interval is dumpEvery times the time step, ${timestep}.
`;
}

/** A state with no velocities is taken for unrelaxed, and the job then starts by relaxing it. */
export function lammpsJob(settings: Settings, state: Configuration, provenance: Provenance): Job {
  const reacting: Job = [
    ['linked.in', [input(settings, state, provenance, true)]],
    ...Object.entries(MOLECULES).map(([name, text]): Job[number] => [`templates/${name}.mol`, [text]]),
    ...Object.entries(MAPS).map(([name, text]): Job[number] => [`templates/${name}.map`, [text]]),
  ];
  return [
    ['README.txt', [readme(settings, state, provenance)]],
    ['system.data', dataFilePieces(state, provenance)],
    ['control.in', [input(settings, state, provenance, false)]],
    ...(settings.kinetics === 'reacter' ? reacting : []),
  ];
}
