import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import {
  button,
  downloaded,
  field,
  panel,
  readout,
  SMALL_SYSTEM,
  traces,
  type,
  upload,
} from '../support/browser';
import { expectAllNear } from '../support/checks';
import { gelscopeJson } from '../support/cli';
import { fixture } from '../support/files';
import { setUpSite } from '../support/site';
import { asTable, syntheticCurves, waterTables } from '../support/synthetic';

const site = setUpSite();
const TRAJECTORY = fixture('spectra/small.lammpstrj.gz');
const HOSTILE = '<img src=x onerror=alert(1)>_{1},=cmd.txt';

async function saveFrom(page, menu, item) {
  await button(page, menu).click();
  return downloaded(page, () => button(page, item).click());
}

it('analyses a dropped trajectory as the command line does, and plays it back', async () => {
  const page = await site.open('view=theory&question=linker');
  await panel(page, 'Equations in use').waitFor();
  await page.evaluate((bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0))], 'run.dat'));
    document
      .querySelector('main')
      .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, readFileSync(TRAJECTORY).toString('base64'));
  await button(page, 'Analyse').click();
  await page.getByText(/frame interval is needed/).waitFor();
  await type(page.getByLabel('Time between frames'), '10*0.005');
  await expect.poll(() => page.getByLabel('Time between frames').inputValue()).toBe('0.05');
  await button(page, 'Analyse').click();
  const [{ F }] = await gelscopeJson('analyze', TRAJECTORY, '--frame-interval', 0.05);
  expectAllNear(
    (await traces(page, 'Static structure factor'))[0].values,
    F.AA.map(([value]) => value),
    1e-9,
  );
  expect(await page.getByText(/made with other choices/).count()).toBe(0);
  await page.getByLabel(/^Type 3/).selectOption('none');
  await page.getByText(/made with other choices/).waitFor();
  await button(page, 'Play').click();
  await page.getByText(/Frame ([2-9]|\d\d) of 80/).waitFor();
  await upload(page, 'Choose files…', 'boxless.xyz', '1\nwater\nO 0 0 0\n');
  await page.getByText(/boxless.xyz: .*no box/).waitFor();
  await button(page, 'Compare with the theory').click();
  expect((await traces(page, 'Line shape')).at(-1).name).toBe('Your data');
});

it('asks for a box, takes it from a data file dropped later, and analyses chosen frames in its units', async () => {
  const page = await site.open('view=data&results=motion');
  const frames = Array.from({ length: 60 }, (_, n) => `2\nTime=${n}\n1 ${n / 10} 1 1\n1 2 ${n / 10} 3\n`);
  const data = 'Pair, units = real\n\n2 atoms\n1 atom types\n0 9 xlo xhi\n0 9 ylo yhi\n0 9 zlo zhi\n\n';
  await upload(page, 'Choose files…', 'bare.xyz', frames.join(''));
  await type(page.getByLabel('Edge along x'), '8');
  await expect.poll(() => page.getByLabel('Edge along z').inputValue()).toBe('8');
  await button(page, 'Use this box').click();
  await page.getByText(/box 8 × 8 × 8 · 60 frames/).waitFor();
  await upload(page, 'Choose files…', 'bare.xyz', frames.join(''));
  await upload(page, 'Add a data file…', 'pair.data', `${data}Atoms # atomic\n\n1 1 0 1 1\n2 1 2 0 3\n`);
  await page.getByText(/box 9 × 9 × 9 Å.*60 frames/).waitFor();
  await type(page.getByLabel('First frame'), '11');
  await type(page.getByLabel('Stride'), '2');
  await page.getByText(/made with other choices/).waitFor();
  await button(page, 'Analyse again').click();
  await page.getByText(/· 25 frames/).waitFor();
  await panel(page, 'Mean squared displacement').getByText('t (fs)').first().waitFor();
  expect((await traces(page, 'Mean squared displacement'))[0].values[0]).toBeCloseTo(0.04, 6);
});

it('stops reading a long trajectory when asked', async () => {
  const page = await site.open('view=data');
  await page.getByLabel('Choose files…').evaluate((input) => {
    const atoms = new Blob([
      Array.from({ length: 20_000 }, (_, n) => `A ${n % 9} ${n % 7} ${n % 5}\n`).join(''),
    ]);
    const frames = Array.from({ length: 900 }, (_, n) => [
      `20000\nLattice="9 0 0 0 9 0 0 0 9" Time=${n}\n`,
      atoms,
    ]);
    const chosen = new DataTransfer();
    chosen.items.add(new File(frames.flat(), 'long.xyz'));
    input.files = chosen.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await expect.poll(() => page.getByLabel('Reading frames').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(page, 'Stop').click();
  await expect
    .poll(() => page.workers().filter((worker) => worker.url().includes('data.worker')).length)
    .toBe(0);
  expect(await button(page, 'Analyse').isEnabled()).toBe(true);
});

it('previews a table, asks for its units, fits it and moves the sliders; its name stays text', async () => {
  const page = await site.open('view=data');
  await upload(
    page,
    'Choose files…',
    HOSTILE,
    asTable(syntheticCurves({ v: 3.1, gammaA: 1.7 }, { noise: 0.002 })),
  );
  await page.getByText(/does not give its unit of energy/).waitFor();
  await page.getByRole('heading', { name: HOSTILE, exact: true }).waitFor();
  await page.getByLabel('Unit of energy').selectOption('reduced');
  await page.getByText(/^The file does not give its unit of q/).waitFor();
  await page.getByLabel('Unit of q').selectOption('reduced');
  await button(page, 'Fit these data').click();
  await page.getByLabel('Also fit').selectOption('kappa');
  await button(page, 'Run the fit').click();
  await page.getByText('Linker stiffness is not determined by the data.').waitFor();
  await button(page, 'Move the sliders to the fit').click();
  expect(Number(await field(page, 'Repulsion').inputValue())).toBeCloseTo(3.1, 1);
  const csv = (await saveFrom(page, 'Save Residuals', 'Numbers (CSV)')).toString();
  expect(csv).toMatch(/^# source: fit to <img src=x onerror=alert\(1\)>_\{1\} =cmd.txt/m);
  expect(await page.locator('main img').count()).toBe(0);
});

it('goes from a sample and its resolution to a line shape in five actions, and keeps it across views', async () => {
  const page = await site.open('view=data');
  await page.getByLabel('Choose files…').setInputFiles(
    Object.entries(waterTables()).map(([name, text]) => ({
      name: `water_${name}.dat`,
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    })),
  );
  await button(page, 'Fit a line shape').click();
  await page.getByLabel('Background').selectOption('sloping');
  await page.getByLabel('Range (meV)').fill('0.4');
  await button(page, 'Run the fit').click();
  const shown = async (name) =>
    Number.parseFloat(await page.getByRole('row', { name }).locator('td').textContent());
  expect([await shown('Full width (meV)'), await shown('Elastic share')]).toEqual([
    expect.closeTo(0.06, 4),
    expect.closeTo(0.1, 3),
  ]);
  await page.getByText('The range left out 100 of 501 points.').waitFor();
  await page.evaluate(() => (location.hash = '#view=data'));
  await button(page, 'Fit a line shape').click();
  expect(await shown('Full width (meV)')).toBeCloseTo(0.06, 4);
});

it('saves a surface as PNG, vector SVG and CSV, and the theory as .npz, each with its link', async () => {
  const page = await site.open('view=theory&v=2.5');
  await traces(page, 'Cross-linked');
  const link = `${site.address}#format=1&v=2.5&view=theory`;
  const png = await saveFrom(page, 'Save Cross-linked', 'Picture (PNG)');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.includes(link)]).toEqual([
    'PNG',
    2031,
    true,
  ]);
  expect(png.length).toBeGreaterThan(60_000);
  const svg = (await saveFrom(page, 'Save Cross-linked', 'Vector drawing (SVG)')).toString();
  const parsed = await page.evaluate((text) => {
    const drawing = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      bitmaps: drawing.querySelectorAll('image').length,
      fills: drawing.querySelectorAll('.contourfill path').length,
      notes: drawing.querySelector('desc').textContent,
    };
  }, svg);
  expect(parsed).toMatchObject({ bitmaps: 0, notes: expect.stringContaining(`link: ${link}`) });
  expect(parsed.fills).toBeGreaterThan(20);
  const lines = (await saveFrom(page, 'Save Cross-linked', 'Numbers (CSV)')).toString().trim().split('\n');
  const [{ points }] = await gelscopeJson(
    'theory',
    '--url',
    /link: (.*)/.exec(lines.join('\n'))[1],
    '--at',
    '10,100',
  );
  expectAllNear(lines.at(-1).split(',').map(Number).slice(2), [points[0].S.AA], 1e-12);
  expect(Object.keys(unzipSync(await downloaded(page, () => button(page, /as NumPy/).click())))).toContain(
    'linked.AX.npy',
  );
});

it('exports the running system as a job and as a trajectory, which it reads back', async () => {
  const page = await site.open(`view=simulation&box3d=false&${SMALL_SYSTEM}`);
  await expect.poll(() => readout(page, 'Step')).toBeGreaterThan(3000);
  const job = unzipSync(await saveFrom(page, 'Export', 'Complete LAMMPS job'));
  expect(
    Buffer.from(job['linked.in'])
      .toString()
      .match(/react o/g),
  ).toHaveLength(12);
  expect(Number(/(\d+) bonds/.exec(Buffer.from(job['system.data']))[1])).toBeGreaterThan(16 * 39 + 66);
  await button(page, 'Export').click();
  await button(page, 'LAMMPS trajectory…').click();
  const dump = await downloaded(page, () => button(page, 'Record').click());
  await page.getByRole('link', { name: 'Your data' }).click();
  await upload(page, 'Choose files…', 'own.lammpstrj', dump);
  await type(page.getByLabel('Time between frames'), '0.5');
  await button(page, 'Analyse').click();
  await page.getByText(/772 particles.*100 frames/).waitFor();
});
