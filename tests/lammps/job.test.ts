import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writePieces } from '../../src/cli/files';
import { lammpsJob } from '../../src/formats/lammps/job';
import { provenanceOf } from '../../src/formats/provenance';
import { createSettings } from '../../src/settings/validate';
import { randomParts } from '../../src/workflows/export/random-parts';
import { expectNear } from '../support/checks';
import { gelscopeJson, sets } from '../support/cli';
import { scratchFolder } from '../support/files';
import { runLammps } from '../support/lammps';
import { SMALL } from '../support/systems';

const runControl = (folder) => runLammps(folder, 'control.in', { ranks: 2 });

it('an exported job runs under MPI with our energies, and its dump and final state come back', async () => {
  const folder = join(scratchFolder(), 'job');
  // A force field of its own, and a link longer than a line that LAMMPS reads.
  const settings = sets({
    ...SMALL,
    bending: 12,
    linkerSize: 1.7,
    pairEnergy: 1.5,
    settle: 1000,
    measure: 2000,
    sampleEvery: 20,
    pin: `model:full${',v:2'.repeat(80)}`,
  });
  await gelscopeJson('export', 'job', folder, ...settings);
  const [[, , pair, bond, angle]] = await runControl(folder);
  const [{ energy }] = await gelscopeJson('inspect', join(folder, 'system.data'), '--forces', ...settings);
  for (const [term, value] of Object.entries({ pair, bond, angle }))
    expectNear(energy[term] / value, 1, 1e-4, term);
  const [result] = await gelscopeJson(
    'analyze',
    join(folder, 'control.lammpstrj'),
    join(folder, 'control-final.data'),
    '--frame-interval',
    0.1,
  );
  expect([result.frames, result.warnings]).toEqual([101, []]);
  expectNear(result.persistence.pooled, 11.2, 0.8);
});

it('a job too large to relax here is relaxed by LAMMPS', async () => {
  const folder = scratchFolder();
  const settings = createSettings({ ...SMALL, box: 18, kinetics: 'off', settle: 1000, measure: 1000 });
  for (const [path, pieces] of lammpsJob(
    settings,
    randomParts(settings, 100),
    provenanceOf(settings, '', ''),
  ))
    writePieces(join(folder, path), pieces);
  expectNear((await runControl(folder)).at(-1)[1], 1, 0.12);
});
