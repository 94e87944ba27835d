import { expect, it } from 'vitest';
import { CURRENT_PAIRS, POLARISATIONS } from '../../src/analysis/currents';
import { analyze } from '../../src/index';
import { combine, dualCell } from '../../src/model/cell';
import { range } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { dataApi } from '../../src/workers/data-api';
import { createSettings } from '../../src/settings/validate';
import { gsdFile, readFrames } from '../support/binary-files';
import { expectAllNear, expectNear } from '../support/checks';
import { directCurrents } from '../support/currents';

const CELL = [
  [8, 0, 0],
  [2, 8, 0],
  [0, 0, 10],
];
const INDICES = [
  [1, 0, 0],
  [0, 0, 3],
  [2, -3, 1],
  [-2, 3, 5],
];
const [DT, WINDOW] = [0.05, 6];
const ELEMENTS = ['C', 'O', 'H'];

/** Particles that each swing about a place of their own. There are more of A than fill one tile of the kernel. */
function swinging({ frames = 20, flat = false } = {}) {
  const random = new Random(5);
  const draw = (scale) => range(3).map((axis) => (flat && axis === 2 ? 0 : scale * random.normal()));
  const particles = range(100).map((n) => ({
    species: n % 7 < 5 ? 0 : (n % 7) - 4,
    home: draw(4),
    a: draw(0.3),
    b: draw(0.3),
  }));
  return range(frames).map((frame) =>
    particles.map(({ species, home, a, b }, n) => {
      const rate = 2 + (n % 5);
      const [cos, sin] = [Math.cos(rate * frame * DT), Math.sin(rate * frame * DT)];
      const r = home.map((x, axis) => x + a[axis] * cos + b[axis] * sin);
      return { id: n + 1, species, r, v: a.map((x, axis) => rate * (b[axis] * cos - x * sin)) };
    }),
  );
}
const FRAMES = swinging();

/** Each frame lists its particles in another order. */
function dump(frames, { steps = range(frames.length), keeps = () => true, speed = (v) => v } = {}) {
  return steps
    .map((step) => {
      const atoms = [...frames[step].slice(step), ...frames[step].slice(0, step)].filter(keeps);
      const lines = atoms.map(({ id, species, r, v }) =>
        [...(speed ? speed(v) : []), id, species + 1, ...r].join(' '),
      );
      return `ITEM: TIMESTEP\n${step}\nITEM: NUMBER OF ATOMS\n${atoms.length}\nITEM: BOX BOUNDS xy xz yz pp pp pp\n0 10 2\n0 8 0\n0 10 0\nITEM: ATOMS ${speed ? 'vx vy vz ' : ''}id type xu yu zu\n${lines.join('\n')}\n`;
    })
    .join('');
}

function xyz(properties, columns, names = ELEMENTS) {
  const comment = `Lattice="${CELL.flat().join(' ')}" Properties=species:S:1:pos:R:3${properties}`;
  return FRAMES.map(
    (frame) =>
      `100\n${comment}\n${frame.map((one) => [names[one.species], ...one.r, ...columns(one)].join(' ')).join('\n')}\n`,
  ).join('');
}

function gsd(hasVelocities) {
  return gsdFile(
    FRAMES.map((frame, n) => ({
      'configuration/box': Float32Array.of(8, 8, 10, 0.25, 0, 0),
      'particles/N': Uint32Array.of(100),
      'particles/position': Float64Array.from(frame.flatMap(({ r }) => r)),
      ...(hasVelocities(n) && { 'particles/velocity': Float64Array.from(frame.flatMap(({ v }) => v)) }),
    })),
  );
}

function analysed(contents, { settings, ...options } = {}) {
  return analyze(
    [contents].flat().map((content) => new Blob([content])),
    {
      frameInterval: DT,
      qIndices: INDICES,
      settings: { convention: 'dynasor', window: WINDOW, measureCurrents: true, ...settings },
      ...options,
    },
  );
}

function expectDirectSums({ currents }, frames = FRAMES, pairs = CURRENT_PAIRS) {
  INDICES.forEach((index, shell) => {
    const q = combine(dualCell(CELL), index).map((x) => 2 * Math.PI * x);
    for (const pair of pairs) {
      const direct = directCurrents(frames, q, pair, range(WINDOW + 1));
      for (const part of POLARISATIONS)
        expectAllNear(
          currents.shells[shell][part][pair].correlation.value,
          direct[part],
          1e-4,
          1e-6,
          `${part} ${pair}`,
        );
    }
  });
}

const ASE = 10.1805057;
const momenta =
  (masses) =>
  ({ species, v }) =>
    v.map((x) => x * masses[species] * ASE);
const BY_ELEMENT = { species: 'A=C,B=O,X=H' };
const aboutVelocities = ({ warnings }) => warnings.filter((warning) => /veloc/i.test(warning));

it.each([
  ['a dump in a tilted box', dump(FRAMES)],
  ['a dump that a restart overlaps', [range(12), range(20).slice(9)].map((steps) => dump(FRAMES, { steps }))],
  ['per-processor pieces', [0, 1].map((half) => dump(FRAMES, { keeps: ({ id }) => id % 2 === half }))],
  ['XYZ with velo', xyz(':velo:R:3', ({ v }) => v), BY_ELEMENT],
  ['XYZ with vel', xyz(':q:R:1:vel:R:3', ({ v }) => [0, ...v]), BY_ELEMENT],
  ['GSD', gsd(() => true), { types: FRAMES[0].map(({ species }) => `${species + 1}:1`).join() }],
])('the currents of %s are the direct sums', async (_name, contents, options) => {
  const result = await analysed(contents, options);
  expectDirectSums(result);
  expect(aboutVelocities(result)).toEqual([]);
});

it.each([
  ['the elements’ masses', xyz(':momenta:R:3', momenta([12.011, 15.999, 1.008]))],
  ['its own masses', xyz(':momenta:R:3:masses:R:1', (one) => [...momenta([3, 4, 5])(one), 3 + one.species])],
])('ASE’s momenta are read with %s, and it says so', async (_name, content) => {
  const result = await analysed(content, BY_ELEMENT);
  expectDirectSums(result);
  expect(aboutVelocities(result)).toEqual([expect.stringMatching(/ASE.*Å\/fs/)]);
});

it('velocities follow the range, the stride and the choice of species', async () => {
  const result = await analysed(dump(FRAMES), { first: 3, last: 19, stride: 2, species: 'A=1,X=3' });
  expectDirectSums(
    result,
    FRAMES.filter((_, n) => n >= 2 && n <= 18 && n % 2 === 0),
    ['AA', 'XX', 'AX'],
  );
  expect([result.currents.time[1], aboutVelocities(result)]).toEqual([2 * DT, []]);
});

it('logarithmic frames give the lags that they have', async () => {
  const steps = range(8).flatMap((block) => [0, 1, 2, 4].map((step) => 8 * block + step));
  const result = await analysed(dump(swinging({ frames: 64 }), { steps }), {
    settings: { convention: 'species' },
  });
  expectAllNear(
    result.currents.time,
    [0, 1, 2, 4, 8, 16, 24].map((lag) => lag * DT),
    1e-12,
  );
  expect(aboutVelocities(result)).toEqual([]);
});

it.each([false, true])('both currents start at ⟨v²⟩ over the dimensions (flat: %s)', async (flat) => {
  const frames = swinging({ flat });
  const settings = { convention: 'species', shells: 8, qMax: 20 };
  const { currents } = await analysed(dump(frames), { qIndices: undefined, settings });
  const thermal =
    frames.flat().reduce((all, { v }) => all + Math.hypot(...v) ** 2, 0) / 2000 / (flat ? 2 : 3);
  expectNear(currents.equipartition.total, thermal, 1e-6);
  for (const part of POLARISATIONS) {
    const starts = currents.shells.slice(2).map((shell) => shell[part].total.correlation.value[0]);
    expectNear(starts.reduce((a, b) => a + b) / starts.length / thermal, 1, 0.1, part);
  }
});

it.each([
  [/velocities are 99\d times/, dump(FRAMES, { speed: (v) => v.map((x) => 1000 * x) }), {}],
  [/velocities are 9\.9\d times/, dump(FRAMES), { frameInterval: 10 * DT }],
  [/too far apart/, dump(swinging({ frames: 60 })), { stride: 7 }],
  [/outlast the window of 2 lags/, dump(swinging({ frames: 90 })), { settings: { window: 2 } }],
  [/currents’ window is cut to 19 lags/, dump(FRAMES), { settings: { convention: 'species', window: 100 } }],
])('warns: %s', async (warning, content, options) => {
  expect((await analysed(content, options)).warnings).toContainEqual(expect.stringMatching(warning));
});

it.each([
  [/no vx vy vz columns/, dump(FRAMES, { speed: null }), {}],
  [
    /file 2: .*no vx vy vz/,
    [dump(FRAMES, { steps: range(9) }), dump(FRAMES, { steps: range(20).slice(9), speed: null })],
    {},
  ],
  [/all zero/, dump(FRAMES, { speed: () => [0, 0, 0] }), {}],
  [/no velocities, velo, vel or momenta/, xyz('', () => []), BY_ELEMENT],
  [/no masses, and .*Bead/, xyz(':momenta:R:3', ({ v }) => v, ['C', 'Bead', 'H']), { species: 'A=C' }],
  [/no frame after the first has particles\/velocity/, gsd((frame) => frame === 0), {}],
])('refuses currents, but not the rest: %s', async (reason, contents, options) => {
  await expect(analysed(contents, options)).rejects.toThrow(reason);
  const rest = await analysed(contents, { ...options, settings: { measureCurrents: false } });
  expect([rest.frames, 'currents' in rest]).toEqual([20, false]);
});

it('velocities are not parsed unless they are wanted', async () => {
  const broken = dump(FRAMES, { speed: () => ['?', '?', '?'] });
  await expect(analysed(broken)).rejects.toThrow(/not a finite number/);
  expect((await readFrames(broken)).frames.map((frame) => frame.velocities)).toEqual(
    FRAMES.map(() => undefined),
  );
});

it('the page gets the rest of a file without velocities, with the reason', async () => {
  const file = new File([dump(FRAMES, { speed: null })], 'run.dump');
  const settings = createSettings({ measureCurrents: true, shells: 2 });
  const { spectra, whyNoCurrents } = await dataApi.analyse([file], settings, { frameInterval: DT }, () => {});
  expect([spectra.shells.length, whyNoCurrents]).toEqual([
    2,
    expect.stringMatching(/^run.dump: Currents need velocities/),
  ]);
});
