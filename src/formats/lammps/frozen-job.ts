// The job of a mixture whose links are tethers. LAMMPS has no equilibrium kinetics, so the links are frozen.
import { roundTo } from '../../base/decimal';
import { TETHER } from '../../model/constants';
import { forceFieldOf, type ForceField } from '../../settings/mixture';
import type { Settings } from '../../settings/settings';
import { drawRatio, plannedLeg } from '../../simulation/planned-leg';
import type { Provenance } from '../provenance';
import { bondsComment } from './bonds-comment';
import { frozenReadme, type LinkOrigin } from './frozen-readme';
import { allowingTilt } from './protocol';
import { neighbours, opening, recordedRun, SKIN, TYPE_PAIRS, type Job } from './script';
import { BOND_STEP, bondTables, PAIR_POINTS, PAIR_TABLES, pairCutoff, pairTables } from './tables';
import { hasLinks, systemPieces, type SystemInParts } from './write';

export interface FrozenStart {
  system: SystemInParts;
  /** The length of its longest bond. */
  longestBond: number;
  origin: LinkOrigin;
}

/** A bond is allowed this many standard deviations along an axis. The chance of more is 3 in 10¹². */
const DEVIATIONS = 7;

function longestPairCutoff(field: ForceField): number {
  return Math.max(pairCutoff(field, 0), pairCutoff(field, 2));
}

/** How far along an axis a processor must see. A bond joins the nearest images, so half the box always does. */
function ghostCutoff(settings: Settings, { system, longestBond }: FrozenStart): number {
  const [field, leg] = [forceFieldOf(settings), plannedLeg(settings, system)];
  const drawn = leg ? drawRatio(leg) : 1;
  const longestEdge = Math.max(...system.box) * (leg?.mode === 'stretch' ? drawn : 1);
  const kT = Math.max(field.linkerTemperature, 1);
  const spread = (stiffness: number): number => DEVIATIONS * Math.sqrt(kT / stiffness);
  const bond = Math.max(
    2 * field.bondLimit,
    Math.max(field.tetherLength, pairCutoff(field, 1)) + spread(TETHER.stiffness),
    field.linkerSpring && 1 + spread(field.linkerSpring),
    1.5 * longestBond,
  );
  const reach = Math.max(Math.min(drawn * bond, longestEdge / 2), longestPairCutoff(field));
  return Math.ceil(10 * (reach + SKIN) + 0.5) / 10;
}

/** The longest bond that fits within the ghosts' cutoff along every axis. */
function tableEnd(ghosts: number): number {
  return Math.ceil(Math.sqrt(3) * (ghosts + SKIN));
}

function forces(field: ForceField, ghosts: number): string {
  const { pairEnergy, swelling, core, bondStiffness, bondLimit, linkerSpring, tetherLength } = field;
  const short = (value: number): number => roundTo(value, 6);
  return `# Lennard-Jones with epsilon ${short(pairEnergy)} and a monomer's sigma ${short(swelling)}, cut and shifted. Within ${core} sigma it goes on as a parabola.
pair_style table linear ${PAIR_POINTS}
${TYPE_PAIRS.map((types, beads) => `pair_coeff ${types} pairs.table ${PAIR_TABLES[beads]}`).join('\n')}
bond_style table spline ${Math.round(tableEnd(ghosts) / BOND_STEP) + 1}
# FENE with K ${bondStiffness} and R0 ${bondLimit}, plus the WCA core.
bond_coeff 1*2 bonds.table CHAIN
# ${linkerSpring ? `The spring ${linkerSpring} r^2/2, plus the same core` : 'The same FENE bond'}.
bond_coeff 3 bonds.table LINKER
# The tether ${TETHER.stiffness} (r - ${short(tetherLength)})^2/2, plus the pair repulsion, which special_bonds turns off for a bonded pair.
bond_coeff 4*5 bonds.table LINK
angle_style cosine
angle_coeff 1 ${field.bending}`;
}

const RELAXATION = `# The start is not relaxed, so overlapping beads are first pushed apart.
timestep 0.004
velocity all create 1 \${seed}88
fix gentle all nve/limit 0.05
fix cool all langevin 1 1 0.2 \${seed}99
run 3000
unfix gentle
unfix cool
reset_timestep 0
`;

const SPECIES = ['A', 'B', 'linkers'];

function thermostats({ dampingA, dampingB, dampingX, linkerTemperature }: ForceField): string {
  const lines = [dampingA, dampingB, dampingX].map((damping, n) => {
    const [name, kT] = [SPECIES[n], n < 2 ? 1 : roundTo(linkerTemperature, 12)];
    return `group ${name} type ${n + 1}
fix bath_${name} ${name} langevin ${kT} ${kT} ${roundTo(damping, 12)} \${seed}7${n}
compute kT_${name} ${name} temp
compute_modify kT_${name} extra/dof 0`;
  });
  return `# Each species has its own thermostat: kT twice, then the damping time.\n${lines.join('\n')}`;
}

function input(
  name: 'linked' | 'control',
  settings: Settings,
  start: FrozenStart,
  about: Provenance,
): string {
  const { system } = start;
  const field = forceFieldOf(settings);
  const ghosts = ghostCutoff(settings, start);
  const unlinks = name === 'control' && hasLinks(system);
  return `${opening(name === 'linked' ? 'Frozen links' : 'No links', settings, about)}
# LAMMPS has no equilibrium kinetics: no link forms or breaks here, and epsilon, muA and muB do not act.
read_data system.data${allowingTilt(settings, system)}
${forces(field, ghosts)}
${neighbours(system, longestPairCutoff(field), ghosts)}
${unlinks ? '# The control starts from the same positions, with every link removed.\ndelete_bonds all bond 4*5 remove special\n' : ''}\
${system.velocities ? '' : RELAXATION}\
timestep ${settings.timestep}
fix 1 all nve
${thermostats(field)}
${recordedRun(
  name,
  SPECIES.map((species) => `c_kT_${species}`),
  settings,
  system,
)}
# This tells Gelscope what the file's bonds are.
print "${bondsComment(settings.coupled ? 'coupled' : 'tethered')}" append ${name}-final.data screen no
`;
}

/** A start without links gets only the control. One without velocities is first relaxed. */
export function frozenJob(settings: Settings, start: FrozenStart, about: Provenance): Job {
  const field = forceFieldOf(settings);
  const system: SystemInParts = { ...start.system, bonds: settings.coupled ? 'coupled' : 'tethered' };
  const names = hasLinks(system) ? (['control', 'linked'] as const) : (['control'] as const);
  return [
    ['README.txt', [frozenReadme(settings, system, start.origin, about)]],
    ['system.data', systemPieces(system, about)],
    ...names.map((name): Job[number] => [`${name}.in`, [input(name, settings, start, about)]]),
    ['pairs.table', pairTables(field)],
    ['bonds.table', bondTables(field, tableEnd(ghostCutoff(settings, start)))],
  ];
}
