// The forces as tables for pair_style table and bond_style table, since no style of LAMMPS has a soft core.
import { roundTo } from '../../base/decimal';
import { softRepulsion, springEnergy, WCA_CUTOFF } from '../../model/beads';
import { CUTOFF, LOG_FLOOR, pairSize, tetherEnergy } from '../../model/constants';
import { range } from '../../numerics/arrays';
import type { ForceField } from '../../settings/mixture';

type Energy = (r: number) => number;

/** The tables of the pairs with 0, 1 and 2 linker beads in them. */
export const PAIR_TABLES = ['MONOMERS', 'MIXED', 'LINKER_BEADS'];
/** Evenly spaced in r², as LAMMPS holds them, so that it takes them as they are. */
export const PAIR_POINTS = 2000;
/** The spacing of a bond's table where its force bends sharply. */
export const BOND_STEP = 0.002;
/** LAMMPS stops at a pair that is closer than its table's start, and soft beads pass through each other. */
const NEAREST = 1e-6;

function sigmaOf({ swelling, linkerSize }: ForceField, beads: number): number {
  return swelling * pairSize(linkerSize, beads);
}

export function pairCutoff(field: ForceField, beads: number): number {
  return roundTo(CUTOFF * sigmaOf(field, beads), 10);
}

function repulsion(field: ForceField, beads: number): Energy {
  return (r) => field.pairEnergy * softRepulsion(r / sigmaOf(field, beads), CUTOFF, field.core);
}

/** Past the floor the energy goes on as the integral of the force, which LAMMPS checks. */
function fene({ bondStiffness, bondLimit, core }: ForceField): Energy {
  return (r) => {
    const slack = 1 - (r / bondLimit) ** 2;
    const logarithm = Math.log(Math.max(slack, LOG_FLOOR)) + Math.min(slack / LOG_FLOOR - 1, 0);
    return -0.5 * bondStiffness * bondLimit ** 2 * logarithm + softRepulsion(r, WCA_CUTOFF, core);
  };
}

/** Rows of an index, r, U and −dU/dr. The last force is that just inside the table, where a cutoff may lie. */
function table(name: string, lengths: number[], energy: Energy, spacing = ''): string {
  const h = 1e-6;
  const rows = lengths.map((r, n) => {
    const at = Math.min(r, lengths[lengths.length - 1] - 2 * h);
    const force = (energy(at - h) - energy(at + h)) / (2 * h);
    return `${n + 1} ${[r, energy(r), force].map((value) => roundTo(value, 10)).join(' ')}\n`;
  });
  return `\n${name}\nN ${lengths.length}${spacing}\n\n${rows.join('')}`;
}

/** Close together up to `smoothFrom`, beyond which the energy is a parabola and a spline needs few points. */
function bondLengths(smoothFrom: number, end: number): number[] {
  const lengths = [0];
  for (let r = BOND_STEP; r < end - BOND_STEP / 2; r += r < smoothFrom + 0.1 ? BOND_STEP : r / 50)
    lengths.push(r);
  return [...lengths, end];
}

export function pairTables(field: ForceField): string[] {
  return [
    '# The repulsion between beads that share no bond. Columns: index, r, energy, force.\n',
    ...PAIR_TABLES.map((name, beads) => {
      const cutoff = pairCutoff(field, beads);
      const step = (cutoff ** 2 - NEAREST ** 2) / (PAIR_POINTS - 1);
      const lengths = range(PAIR_POINTS).map((n) => Math.sqrt(NEAREST ** 2 + n * step));
      return table(name, lengths, repulsion(field, beads), ` RSQ ${NEAREST} ${cutoff}`);
    }),
  ];
}

/** Springs and tethers go on to `longest`. A FENE bond's table ends where the bond counts as torn. */
export function bondTables(field: ForceField, longest: number): string[] {
  const { bondLimit, linkerSpring, tetherLength } = field;
  const feneTable = (name: string): string => table(name, bondLengths(bondLimit, 2 * bondLimit), fene(field));
  const spring: Energy = (r) => springEnergy(r, linkerSpring);
  const link: Energy = (r) => tetherEnergy(r, tetherLength) + repulsion(field, 1)(r);
  return [
    '# The bonds. Columns: index, r, energy, force.\n',
    feneTable('CHAIN'),
    linkerSpring ? table('LINKER', bondLengths(WCA_CUTOFF, longest), spring) : feneTable('LINKER'),
    table('LINK', bondLengths(pairCutoff(field, 1), longest), link),
  ];
}
