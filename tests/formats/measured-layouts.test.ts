import { describe, expect, it } from 'vitest';
import {
  ANGLES,
  asked,
  blocks,
  CURVES,
  curvesOf,
  cut,
  daveAscii,
  illBlocks,
  inx,
  lines,
  long,
  matrix,
  QS,
  read,
  rowsOf,
  wide,
  WITHOUT_ERRORS,
  WITHOUT_Q,
  X,
} from '../support/measured';

const NAMES = '# Energy(meV) Intensity Error';
const MANTID = '# X , Y , E Distribution=true\n';
const shifted = CURVES.map((curve, n) => ({ ...curve, x: X.map((x) => x + n / 64) }));
const upright = (corner, separator = ' ') =>
  lines(
    [[corner, ...QS], ...X.map((x, row) => [x, ...CURVES.map(({ intensity }) => intensity[row])])],
    separator,
  );

describe('files that state everything', () => {
  it.each([
    ['blocks under comments', blocks((q) => `# q = ${q} 1/A\n${NAMES}`), 'blocks'],
    ['blocks with names only once', `${NAMES}\n${blocks((q) => `\n\n# Q=${q} Å⁻¹`)}`, 'blocks'],
    ['blocks under plain text', blocks((q) => `Q (1/A),${q},\nE (meV),S,dS`, ','), 'blocks'],
    ['blocks under a bare q', `E/meV\tS\terr\n${blocks((q) => `${q} A-1`, '\t')}`, 'blocks'],
    [
      'blocks with units in a preamble',
      `% Q from 0.3 to 0.7, energy in meV, Q in 1/A\n${blocks((q, n) => `% Spectrum ${n}, T = 300 K, ki = 1.2 1/A\n% q: ${q}`)}`,
      'blocks',
    ],
    ['the ILL’s blocks', illBlocks, 'blocks'],
    ['DAVE ASCII', daveAscii(), 'dave-ascii'],
    [
      'a long table in blocks',
      `# q(1/A) E(meV) S err\n${CURVES.map((curve, n) => long(`# spectrum ${n}`, ' ', [curve])).join('\n')}`,
      'table',
    ],
    ['headings with blanks', long('# Q (1/A)  Energy transfer (meV)  Intensity  Error', ' '), 'table'],
    ['headings with slashes', long('# columns: Q / A^-1 E / meV S err', ' '), 'table'],
    ['units in a title', long('Energy transfer in meV; Q in inverse Angstroms\nq,E,S,err'), 'table'],
    [
      'an MSlice slice',
      long(
        '# MSlice Slice of workspace "a"\n# ($|Q|$ ($\\mathrm{\\AA}^{-1}$)) (Energy Transfer (meV)) (Signal) (Error)',
        ' ',
      ),
      'mslice',
    ],
    ['Mantid with a line of units', `# units: meV, 1/A\n${MANTID}${blocks((q) => q, ',')}`, 'mantid'],
    ['blocks that count their rows', `${NAMES}\n${blocks((q) => `# q = ${q} 1/A\n5`)}`, 'blocks'],
    ['q on a line above the names', `,${QS.map((q) => `Q=${q} 1/A,`).join()}\n${wide(() => 'S')}`, 'table'],
    [
      'q on a line under the units',
      wide(() => 'S', 'Energy').replace('\n', `\nmeV,,,,,,\n,${QS.map((q) => `${q} A-1,`).join()}\n`),
      'table',
    ],
    ['q listed in a title', `# q (1/A) = ${QS.join(', ')}\n${wide((_, n) => `S${n}`)}`, 'table'],
  ])('reads %s', async (_name, content, format) => {
    const found = await read(content);
    expect(curvesOf(found)).toEqual(CURVES);
    expect(found).toMatchObject({ format, energyUnit: 'meV', qUnit: '1/Å', qQuestion: undefined });
  });

  it('keeps blocks with their own energies apart, with or without anything between them', async () => {
    expect(curvesOf(await read(blocks((q) => `# q = ${q}\n${NAMES}`, ' ', shifted)))).toEqual(shifted);
    for (const content of [
      blocks(() => '', ' ', shifted),
      blocks(() => NAMES, ' ', shifted),
      lines(shifted.flatMap(rowsOf)),
    ]) {
      expect(asked(await read(content))).toContain('q');
      expect(curvesOf(await read(content, { q: QS }))).toEqual(shifted);
    }
  });

  it('passes over settings above two columns', async () => {
    const { curves, notes } = await read(
      `mass 3.2\nrun 7\nheight 2.5\n${lines(
        rowsOf(CURVES[0]).map((row) => row.slice(0, 2)),
        ' ',
      )}`,
    );
    expect([curves[0].x, curves[0].q, notes.join()]).toEqual([
      X,
      undefined,
      expect.not.stringContaining('left out'),
    ]);
  });

  it('does not part a table at a comment or an empty line', async () => {
    const content = lines(rowsOf(CURVES[0])).replace('\n0,', '\n\n# the elastic line\n0,');
    expect(curvesOf(await read(content))).toEqual([WITHOUT_Q[0]]);
    expect(curvesOf(await read(CURVES.map((curve) => long('', ' ', [curve])).join('')))).toEqual(CURVES);
  });

  it('says when one q has several sweeps', async () => {
    const { notes } = await read(
      long(
        'q,E,S,err',
        ',',
        shifted.map((curve) => ({ ...curve, q: 0.3 })),
      ),
    );
    expect(notes).toEqual([expect.stringMatching(/several sweeps/)]);
  });
});

describe('Mantid', () => {
  it.each([',', '\t', ' ', ';', ':'])('finds q among a head’s numbers, between %j', async (separator) => {
    const heading = `# X ${separator} Y ${separator} E Distribution=true\n`;
    for (const head of [
      (q) => [q],
      (q, n) => [n + 1, q],
      (q, n) => [n + 1, q, ANGLES[n]],
      (q, n) => [ANGLES[n], q, n + 1],
      (q, n) => [q, ANGLES[n]],
    ]) {
      const content = heading + blocks((q, n) => head(q, n).join(` ${separator} `), separator);
      expect(curvesOf(await read(content)), content).toEqual(CURVES);
    }
  });

  it('finds heads after a spreadsheet has saved them, and without a heading', async () => {
    for (const content of [
      MANTID + blocks((q, n) => `${n + 1},${q},`, ','),
      MANTID + blocks((q, n) => `${n + 1},${q},${ANGLES[n]}`, ','),
      blocks((q, n) => `${n + 1} , ${q}`, ','),
    ])
      expect(curvesOf(await read(content)), content).toEqual(CURVES);
  });

  it('passes over logs and DX, and reads one spectrum with no head', async () => {
    const rows = lines(rowsOf(CURVES[0]).map((row) => [...row, 0.01]));
    const heading = 'temperature,300,K\nEi,3.2,meV\n\n# X , Y , E , DX Distribution=false\n';
    for (const head of ['\n', '7\n']) {
      const found = await read(heading + head + rows);
      expect([curvesOf(found), asked(found)]).toEqual([[WITHOUT_Q[0]], ['q', 'energyUnit', 'qUnit']]);
    }
  });

  it('takes the middles of a histogram’s bins', async () => {
    const content = CURVES.map(
      (curve) => `${blocks((q) => q, ',', [{ ...curve, x: X.map((x) => x - 0.125) }])}0.625\n`,
    ).join('');
    expect(curvesOf(await read(content))).toEqual(CURVES);
    expect(curvesOf(await read(content.split('\n0.55')[0].replace('0.3\n', '')))).toEqual([WITHOUT_Q[0]]);
  });

  it('counts rows whose X cannot be read', async () => {
    const { notes } = await read(MANTID + blocks((q) => q, ',').replaceAll('-0.25,', '(0.25),'));
    expect(notes).toContain('3 rows whose X is not a number were left out, the first on line 4.');
  });

  it('takes large heads for q only in a unit that allows them', async () => {
    const content = MANTID + blocks((_, n) => ANGLES[n], ',');
    expect(asked(await read(content, { qUnit: '1/Å' }))).toContain('q');
    expect((await read(content, { qUnit: '1/nm' })).curves.map(({ q }) => q)).toEqual(ANGLES);
  });
});

describe('angles', () => {
  it.each([
    ['Mantid', MANTID + blocks((_, n) => ANGLES[n], ',')],
    ['Mantid with numbers', MANTID + blocks((_, n) => `${n + 1} , ${ANGLES[n]}`, ',')],
    ['DAVE ASCII', daveAscii('Two Theta', 'degrees', ANGLES)],
    ['INX', inx(ANGLES)],
    ['blocks', blocks((_, n) => `# 2theta = ${ANGLES[n]} deg\n${NAMES}`)],
    ['a wide table', wide((_, n) => `${ANGLES[n]}°`)],
    ['bare headings', wide((_, n) => ANGLES[n])],
    [
      'a long table',
      long(
        '2theta (deg),E (meV),S,err',
        ',',
        CURVES.map((curve, n) => ({ ...curve, q: ANGLES[n] })),
      ),
    ],
  ])('of %s are never q, until a wavelength turns them into it', async (_name, content) => {
    const found = await read(content);
    expect([curvesOf(found), found.angles, asked(found)[0]]).toEqual([WITHOUT_Q, ANGLES, 'q']);
    const { curves, qUnit, notes } = await read(content, { wavelength: 6.8 });
    curves.forEach(({ q }, n) => expect(q).toBeCloseTo(QS[n], 2));
    expect([qUnit, notes.at(-1)]).toEqual(['1/Å', expect.stringMatching(/elastic/)]);
  });

  it('names data whose q changes along a spectrum, and takes one q for each', async () => {
    const content = `q (1/A),E (meV),S,err\n${lines(CURVES.flatMap((curve) => rowsOf(curve).map((row) => [curve.q + row[0] / 10, ...row])))}`;
    expect((await read(content)).qQuestion).toMatch(/constant-angle.*binned.*0.3, 0.55, 0.7/);
    expect(curvesOf(await read(content, { q: QS }))).toEqual(CURVES);
  });
});

describe('INX and MSlice', () => {
  it('asks what INX’s values are, and reads its fixed widths and channel numbers', async () => {
    expect((await read(inx())).qQuestion).toMatch(/0.3, 0.55, 0.7, are q or scattering angles.*6.395 Å/);
    expect(curvesOf(await read(inx().replace(/^(?=[-0])/gm, '7 '), { q: QS }))).toEqual(CURVES);
    const { curves } = await read(
      inx().replace('-0.5 1.5 0.11', '-0.5-1.5e-01 0.11').replace('4.25 0.21', '0.0e+00-1.0e+00'),
    );
    expect(curves[0].intensity).toEqual([-0.15, 9.5, 4.5, 1.25]);
  });

  it('takes a cut’s q from its integration axis', async () => {
    expect(curvesOf(await read(cut(CURVES[1]).replaceAll(' ', '\xa0')))).toEqual([CURVES[1]]);
    expect(await read(cut(CURVES[1]))).toMatchObject({
      format: 'mslice',
      curves: [CURVES[1]],
      energyUnit: 'meV',
      qUnit: '1/Å',
    });
    expect(await read(cut(CURVES[1], '2Theta,30,40,0', 'cm$^{-1}$'))).toMatchObject({
      curves: [WITHOUT_Q[1]],
      energyUnit: 'cm⁻¹',
      angles: [35],
    });
  });
});

describe('matrices', () => {
  it.each([
    ['MDANSE’s', `# 1st column: q (1/nm)\n# 1st row: omega (rad/ps)\n\n${matrix([0])}`],
    ['one with energies down', `# 1st column: omega (rad/ps)\n# 1st row: q (1/nm)\n${upright(0)}`],
    ['one labelled in its corner', matrix(['q (1/nm) \\ omega (rad/ps)'], ',')],
    ['one labelled the other way', upright('omega (rad/ps) \\ q (1/nm)', ',')],
  ])('reads %s with its units', async (_name, content) => {
    const found = await read(content);
    expect([curvesOf(found), found.energyUnit, found.qUnit]).toEqual([WITHOUT_ERRORS, 'rad/ps', '1/nm']);
  });

  it.each([
    matrix([0]),
    matrix([5]),
    matrix([]),
    matrix(['nan']),
    matrix([''], ','),
    upright(0),
    upright(''),
    upright('Q'),
  ])('tells unlabelled axes apart by the sign of the energies, with a note (%#)', async (content) => {
    const found = await read(content);
    expect(curvesOf(found)).toEqual(WITHOUT_ERRORS);
    expect(found.notes[0]).toMatch(/taken for/);
  });
});

describe('a damaged first row', () => {
  const rest = CURVES.map(({ q, x, intensity, error }) => ({
    q,
    x: x.slice(1),
    intensity: intensity.slice(1),
    error: error.slice(1),
  }));

  it.each(['', 'about -0.5', '<-0.5', '-0.5?'])(
    'does not become the headings when its energy is %j',
    async (cell) => {
      const found = await read(wide((q) => `Q=${q} 1/A`).replace('\n-0.5', `\n${cell}`));
      expect([curvesOf(found), asked(found), found.notes]).toEqual([
        rest,
        [],
        [expect.stringMatching(/^Line 2 was left out/)],
      ]);
    },
  );

  it('does not become values of q', async () => {
    for (const header of ['', 'E,S,err\n'])
      expect(curvesOf(await read(header + lines(rowsOf(CURVES[0])).replace('-0.5', '')))).toEqual([
        { ...rest[0], q: undefined },
      ]);
    const { curves } = await read(
      upright('E (meV)', ',')
        .replace(QS.join(), 'a,b,c')
        .replace('\n-0.5,1.5,1.625,1.75', '\n,3.501,3.602,3.703'),
    );
    expect(curves.map(({ q }) => q)).toEqual([undefined, undefined, undefined]);
  });
});

it.each([
  [
    'blocks in two units',
    blocks((q, n) => `# q = ${q}\n# E(${n ? 'ueV' : 'meV'}) S err`),
    /line 10 is in µeV, but an earlier one is in meV/,
  ],
  ['a cut INX file', inx().slice(0, -30), /promises 8 more lines.*cut short/],
  [
    'an INX file that promises too much',
    inx().replace('8    1    2    0    0    0    0    5', '900000003 1 2 0 0 0 0 900000000'),
    /cut short/,
  ],
  ['blocks at one energy each', blocks((_, n) => `# E = ${n / 10} meV`), /each at one energy/],
  [
    'negative numbers in brackets',
    wide((q) => `q=${q}`).replace(/^-([\d.]+)/gm, '($1)'),
    /Line 2: “\(0.5\)” is not a number/,
  ],
  ['a cut along q', cut(CURVES[0]).replace('DeltaE', '|Q|'), /runs along \|Q\|/],
  [
    'DAVE grouped by energy',
    daveAscii('Energy', 'meV').replace('Energy / meV', 'Q / A-1'),
    /grouped by energy/,
  ],
])('refuses %s by name', (_name, content, cause) => expect(read(content)).rejects.toThrow(cause));

it('says when DAVE ASCII is cut short', async () => {
  expect((await read(daveAscii().split('#Group Number: 3')[0])).notes).toEqual([
    expect.stringMatching(/promises 3 groups but has 2/),
  ]);
});
