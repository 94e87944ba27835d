import { expect, it } from 'vitest';
import { createSettings } from '../../src/settings/validate';
import { theoryAtPoints } from '../../src/theory/points';
import {
  button,
  drag,
  field,
  panel,
  readout,
  slider,
  SMALL_AND_FAST,
  SMALL_SYSTEM,
  traces,
  type,
} from '../support/browser';
import { largest } from '../support/checks';
import { setUpSite } from '../support/site';

const site = setUpSite();
const FLAT = `${SMALL_SYSTEM}&display=heatmap&box3d=false`;
const corner = async (page) => (await traces(page, 'Theory'))[0].values[0];
const cornerAt = (values) => theoryAtPoints(createSettings(values), [[0.01, 0.001]]).points[0].S.AA;

it('opens a released link on the theory beside a simulation that gels, and says that they are apart', async () => {
  const page = await site.open(`format=1&display=heatmap&${SMALL_AND_FAST}`);
  await page.getByText('The halves are not coupled').waitFor();
  await expect.poll(() => corner(page)).toBeCloseTo(cornerAt({}), 9);
  await expect.poll(async () => (await traces(page, 'Links'))[0].values.at(-1)).toBeGreaterThan(20);
  await expect.poll(() => readout(page, 'Gel point')).toBeGreaterThan(0);
  await expect.poll(async () => Math.abs((await readout(page, 'Temperature')) - 1)).toBeLessThan(0.1);
  for (const name of ['Line shape', 'Decay in time']) {
    const names = async () => (await traces(page, name)).map((line) => line.name);
    await expect.poll(names).toEqual(['Bare', 'Cross-linked', 'Chain model', 'Simulation']);
    // The curves gain points as the run grows.
    const fewestPoints = async () =>
      Math.min(...(await traces(page, name)).map(({ values }) => values.filter(Number.isFinite).length));
    await expect.poll(fewestPoints).toBeGreaterThan(10);
  }
  expect(await page.locator('main').evaluate((main) => main.scrollHeight - main.clientHeight)).toBe(0);
});

it('a dragged slider ends on its newest value, with the axes still and one history entry', async () => {
  const page = await site.open(`${SMALL_SYSTEM}&box3d=false`);
  await expect.poll(() => corner(page)).toBeCloseTo(cornerAt({}), 9);
  const axis = () =>
    panel(page, 'Theory')
      .locator('.js-plotly-plot')
      .evaluate((plot) => plot.layout.scene.zaxis.range);
  const [before, entries] = [await axis(), await page.evaluate(() => history.length)];
  let v;
  await drag(page, 'Repulsion', [0.8, 0.9], async () => {
    v = Number(await field(page, 'Repulsion').inputValue());
    await expect.poll(() => corner(page)).toBeCloseTo(cornerAt({ v }), 9);
    expect(await axis()).toEqual(before);
  });
  expect(v).toBeGreaterThan(15);
  await expect.poll(() => page.url()).toContain(`&v=${v}&`);
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
  await page.goBack();
  await expect.poll(() => field(page, 'Repulsion').inputValue()).toBe('2');
  await page.goForward();
  await expect.poll(() => corner(page)).toBeCloseTo(cornerAt({ v }), 9);
});

/** Runs in the page. */
async function pixelsOf(picture) {
  const image = Object.assign(new Image(), { src: picture.href.baseVal });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return [...context.getImageData(0, 0, image.width, image.height).data];
}

it.each([
  ['AA', 'Repulsion', [0.68, 0.74]],
  ['AB', 'Linker noise', [0.6, 0.8]],
])(
  'under a held slider, the heatmap of %s is the picture that plotly would draw',
  async (pair, name, positions) => {
    const page = await site.open(`${FLAT}&pair=${pair}`);
    const picture = panel(page, 'Theory').locator('.heatmaplayer image');
    const values = async () => (await traces(page, 'Theory'))[0].values.join();
    await picture.waitFor();
    const gapTo = async (pixels) =>
      largest((await picture.evaluate(pixelsOf)).map((value, n) => value - pixels[n]));
    let held, valuesBefore;
    await drag(page, name, positions.slice(0, 1), async (moveTo) => {
      // The first move adds the ghost, for which plotly draws the whole plot.
      await expect.poll(async () => (await traces(page, 'Theory', true)).length).toBe(1);
      const before = await picture.evaluate(pixelsOf);
      valuesBefore = await values();
      await moveTo(positions[1]);
      await expect.poll(() => gapTo(before)).toBeGreaterThan(5);
      await page.waitForTimeout(500);
      held = await picture.evaluate(pixelsOf);
      expect(await values()).toBe(valuesBefore);
    });
    await expect.poll(values).not.toBe(valuesBefore);
    expect(await gapTo(held)).toBeLessThanOrEqual(1);
    const valuesAfter = await values();
    await slider(page, name).press('ArrowRight');
    await expect.poll(values).not.toBe(valuesAfter);
  },
);

it('a copied link restores the state in a new tab', async () => {
  const context = await site.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
  const page = await site.open(FLAT, context);
  await page.getByRole('combobox', { name: 'Model' }).selectOption('full');
  await type(field(page, 'Linker density'), '2pi/100');
  await slider(page, 'Like-link advantage').press('Home');
  await expect.poll(() => page.url()).toContain('rho0=0.0628');
  await button(page, 'Share').click();
  await button(page, 'Copy link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.close();
  const restored = await site.open(link.split('#')[1], context);
  await expect
    .poll(() => corner(restored))
    .toBeCloseTo(cornerAt({ model: 'full', rho0: (2 * Math.PI) / 100, muA: -10, muB: -10 }), 9);
  await expect.poll(async () => (await traces(restored, 'Links')).at(-1).values[0]).toBe(66);
});

it('a mangled link loads the rest, with a notice', async () => {
  const page = await site.open(`format=1&v=3&epsilon=lots&<b>x</b>=1&${FLAT}`);
  const notice = await page.getByRole('alert').innerText();
  expect(notice).toContain('epsilon must be a number, not “lots”');
  expect(notice).toContain('“<b>x</b>” is not a setting');
  await expect.poll(() => corner(page)).toBeCloseTo(cornerAt({ v: 3 }), 9);
});

it('explains a collapse, a lack of sites and a bad entry, and draws nothing that it has not computed', async () => {
  const page = await site.open(`v=1.45&${FLAT}`);
  const finite = async () =>
    (await traces(page, 'Theory'))[0].values.filter(Number.isFinite).length / 128 ** 2;
  await page.getByText(/collapses for k < 1.13/).waitFor();
  await expect.poll(finite).toBeCloseTo(1 / 3, 1);
  await type(field(page, 'Linker density'), '0.7');
  await page.getByText(/has no answer with/).waitFor();
  await expect.poll(finite).toBe(0);
  await type(field(page, 'Repulsion'), '-4');
  await page.getByText('Repulsion must be from 0').waitFor();
  expect(await page.locator('body').innerText()).not.toContain('NaN');
});

it('pauses, steps and resets, and the 3D view turns', async () => {
  const page = await site.open(`${SMALL_SYSTEM}&display=heatmap`);
  await expect.poll(() => readout(page, 'Step')).toBeGreaterThan(0);
  await button(page, 'Pause').click();
  await button(page, 'Reset the simulation').click();
  await expect.poll(() => readout(page, 'Step')).toBe(0);
  await button(page, 'Advance 100 steps').click();
  await expect.poll(() => readout(page, 'Step')).toBe(100);
  const box = page.getByRole('application');
  await box.focus();
  const before = await box.screenshot();
  await box.press('ArrowLeft');
  expect((await box.screenshot()).equals(before)).toBe(false);
});

it('refuses an impossible system and keeps the old one; reports a blow-up and recovers', async () => {
  const page = await site.open(`${SMALL_SYSTEM}&view=simulation&box3d=false`);
  await expect.poll(() => readout(page, 'Step')).toBeGreaterThan(3000);
  const reached = await readout(page, 'Step');
  await type(field(page, 'Linkers'), '5000');
  await page.getByText(/do not fit the box/).waitFor();
  await type(field(page, 'Linkers'), '66');
  await page.getByText(/do not fit the box/).waitFor({ state: 'hidden' });
  expect(await readout(page, 'Step')).toBeGreaterThanOrEqual(reached);
  await page.getByText('Force field', { exact: true }).click();
  await type(field(page, 'Time step'), '0.05');
  await page.getByText(/blew up at step .* bond between particles/).waitFor();
  await button(page, /^Reset Time step/).click();
  await expect.poll(() => readout(page, 'Steps/s')).toBeGreaterThan(0);
});
