import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { range } from '../../src/numerics/arrays';
import { expectAllNear, expectNear } from '../support/checks';
import { CLI, expectRefusal, gelscopeJson, run, sets } from '../support/cli';
import { fixture, fixtureText, scratchFolder } from '../support/files';
import { asTable, syntheticCurves, waterTables } from '../support/synthetic';
import { SMALL } from '../support/systems';

const TRAJECTORY = fixture('spectra/small.lammpstrj.gz');

it('analyze matches Dynasor', async () => {
  const expected = JSON.parse(fixtureText('spectra/dynasor.json'));
  const flags = [
    '--frame-interval',
    0.05,
    '--window',
    20,
    '--species',
    'A=1,B=2,X=3',
    '--convention',
    'dynasor',
    '--self',
  ];
  const [result] = await gelscopeJson(
    'analyze',
    TRAJECTORY,
    ...flags,
    ...expected.qIndices.map((index) => `--q-index=${index}`),
  );
  expectAllNear([result.time, result.omega], [expected.time, expected.omega], 1e-12);
  for (const quantity of ['F', 'S', 'Fself']) {
    for (const [pair, values] of Object.entries(expected[quantity]))
      expectAllNear(result[quantity][pair], values, 1e-4, 0, `${quantity} ${pair}`);
  }
});

it('analyze --currents gives them, or refuses a file without velocities', async () => {
  const path = join(scratchFolder(), 'drift.xyz');
  const frame = (n) =>
    `1\nLattice="9 0 0 0 9 0 0 0 9" Properties=species:S:1:pos:R:3:velo:R:3\nA ${0.2 * n} 0 0 2 0 0\n`;
  writeFileSync(path, range(6).map(frame).join(''));
  const flags = ['--frame-interval', 0.1, '--currents'];
  const [{ currents }] = await gelscopeJson('analyze', path, ...flags, '--q-index', '1,0,0');
  const wave = currents.time.map((t) => 4 * Math.cos((4 * Math.PI * t) / 9));
  expectAllNear(currents.shells[0].longitudinal.total.correlation.value, wave, 1e-5);
  await expectRefusal(['analyze', TRAJECTORY, ...flags], /Currents need velocities/);
});

it('analyze takes a range of frames, and names a setting that does not apply', async () => {
  const flags = ['--frame-interval', 1, '--first', 11, '--last', 70, '--stride', 3, '--set', 'discard=5'];
  const [{ frames, time, warnings }] = await gelscopeJson('analyze', TRAJECTORY, ...flags);
  expect([frames, time[1], warnings]).toEqual([20, 3, [expect.stringMatching(/discard does not apply/)]]);
});

it('a dump and a data file from simulate come back with their chains', async () => {
  const [dump, data] = ['run.dump.gz', 'run.data'].map((name) => join(scratchFolder(), name));
  const reports = await gelscopeJson(
    'simulate',
    ...sets({ ...SMALL, kinetics: 'off' }),
    '--steps',
    3000,
    '--report-every',
    50,
    '--dump',
    dump,
    '--dump-every',
    50,
    '--write-data',
    data,
  );
  const [result] = await gelscopeJson('analyze', dump, data, '--frame-interval', 0.25);
  expect([result.frames, result.warnings, result.time[1]]).toEqual([61, [], 0.25]);
  expect(result.S.AX).toHaveLength(result.q.length);
  expectNear(
    result.persistence.pooled,
    reports.reduce((total, report) => total + report.persistenceLength, 0) / 60,
    0.1,
  );
});

it('a dump ten times as long needs no more memory', async () => {
  const body = range(2000)
    .map((n) => `${n + 1} 1 ${(n % 19) + 0.12345} ${(n % 17) + 0.54321} ${(n % 13) + 0.98765}\n`)
    .join('');
  const probe = join(scratchFolder(), 'peak.cjs');
  writeFileSync(probe, "process.on('exit', () => console.error(process.resourceUsage().maxRSS));");
  const peaks = [];
  for (const frames of [150, 1500]) {
    const file = join(scratchFolder(), 'long.dump');
    for (const n of range(frames))
      appendFileSync(
        file,
        `ITEM: TIMESTEP\n${n}\nITEM: NUMBER OF ATOMS\n2000\nITEM: BOX BOUNDS pp pp pp\n0 20\n0 20\n0 20\nITEM: ATOMS id type x y z\n${body}`,
      );
    // A heap far smaller than the file, so that nothing of it can be kept.
    const { code, stderr } = await run(process.execPath, [
      '--max-old-space-size=40',
      '--max-semi-space-size=2',
      '-r',
      probe,
      CLI,
      'analyze',
      file,
      '--frame-interval',
      1,
      '--set',
      'shells=3',
    ]);
    expect(code, stderr).toBe(0);
    peaks.push(Number(stderr.trim().split('\n').at(-1)));
  }
  // In kB. The longer file is 80 MB larger.
  expect(peaks[1] - peaks[0]).toBeLessThan(40_000);
});

it('fit takes a resolution file, and gives a line shape in the file’s unit without q', async () => {
  const [sample, resolution] = Object.entries(waterTables()).map(([name, text]) => {
    const file = join(scratchFolder(), `${name}.dat`);
    writeFileSync(file, text);
    return file;
  });
  const choices = sets({
    fitShape: 'lorentzian',
    fitElastic: true,
    fitCentre: true,
    fitSlope: true,
    timeScale: 3,
  });
  const [{ curves, warnings }] = await gelscopeJson(
    'fit',
    sample,
    '--resolution-file',
    resolution,
    '--range',
    '-0.2:0.4',
    ...choices,
  );
  expect(curves).toMatchObject([
    {
      halfWidth: expect.closeTo(0.03, 5),
      elasticFraction: expect.closeTo(0.1, 4),
      centre: expect.closeTo(0, 6),
    },
  ]);
  expect(warnings).toEqual(['The range left out 200 of 501 points.']);
});

it('fit converts the file’s units, and asks for those it lacks', async () => {
  const file = join(scratchFolder(), 'sample.txt');
  // With a unit of length of 0.5 nm and of time of 20 ps.
  const curves = syntheticCurves({ v: 3 }).map((curve) => ({
    ...curve,
    q: curve.q / 5,
    x: curve.x.map((omega) => (658.2119569 * omega) / 20),
  }));
  writeFileSync(file, asTable(curves));
  await expectRefusal(['fit', file], /Give --energy-unit.*Give --q-unit/);
  const [{ parameters, fittedLink }] = await gelscopeJson(
    'fit',
    file,
    '--free',
    'v',
    '--energy-unit',
    'ueV',
    '--q-unit',
    '1/A',
    ...sets({ lengthScale: 0.5, timeScale: 20, fitBackground: true }),
  );
  expectNear(parameters[0].value, 3, 3 * parameters[0].error);
  expect(fittedLink).toContain(`v=${parameters[0].value}`);
});

it.each([
  [['analyze', TRAJECTORY, '--frame-interval', 1, '--window', 100], /needs 101 frames, and the run has 80/],
  [['analyze', TRAJECTORY, '--frame-interval', 1, '--q-index', '1,2'], /three whole numbers/],
  [['analyze', TRAJECTORY, '--frame-interval', 1, '--out', TRAJECTORY], /also the input/],
  [['fit', TRAJECTORY, '--free', 'box'], /“box” cannot be fitted/],
  [['export', 'job', 'tests'], /not empty/],
  [['export', 'job', 'unused', '--set', 'coupled=true', '--set', 'v=9'], /cannot follow v/],
])('refuses %j in one line', (args, cause) => expectRefusal(args, cause));
