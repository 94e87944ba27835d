import { expect, it } from 'vitest';
import { frameCompleter, MissingBoxError } from '../../src/formats/trajectory/complete-frame';
import { readDataFile } from '../../src/formats/lammps/data-file';
import { survey } from '../../src/formats/trajectory/survey';
import { openTrajectory } from '../../src/formats/trajectory/trajectory';
import { sourceOf } from '../support/files';

const XYZ = [0, 50].map((step) => `2\nAtoms. Timestep: ${step}\nC 1 2 3\nC 4 5 6\n`).join('');
const DATA =
  'title\n\n2 atoms\n2 atom types\n-2 8 xlo xhi\n0 10 ylo yhi\n0 20 zlo zhi\n\nAtoms # atomic\n\n9 1 0 0 0\n4 2 0 0 0\n';
const BOUNDS = 'ITEM: BOX BOUNDS pp pp pp\n0 8\n0 8\n0 8\n';
const DUMP = `ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n2\n${BOUNDS}ITEM: ATOMS id x y z\n9 1 1 1\n4 2 2 2\n`;
const LOCAL = `ITEM: TIMESTEP\n0\nITEM: NUMBER OF ENTRIES\n1\n${BOUNDS}ITEM: ENTRIES index\n1\n`;

const open = (contents, options) =>
  openTrajectory(
    contents.map((content, n) => sourceOf(content, { name: `file${n}` })),
    options,
  );

async function warningsOf(contents, options) {
  const warnings = [];
  const { obstacle } = await survey(await open(contents, options), (warning) => warnings.push(warning));
  expect(obstacle).toBeUndefined();
  return warnings;
}

const close = (values) => values.map((value) => expect.closeTo(value, 12));

it('takes the box and the ids from a data file', async () => {
  const { first } = await open([XYZ, DATA]);
  expect([...first.fractions]).toEqual(close([0.3, 0.2, 0.15, 0.6, 0.5, 0.3]));
  expect([first.step, ...first.ids, ...first.types]).toEqual([0, 4, 9, 'C', 'C']);
  expect(await warningsOf([XYZ, DATA])).toEqual([]);
});

it('takes the box and the types from options', async () => {
  const { first } = await open([XYZ], { box: [2, 4, 8], types: 'a:1, b:1' });
  expect([...first.fractions, ...first.types]).toEqual([0.5, 0.5, 0.375, 2, 1.25, 0.75, 'a', 'b']);
  expect((await open([DUMP], { types: 'a:1,b:1' })).first.types).toEqual(['b', 'a']);
});

it('says both ways to give a box', async () => {
  await expect(open([XYZ])).rejects.toThrow(MissingBoxError);
  await expect(open([XYZ])).rejects.toThrow(/^file0: .*no box.*data file.*--box/);
});

it('says so if only a later frame lacks its box', () =>
  expect(warningsOf([XYZ.replace('Atoms. Timestep: 0', 'Lattice="9 0 0 0 9 0 0 0 9"')])).rejects.toThrow(
    /a later one has no box/,
  ));

it.each([
  [[XYZ], { box: [1, 2] }, /three positive edges/],
  [[XYZ], { box: [1, 2, NaN] }, /three positive edges/],
  [[DUMP], { types: '1:3' }, /count 3 particles, but the file has 2/],
  [[DUMP], { types: '1,2' }, /with their counts/],
  [['1\nwater\nO 0 0 0\n', DATA], {}, /1 particles and the data file has 2/],
  [[LOCAL], {}, /style local/],
])('refuses what does not fit (%#)', (contents, options, cause) =>
  expect(open(contents, options)).rejects.toThrow(cause),
);

it('never takes a box in ångström for one in nanometres', async () => {
  const complete = async (text) =>
    frameCompleter(await readDataFile(sourceOf(text)), {})(
      { units: 'gromacs', positions: new Float64Array(6), aliases: new Map(), inIdOrder: true },
      expect.unreachable,
    );
  await expect(complete(DATA)).rejects.toThrow(/may not be those of the data file/);
  const frame = await complete(DATA.replace('title', 'title, units = real'));
  expect([frame.cell[2][2], ...frame.types]).toEqual([2, '2', '1']);
});

it('names what it does not use', async () => {
  expect(await warningsOf([LOCAL, DUMP], { box: [1, 1, 1] })).toEqual([
    expect.stringMatching(/^file0: .*style local.*passed over/),
    expect.stringMatching(/has its own box/),
  ]);
});
