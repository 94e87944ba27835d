import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { expectAllNear, expectNear } from '../support/checks';
import { expectRefusal, gelscope, gelscopeJson, sets } from '../support/cli';
import { fixture, fixtureText, scratchFolder } from '../support/files';
import { SMALL } from '../support/systems';

const LINKED = fixture('lammps/linked.data.gz');

it('theory takes a file, then a link, then --set', async () => {
  const expected = JSON.parse(fixtureText('theory-cases.json')).find(({ name }) => name === 'random 3');
  const file = join(scratchFolder(), 'settings.json');
  writeFileSync(file, `\ufeff${JSON.stringify({ ...expected.parameters, v: 9, tau: 9 })}`);
  const at = expected.points.flatMap(({ k, omega }) => ['--at', `${k},${omega}`]);
  const link = `https://example.org/#format=1&model=full&v=7&tau=${expected.parameters.tau}`;
  const [result] = await gelscopeJson(
    'theory',
    '--settings',
    file,
    '--url',
    link,
    '--set',
    `v=2*${expected.parameters.v}/2`,
    ...at,
  );
  expectAllNear(result.linkFractions, expected.linkFractions, 1e-9);
  expectAllNear(result.points[2].S, expected.points[2].S, 1e-9);
});

it('simulate prints a line for each report, and repeats itself', async () => {
  const args = ['simulate', ...sets(SMALL), '--steps', 2500, '--report-every', 1000];
  const [first, second] = await Promise.all([gelscopeJson(...args), gelscopeJson(...args)]);
  expect(first.map(({ step }) => step)).toEqual([1000, 2000, 2500]);
  expect(Object.keys(first[0])).toEqual([
    'step',
    'seconds',
    'temperature',
    'persistenceLength',
    'bindings',
    'linkers',
    'walked',
  ]);
  expect(Object.values(first[2].linkers).reduce((a, b) => a + b)).toBe(SMALL.linkers);
  expect({ ...first[2], seconds: 0 }).toEqual({ ...second[2], seconds: 0 });
});

it('simulate --from starts with the file’s links, which stay when kinetics are off', async () => {
  const [report] = await gelscopeJson(
    'simulate',
    '--from',
    LINKED,
    '--set',
    'kinetics=off',
    '--steps',
    300,
    '--report-every',
    300,
  );
  expect(report).toMatchObject({
    step: 300,
    bindings: 0,
    linkers: { free: 12, oneEnd: 106, AA: 46, AB: 90, BB: 58 },
  });
});

it('inspect --forces lists forces in id order', async () => {
  const [result] = await gelscopeJson('inspect', LINKED, '--forces');
  expect(result).toMatchObject({ format: 'lammps-data', frames: 1, atoms: 3664, box: [50, 50, 50] });
  expectNear(result.energy.pair, 849.296949, 0.01);
  expectAllNear(
    result.forces,
    fixtureText('lammps/linked.forces.gz')
      .trim()
      .split('\n')
      .map((line) => line.split(' ').slice(1).map(Number)),
    1e-4,
  );
});

it.each([
  [['theory', '--set', 'rho0=0.6', '--json'], /no answer/],
  [['theory', '--set', 'vv=1'], /“vv” is not a setting/],
  [['theory', '--set', 'v=1,5'], /v: .*comma/],
  [['theory', '--at', '0,1'], /k must be positive/],
  [['theory', '--url', '#v=-1'], /In the link: v must be from/],
  [['theory', '--settings', LINKED], /not valid JSON/],
  [['simulate', '--steps', '-5'], /whole number/],
  [['simulate', '--set', 'chainsA=100000'], /over the limit/],
  [['simulate', '--set', 'timestep=0.05', '--json'], /blew up/],
  [['simulate', '--stepz', '5'], /unknown option/],
  [['inspect', 'missing.data'], /Cannot read missing.data: no such file/],
  [['simulte'], /not a command/],
])('refuses %j in one line', (args, cause) => expectRefusal(args, cause));

it('simulate reports the steps that motors walk, and refuses them under reacter kinetics', async () => {
  const motors = { chainsA: 4, chainsB: 4, chainLength: 20, linkers: 20, box: 16, stepChance: 1 };
  const walked = async (values) =>
    (
      await gelscopeJson(
        'simulate',
        ...sets({ ...motors, kinetics: 'equilibrium', ...values }),
        '--steps',
        4000,
      )
    ).at(-1).walked;
  expect(await walked({ drive: 5 })).toBeGreaterThan(20);
  expect(await walked({ drive: -5 })).toBeLessThan(-20);
  expect(await walked({ stepChance: 0 })).toBe(0);
  await expectRefusal(['simulate', ...sets(motors)], /Motors need equilibrium kinetics/);
});

it('simulate dumps velocities if currents are measured, and is the same run otherwise', async () => {
  const system = sets({ chainsA: 4, chainsB: 4, chainLength: 20, linkers: 20, box: 16, kinetics: 'off' });
  const [plain, moving] = await Promise.all(
    [false, true].map(async (measureCurrents) => {
      const path = join(scratchFolder(), `${measureCurrents}.lammpstrj`);
      const flags = ['--steps', 1200, '--dump', path, '--dump-every', 4, ...sets({ measureCurrents })];
      await gelscopeJson('simulate', ...system, ...flags);
      return path;
    }),
  );
  const withoutVelocities = readFileSync(moving, 'utf8').replace(/( -?\d+\.\d{5}){3}$| vx vy vz$/gm, '');
  expect(withoutVelocities === readFileSync(plain, 'utf8')).toBe(true);
  const [{ currents, warnings }] = await gelscopeJson(
    'analyze',
    moving,
    '--frame-interval',
    0.02,
    '--currents',
    '--q-index',
    '1,0,0',
  );
  expect(warnings.join()).not.toMatch(/velocities/);
  expect(currents.equipartition.total).toBeCloseTo(1, 1);
});

it('a study of motors prints only its twin’s G(t), and one without says what has no effect', async () => {
  const system = {
    coupled: true,
    lambda: 2,
    box: 20,
    shells: 2,
    equilibrate: 0,
    settle: 1000,
    measure: 2000,
  };
  const [active, passive] = await Promise.all(
    [{ stepChance: 1, measureStress: true }, { control: 'passive' }].map((values) =>
      gelscope('study', ...sets({ ...system, drive: 5, ...values })),
    ),
  );
  expect(active.stdout.match(/^.* viscosity(?=:)/gm)).toEqual(['twin viscosity']);
  expect(active.stdout).not.toMatch(/linked|control/);
  expect(passive.stderr).toMatch(/drive has no effect[^]*no passive twin/);
});

it('simulate gives the same reports on two threads, and keeps a small system on one', async () => {
  const args = ['simulate', ...sets({ chainsA: 70, chainsB: 70, linkers: 300, box: 70 }), '--steps', 1500];
  const [one, two] = await Promise.all([1, 2].map((threads) => gelscopeJson(...args, '--threads', threads)));
  const timeless = (reports) => reports.map((report) => ({ ...report, seconds: 0 }));
  expect(timeless(two)).toEqual(timeless(one));
  const { stderr } = await gelscope('simulate', '--steps', 0, '--threads', 4);
  expect(stderr).toMatch(/Using 1 of 4 threads: more would not speed up 3,664 particles/);
});
