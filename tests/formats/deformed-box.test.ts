import { expect, it } from 'vitest';
import { readDataFile } from '../../src/formats/lammps/data-file';
import { toConfiguration } from '../../src/formats/lammps/to-configuration';
import { dataFilePieces } from '../../src/formats/lammps/write';
import { provenanceOf } from '../../src/formats/provenance';
import { distance, forEachBond } from '../../src/model/configuration';
import { DEFAULTS } from '../../src/settings/settings';
import { createSettings } from '../../src/settings/validate';
import { jobFor } from '../../src/workflows/export/job';
import { Recorder } from '../../src/workflows/run/recorder';
import { expectAllNear, expectNear, largest } from '../support/checks';
import { sourceOf } from '../support/files';
import { readScript, readSections, textsOf } from '../support/lammps-job';
import { simulate, TINY } from '../support/systems';

const SHEAR = { ...TINY, kinetics: 'off', protocol: 'ramp', deformation: 'shear', deformAfter: 0 };
const read = async (text) => toConfiguration(await readDataFile(sourceOf(text)));

/** A row of id, mol, type, x, y, z and the image flags, unwrapped as LAMMPS does. */
function unwrapped([, , , x, y, z, ix, iy, iz], [lx, ly, lz], tilt) {
  return [x + ix * lx + iy * tilt, y + iy * ly, z + iz * lz];
}

function expectWholeMolecules(points, state) {
  forEachBond(state, (i, j) =>
    expectNear(Math.hypot(...points[i].map((x, axis) => x - points[j][axis])), distance(state, i, j), 1e-4),
  );
}

it('a sheared data file has whole molecules, and reads back from either tilt of its lattice', async () => {
  const simulation = simulate({ ...SHEAR, strain: 0.75, strainRate: 0.5 });
  simulation.advance(300);
  const state = simulation.snapshot();
  const text = [...dataFilePieces(state, provenanceOf(DEFAULTS, '', ''))].join('');
  expect(text).toContain('\n-4 0 0 xy xz yz\n');
  expectWholeMolecules(
    readSections(text).Atoms.map((row) => unwrapped(row, state.box, -4)),
    state,
  );
  for (const tilt of [-4, 12]) {
    const again = await read(text.replace('-4 0 0 xy', `${tilt} 0 0 xy`));
    expect([again.box, again.tilt]).toEqual([state.box, -4]);
    expect(largest(again.positions.map((x, n) => x - state.positions[n]))).toBeLessThanOrEqual(3);
  }
});

it.each([
  ['a shear that wraps twice', { strain: 1.8 }],
  ['a shear of half an edge between looks', { strain: -1.8, strainRate: 1 }],
  ['a stretch', { deformation: 'stretch', strain: 0.5, strainRate: 0.1 }],
])('a dump follows every bead through %s', (_name, values) => {
  const simulation = simulate({ ...SHEAR, strainRate: 0.3, ...values });
  const { deformation, strain: total, strainRate } = simulation.settings;
  let text = '';
  const recorder = new Recorder(
    simulation,
    100,
    (steps) => simulation.advance(steps),
    (piece) => (text += piece),
  );
  let before;
  for (let frame = 0; frame <= 12; frame++, text = '', recorder.advance(100)) {
    const lines = text.trim().split('\n');
    const [[low, high, tilt = 0], [, ly], [, lz], , ...rows] = lines
      .slice(5)
      .map((line) => line.split(' ').map(Number));
    const state = simulation.engine.configuration();
    const box = [high - low - Math.abs(tilt), ly, lz];
    expect(lines[4].includes('xy xz yz')).toBe(deformation === 'shear');
    expectAllNear([...box, tilt, low], [...state.box, state.tilt ?? 0, Math.min(tilt, 0)], 1e-12);
    const points = rows.map((row) => unwrapped(row, box, tilt));
    expectWholeMolecules(points, state);
    // Without the affine flow, no bead goes far between two frames.
    const strain = Math.sign(total) * Math.min(0.5 * frame * strainRate, Math.abs(total));
    const atRest = points.flatMap(([x, y, z]) =>
      deformation === 'shear'
        ? [x - strain * y, y, z]
        : [x, y, z].map((along, axis) => (16 * along) / box[axis]),
    );
    if (before) expectAllNear(atRest, before, 0, 5);
    before = atRest;
  }
});

it.each(['reacter', 'equilibrium'])(
  'every input of a job with %s kinetics carries the protocol, from an unstrained start',
  (kinetics) => {
    const warnings = [];
    const settings = createSettings({
      ...TINY,
      kinetics,
      protocol: 'ramp',
      strain: 3,
      strainRate: 0.1,
      deformAfter: 0,
      measureStress: true,
    });
    const files = textsOf(jobFor(settings, undefined, { warn: (text) => warnings.push(text) }));
    expect(files['system.data']).toContain('0 16 xlo xhi');
    for (const name of ['linked', 'control']) {
      const { all, variables } = readScript(files[`${name}.in`]);
      const fixes = all('fix').map((words) => words.join(' '));
      expect(fixes.slice(-3)).toEqual([
        expect.stringMatching(/deform 1 x variable .* y volume z volume remap x$/),
        expect.stringContaining(`v_strain v_stress file ${name}-curve.txt`),
        expect.stringContaining(`c_thermo_press[*] file ${name}-pressure.txt`),
      ]);
      // The edges across the stretch may shrink to 10.01.
      expectNear(parseFloat(variables.strain.slice(1)), 2 * Math.log(16 / 10.01), 1e-9);
    }
    expect([warnings[0], files['README.txt']]).toEqual([
      expect.stringContaining('stops at its limit'),
      expect.stringMatching(/limit for a stretch[^]*G\(t\) =/),
    ]);
  },
);
