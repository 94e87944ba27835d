// Molecule templates and maps for fix bond/react. Atoms 1–5 are five monomers, 6–7 a linker, and
// 8–12 five monomers of a second stretch. Step 1 links 3 to 6; step 2 links 10 to 7.
import { range } from '../../numerics/arrays';
import { REACTER } from '../../model/constants';

const TYPE = { A: 1, B: 2 };
const LINKER = 3;
type Polymer = keyof typeof TYPE;
const POLYMERS: Polymer[] = ['A', 'B'];

function numbered(title: string, rows: (number | number[])[]): string {
  return `\n${title}\n\n${rows.map((row, n) => `${n + 1} ${[row].flat().join(' ')}\n`).join('')}`;
}

/** `links` is how many of the linker's ends are bound. */
function molecule(first: Polymer, second: Polymer | undefined, links: number): string {
  const stretch = (
    polymer: Polymer,
    start: number,
  ): { types: number[]; bonds: number[][]; angles: number[][] } => ({
    types: range(5).map(() => TYPE[polymer]),
    bonds: range(4).map((n) => [TYPE[polymer], start + n, start + n + 1]),
    angles: range(3).map((n) => [1, start + n, start + n + 1, start + n + 2]),
  });
  const one = stretch(first, 1);
  const two = second ? stretch(second, 8) : { types: [], bonds: [], angles: [] };
  const types = [...one.types, LINKER, LINKER, ...two.types];
  const bonds = [
    ...one.bonds,
    [LINKER, 6, 7],
    ...(links > 0 ? [[LINKER + TYPE[first], 3, 6]] : []),
    ...two.bonds,
    ...(links > 1 ? [[LINKER + TYPE[second!], 7, 10]] : []),
  ];
  const angles = [...one.angles, ...two.angles];
  const counts = `template\n\n${types.length} atoms\n${bonds.length} bonds\n${angles.length} angles\n`;
  return (
    counts +
    numbered(
      'Coords',
      types.map((_, n) => [n, 0, 0]),
    ) +
    numbered('Types', types) +
    numbered('Bonds', bonds) +
    numbered('Angles', angles)
  );
}

function map(atoms: number, initiators: number[], edges: number[]): string {
  const lists = `\nInitiatorIDs\n\n${initiators.join('\n')}\n\nEdgeIDs\n\n${edges.join('\n')}\n`;
  return `map\n\n${atoms} equivalences\n${edges.length} edgeIDs\n${lists}${numbered(
    'Equivalences',
    range(atoms).map((n) => n + 1),
  )}`;
}

const COUPLES = POLYMERS.flatMap((first) => POLYMERS.map((second) => [first, second] as const));

export const MOLECULES: Record<string, string> = Object.fromEntries([
  ...POLYMERS.flatMap((polymer) => [
    [`free${polymer}`, molecule(polymer, undefined, 0)],
    [`one${polymer}`, molecule(polymer, undefined, 1)],
  ]),
  ...COUPLES.flatMap(([first, second]) => [
    [`near${first}${second}`, molecule(first, second, 1)],
    [`two${first}${second}`, molecule(first, second, 2)],
  ]),
]);

export const MAPS = { step1: map(7, [3, 6], [1, 5]), step2: map(12, [10, 7], [1, 5, 8, 12]) };

/** The twelve `react` clauses. They use the variables every, bindFirst, bindSecond, unbind and seed. */
export function reactClauses(): string[] {
  const steps = [
    {
      names: POLYMERS.map((polymer) => [`1${polymer}`, `free${polymer}`, `one${polymer}`]),
      mapName: 'step1',
      chance: 'bindFirst',
    },
    {
      names: COUPLES.map((couple) => ['', 'near', 'two'].map((prefix) => prefix + couple.join(''))),
      mapName: 'step2',
      chance: 'bindSecond',
    },
  ];
  return steps
    .flatMap(({ names, mapName, chance }) => [
      ...names.map(
        ([id, before, after]) =>
          `on${id} all \${every} 0 ${REACTER.bindWithin} ${before} ${after} templates/${mapName}.map prob \${${chance}}`,
      ),
      ...names.map(
        ([id, before, after]) =>
          `off${id} all \${every} ${REACTER.breakFrom} ${REACTER.breakTo} ${after} ${before} templates/${mapName}.map prob \${unbind}`,
      ),
    ])
    .map(
      (clause, n) =>
        `react ${clause} \${seed}${String(n + 1).padStart(2, '0')} stabilize_steps ${REACTER.lockSteps}`,
    );
}
