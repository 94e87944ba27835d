import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mean } from '../../src/numerics/arrays';
import { expectAllNear, expectNear } from '../support/checks';
import { gelscopeJson, sets } from '../support/cli';
import { scratchFolder } from '../support/files';
import { runLammps } from '../support/lammps';
import { TINY } from '../support/systems';

const rowsOf = (path) =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .filter((line) => !line.startsWith('#'))
    .map((line) => line.trim().split(/\s+/).map(Number));

it('a job starts from a sheared state with our energies and stress, and shears it on through a flip', async () => {
  const folder = join(scratchFolder(), 'job');
  const start = `${folder}.data`;
  const shear = {
    ...TINY,
    kinetics: 'off',
    deformation: 'shear',
    protocol: 'ramp',
    strainRate: 0.1,
    deformAfter: 0,
  };
  await gelscopeJson('deform', ...sets({ ...shear, strain: 0.25 }), '--write-data', start);
  await gelscopeJson(
    'export',
    'job',
    folder,
    '--from',
    start,
    ...sets({ ...shear, strain: 0.5, settle: 200, measure: 1200, measureStress: true }),
  );

  const script = readFileSync(join(folder, 'control.in'), 'utf8').split('fix 1 ')[0];
  writeFileSync(
    join(folder, 'stress.in'),
    `${script}compute p all pressure NULL virial\nthermo_style custom step evdwl ebond eangle c_p[*]\nthermo_modify norm no\nrun 0\n`,
  );
  const [[, pair, bond, angle, ...pressure]] = await runLammps(folder, 'stress.in');
  const [{ energy, stress }] = await gelscopeJson('inspect', start, '--forces');
  for (const [term, value] of Object.entries({ pair, bond, angle }))
    expectNear(energy[term] / value, 1, 1e-4, term);
  expectAllNear(
    stress,
    pressure.map((entry) => -entry),
    1e-3,
  );

  await runLammps(folder, 'control.in', { ranks: 2 });
  const [curve, tensor] = ['curve', 'pressure'].map((name) => rowsOf(join(folder, `control-${name}.txt`)));
  // Rows of 20 steps, sampled every 5: the first ends at step 220, and the last is in the hold.
  expectAllNear([curve[0].slice(0, 3), curve.at(-1).slice(2, 3)], [[220, 0.0625, 0.00625], [0.5]], 0, 1e-6);
  expectNear(mean(curve.map((row) => row[3])), -mean(tensor.slice(1).map((row) => row[4])), 1e-5);
  expect(mean(curve.slice(0, 50).map((row) => row[3]))).toBeGreaterThan(0);
  const [{ cell }] = await gelscopeJson('inspect', join(folder, 'control-final.data'), '--forces');
  expectAllNear(cell[1], [-4, 16, 0], 1e-9);
});
