import { unit } from 'mathjs';
import { describe, expect, it } from 'vitest';
import { energyUnitIn, timeUnitIn, waveUnitIn } from '../../src/formats/measured/unit-names';
import {
  ENERGY_UNITS,
  TIME_UNITS,
  toFrequency,
  toTime,
  toWaveNumber,
  WAVE_UNITS,
} from '../../src/formats/measured/units';
import { expectNear } from '../support/checks';
import {
  asked,
  blocks,
  CURVES,
  curvesOf,
  lines,
  long,
  QS,
  read,
  rowsOf,
  wide,
  WITHOUT_Q,
} from '../support/measured';

const rounded = (value) => value.toFixed(2);

describe('q in a heading', () => {
  it.each([
    (q, n) => `Q${n + 1} (${q} A-1)`,
    (q, n) => `Q${n + 1} = ${q}`,
    (q, n) => `S_${n + 1}, 5.1A, Q=${q}`,
    (q) => `lambda=6.27 A q ${q}`,
    (q) => `T=300 Q=${q}±0.05`,
    (q) => `dq=0.1 q=${q}`,
    (q) => `run26176_q${String(q).replace('.', 'p')}`,
    (q) => `PEG_1.05meV_${q}A-1`,
    (q) => `Q=${rounded(q - 0.05)}-${rounded(q + 0.05)} 1/A`,
    (q) => `${rounded(q - 0.05)} < Q < ${rounded(q + 0.05)}`,
    (q) => `Q=[${rounded(q - 0.05)}, ${rounded(q + 0.05)}]`,
    (q) => `S ${rounded(q - 0.05)} to ${rounded(q + 0.05)} Å⁻¹`,
  ])('is found in form %#', async (heading) =>
    expect(curvesOf(await read(wide(heading))), heading(0.3, 0)).toEqual(CURVES),
  );

  it.each([
    (_, n) => `Q${n + 1}`,
    (_, n) => `Q${n + 1} (1/A)`,
    (_, n) => `Q${n + 1} T=300`,
    (_, n) => `Q${2 * n + 1}-${2 * n + 2}`,
    (_, n) => `gel_${5.1 + n}A`,
    (_, n) => `${532.5 + n} nm`,
    (_, n) => `${n + 1}`,
    (_, n) => `${250.5 + n}`,
    (q) => `Qmax=${q} 1/A`,
    (q) => `ki = ${q} A-1`,
    (q) => `q_${q}_0.9`,
  ])('is not made of another number, in form %#', async (heading) => {
    const found = await read(wide(heading));
    expect([curvesOf(found), asked(found)[0]], heading(0.3, 0)).toEqual([WITHOUT_Q, 'q']);
  });

  it('is not one of several in a title', async () => {
    for (const title of [
      '# q = 0.3, 0.5',
      '# q = 0.3\n# q = 0.5',
      '# Q resolution 0.02 1/A',
      '# k = 1.5',
      '# axis: |Q|,0.25,0.35,0.0',
      '# summed over q = 0.3, 0.5',
    ])
      expect(curvesOf(await read(`${title}\n${lines(rowsOf(CURVES[0]))}`)), title).toEqual([WITHOUT_Q[0]]);
  });
});

describe('units', () => {
  it.each([
    ['IRIS run 26176, reduced with Mantid', undefined, undefined],
    ['data were reduced', undefined, undefined],
    ['PG002, resolution 17.5 ueV, energy in meV, Q in 1/A', 'meV', '1/Å'],
    ['resolution 17.5 ueV, Ei = 3.2 meV, ki = 1.2 1/A', undefined, undefined],
    ['Incident energy (meV): 3.2', undefined, undefined],
    ['Energy resolution in ueV', undefined, undefined],
    ['energy in meV\n# energy in ueV', undefined, undefined],
    ['intensity in 1/cm, E [µeV], q [nm^-1]', 'µeV', '1/nm'],
    ['energy in reduced units, q in reduced units', 'reduced', 'reduced'],
  ])('in the text %j are %s and %s', async (text, energyUnit, qUnit) => {
    const found = await read(`# ${text}\n# X , Y , E\n${blocks((q) => q, ',')}`);
    expect([found.energyUnit, found.qUnit, found.quantity]).toEqual([energyUnit, qUnit, 'spectrum']);
  });

  it.each([
    ['frequency (THz)', 'THz'],
    ['Brillouin shift / GHz', 'GHz'],
    ['wavenumber (cm-1)', 'cm⁻¹'],
    ['E (eV)', 'eV'],
    ['omega (rad/fs)', 'rad/fs'],
    ['energy (reduced)', 'reduced'],
    ['energy_ueV', 'µeV'],
    ['E (micro eV)', 'µeV'],
    ['E (keV)', undefined],
    ['E (neV)', undefined],
    ['E (10^-3 eV)', undefined],
    ['omega (rad THz)', undefined],
  ])('in the heading %s are %s', async (heading, energyUnit) => {
    const found = await read(long(`q,${heading},S (1/meV),err`));
    expect([curvesOf(found), found.energyUnit]).toEqual([CURVES, energyUnit]);
  });

  it.each([
    'reduced using Mantid',
    'resolution 17.5 ueV',
    'Energy resolution 17.5ueV',
    'Temperature 300 K',
    'Q bin 1 (Q = 0.3)',
  ])('are not in %j, though it has a word for each column', async (text) => {
    const { energyUnit, curves } = await read(`# ${text}\n${lines(rowsOf(CURVES[0]), ' ')}`);
    expect([energyUnit, curves.map(({ error }) => error)]).toEqual([undefined, [CURVES[0].error]]);
  });

  it('can all be typed as they are shown, and in ASCII', () => {
    for (const [units, find] of [
      [ENERGY_UNITS, energyUnitIn],
      [TIME_UNITS, timeUnitIn],
      [WAVE_UNITS, waveUnitIn],
    ])
      for (const name of Object.keys(units))
        expect([name, name.replace('µ', 'u').replace('Å', 'A').replace('⁻¹', '-1')].map(find)).toEqual([
          name,
          name,
        ]);
  });

  it('convert as mathjs does', () => {
    const scales = { lengthScale: 0.7, timeScale: 30 };
    const inElectronVolts = (name) => toFrequency(1, name, scales) / toFrequency(1, 'eV', scales);
    const planck = unit(6.62607015e-34, 'J s');
    for (const [name, frequency] of [
      ['THz', '1 THz'],
      ['GHz', '1 GHz'],
      ['cm⁻¹', '29.9792458 GHz'],
      ['rad/fs', `${500 / Math.PI} THz`],
    ])
      expectNear(inElectronVolts(name) / planck.multiply(unit(frequency)).toNumber('eV'), 1, 1e-7);
    for (const name of ['fs', 'ps', 'ns', 'µs', 'ms', 's'])
      expectNear(toTime(30, name, scales) / unit(1, name.replace('µ', 'u')).toNumber('ps'), 1, 1e-12);
    for (const name of ['µm', 'cm', 'm'])
      expectNear(
        toWaveNumber(1, `1/${name}`, scales) / unit(0.7, 'nm').toNumber(name.replace('µ', 'u')),
        1,
        1e-12,
      );
  });

  it('that the user gives against the file are used, with a note', async () => {
    const { energyUnit, notes } = await read(long('q,E (THz),S,err'), { energyUnit: 'meV' });
    expect([energyUnit, notes]).toEqual(['meV', [expect.stringMatching(/states the unit THz.*meV/)]]);
  });
});

describe('decays', () => {
  const TIMES = [0.1, 1, 10, 100, 1000];
  const G1 = [1, 0.75, 0.5, 0.25, 0.125];
  const decays = (value = (g) => g) =>
    QS.map((q) => ({ q, x: TIMES, intensity: G1.map(value), error: G1.map(() => 1e-4) }));

  it.each([
    [long('q (1/A),time (ns),Iqt,error', ',', decays()), 'ns'],
    [long('Q,Fourier time / ps,"S(q,t)/S(q)",dS', ',', decays()), 'ps'],
    [long('q,tau,g1,err', ',', decays()), undefined],
    [long('q t[us] F(q,t) dF\n', ' ', decays()), 'µs'],
    [long('q,t,I,E\n1/um,s,,', ',', decays()), 's'],
    [`# I(Q,t), time in ns\n# X , Y , E\n${blocks((q) => q, ',', decays())}`, 'ns'],
    [`# tau (ms) g1 err\n${blocks((q) => `# q = ${q} 1/um`, ' ', decays())}`, 'ms'],
  ])('are told from spectra (%#)', async (content, timeUnit) => {
    const found = await read(content);
    expect([found.quantity, found.timeUnit, curvesOf(found)]).toEqual(['decay', timeUnit, decays()]);
    expect(asked(found).filter((key) => key !== 'qUnit')).toEqual(timeUnit ? [] : ['timeUnit']);
  });

  it('stay decays when a unit of energy is given, and are chosen by a unit of time where nothing says', async () => {
    const named = await read(long('q,time (ns),Iqt,error', ',', decays()), { energyUnit: 'reduced' });
    expect(named).toMatchObject({
      quantity: 'decay',
      energyUnit: undefined,
      notes: [expect.stringMatching(/not a spectrum/)],
    });
    const unnamed = blocks((q) => q, ',', decays());
    expect((await read(unnamed)).notes.at(-1)).toMatch(/may be decays/);
    expect(await read(unnamed, { timeUnit: 'ns' })).toMatchObject({ quantity: 'decay', timeUnit: 'ns' });
  });

  it.each([
    ['g2', (g) => 1 + g * g],
    ['g2(t) - 1', (g) => g * g],
    ['g₂−1', (g) => g * g],
    ['g2', (g) => g * g],
  ])('headed %s are turned into g1', async (heading, value) => {
    for (const content of [
      long(`q,lag (s),${heading},err`, ',', decays(value)),
      `lag (s),${heading},err\n${blocks((q) => `# q = ${q}`, ',', decays(value))}`,
    ]) {
      const { curves, notes } = await read(content);
      expect([curves.map(({ intensity }) => intensity), notes]).toEqual([
        [G1, G1, G1],
        [expect.stringMatching(/Siegert/)],
      ]);
      curves[2].error.forEach((error, n) => expectNear((2 * G1[n] * error) / 1e-4, 1, 0.01));
    }
  });

  it('are not made of a temperature, a counting time or a time of flight', async () => {
    const extra = (heading) => long(`q,E,S,err,${heading}`).replace(/(\d)\n/g, '$1,300\n');
    for (const heading of ['T', 'T (K)', 'time (s)'])
      expect(await read(extra(heading))).toMatchObject({ quantity: 'spectrum', curves: CURVES });
    for (const heading of ['time of flight (us)', 'Q (1/A)'])
      expect(asked(await read(`${heading},I,err\n${lines(rowsOf(CURVES[0]))}`))).toEqual(['columns']);
  });
});

describe('columns that need converting', () => {
  it.each([
    ['variance', (error) => error ** 2],
    ['error (%)', (error, intensity) => (100 * error) / intensity],
    ['rel. error', (error, intensity) => error / intensity],
    ['dI/I', (error, intensity) => error / intensity],
  ])('turns %s into standard errors', async (heading, written) => {
    const [{ intensity, error }] = CURVES;
    const { curves } = await read(
      long(`q,E,S,${heading}`, ',', [
        { ...CURVES[0], error: error.map((value, n) => written(value, intensity[n])) },
      ]),
    );
    curves[0].error.forEach((value, n) => expectNear(value, error[n], 1e-12));
  });

  it('takes the middle of two edges', async () => {
    const rows = rowsOf(CURVES[0]).map(([x, ...rest]) => [x - 0.125, x + 0.125, ...rest]);
    expect(curvesOf(await read(`E_min (meV),E_max (meV),S,err\n${lines(rows)}`))).toEqual([WITHOUT_Q[0]]);
  });
});
