// The LAMMPS job of the paper's model, with its reactions.
import { roundTo } from '../../base/decimal';
import type { Settings } from '../../settings/settings';
import { CUTOFF, pairSize, REACTER } from '../../model/constants';
import type { Provenance } from '../provenance';
import { jobReadme } from './job-readme';
import { allowingTilt } from './protocol';
import { neighbours, opening, recordedRun, TYPE_PAIRS, type Job } from './script';
import { MAPS, MOLECULES, reactClauses } from './templates';
import { linksIn, systemPieces, type SystemInParts } from './write';

/** A usual build of LAMMPS has 32-bit atom ids, and refuses the largest. */
export const MAX_JOB_PARTICLES = 2 ** 31 - 2;

/** The most bonds from an atom that starts a reaction to another atom of its template. */
const TEMPLATE_REACH = 5;

function pairCoefficients({ linkerSize }: Settings, rest: (sigma: number, cutoff: number) => string): string {
  return TYPE_PAIRS.map((types, beads) => {
    const sigma = pairSize(linkerSize, beads);
    return `pair_coeff ${types} ${rest(roundTo(sigma, 12), roundTo(CUTOFF * sigma, 12))}`;
  }).join('\n');
}

function pairForces(settings: Settings, reacts: boolean): string {
  const { linkerSize, pairEnergy } = settings;
  const style = `lj/cut ${roundTo(CUTOFF * Math.max(linkerSize, 1), 12)}`;
  const coefficients = (sigma: number, cutoff: number): string => `${pairEnergy} ${sigma} ${cutoff}`;
  if (!reacts || CUTOFF * pairSize(linkerSize, 1) > REACTER.bindWithin) {
    return `pair_style ${style}
pair_modify shift yes
${pairCoefficients(settings, coefficients)}`;
  }
  return `# fix bond/react finds partners only within the pair cutoff. Style zero lengthens that, and adds no force.
pair_style hybrid/overlay ${style} zero ${REACTER.bindWithin}
pair_modify shift yes
${pairCoefficients(settings, (sigma, cutoff) => `lj/cut ${coefficients(sigma, cutoff)}`)}
pair_coeff ${TYPE_PAIRS[1]} zero`;
}

function pushOff(settings: Settings, reacts: boolean): string {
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
${pairForces(settings, reacts)}
run 1000
unfix gentle
unfix cool
reset_timestep 0`;
}

function reactions(system: SystemInParts): string {
  const { oneEnd, AA, AB, BB } = linksIn(system);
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

function input(settings: Settings, system: SystemInParts, provenance: Provenance, reacts: boolean): string {
  const { attemptEvery, bindFirst, bindSecond, unbind, linkerSize, bondLimit } = settings;
  const rates = reacts ? { every: attemptEvery, bindFirst, bindSecond, unbind } : undefined;
  const ghostCutoff = reacts ? roundTo(TEMPLATE_REACH * Math.max(bondLimit, REACTER.bindWithin), 12) : 4.5;
  return `${opening(reacts ? 'Reversible cross-linking' : 'No reactions', settings, provenance, rates)}
read_data system.data extra/bond/per/atom 3 extra/special/per/atom 20 extra/angle/per/atom 3${allowingTilt(settings, system)}
bond_style fene
bond_coeff * ${settings.bondStiffness} ${settings.bondLimit} 1 1
angle_style cosine
angle_coeff 1 ${settings.bending}
${neighbours(system, CUTOFF * Math.max(linkerSize, 1), ghostCutoff)}
${system.velocities ? pairForces(settings, reacts) : pushOff(settings, reacts)}
timestep ${settings.timestep}
${reacts ? reactions(system) : 'fix 1 all nve'}
fix 2 all langevin 1 1 ${settings.damping} \${seed}77
${reacts ? recordedRun('linked', ['v_one', 'v_aa', 'v_ab', 'v_bb'], settings, system) : recordedRun('control', [], settings, system)}
`;
}

/** A system with no velocities is taken for unrelaxed, and the job then starts by relaxing it. */
export function lammpsJob(settings: Settings, system: SystemInParts, provenance: Provenance): Job {
  const reacting: Job = [
    ['linked.in', [input(settings, system, provenance, true)]],
    ...Object.entries(MOLECULES).map(([name, text]): Job[number] => [`templates/${name}.mol`, [text]]),
    ...Object.entries(MAPS).map(([name, text]): Job[number] => [`templates/${name}.map`, [text]]),
  ];
  return [
    ['README.txt', [jobReadme(settings, system, provenance)]],
    ['system.data', systemPieces(system, provenance)],
    ['control.in', [input(settings, system, provenance, false)]],
    ...(settings.kinetics === 'reacter' ? reacting : []),
  ];
}
