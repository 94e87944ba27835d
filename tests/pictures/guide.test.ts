// Follows the guide's worked paths in the page, and saves the pictures that the guide and the README show.
import { expect, it } from 'vitest';
import { button, choose, field, goTo, panel, type } from '../support/browser';
import { setUpSite } from '../support/site';

const site = setUpSite();
const PATIENCE = { timeout: 600_000, interval: 500 };

async function savePicture(page, name) {
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.activeElement.blur());
  // Plots are redrawn a moment after their data arrive.
  await page.waitForTimeout(3000);
  await page.screenshot({ path: `docs/${name}.png` });
}

async function stepOf(page) {
  return Number(/Step\s+([\d,]+)/.exec(await panel(page, 'Simulation').innerText())?.[1].replaceAll(',', ''));
}

it('explore and share', PATIENCE, async () => {
  const page = await site.open('');
  const readout = () => panel(page, 'Simulation').innerText();
  await expect.poll(() => stepOf(page), PATIENCE).toBeGreaterThan(120_000);
  expect(await readout()).toMatch(/State\s+Gel/);
  await savePicture(page, 'screenshot');

  await type(field(page, 'A–B link advantage'), '0');
  await type(field(page, 'Like-link advantage'), '0');
  await expect.poll(readout, PATIENCE).not.toMatch(/State\s+Gel/);
  const melted = await stepOf(page);
  await expect.poll(() => stepOf(page), PATIENCE).toBeGreaterThan(melted + 50_000);
  await savePicture(page, 'pictures/melted');
  await button(page, 'Share').click();
  await page.getByRole('dialog', { name: 'Share' }).waitFor();
  expect(page.url()).toContain('epsilon=0');
});

it('run a study', PATIENCE, async () => {
  const page = await site.open('');
  await goTo(page, 'Study');
  await button(page, 'Run the study').click();
  await button(page, 'Measure twice as long').waitFor(PATIENCE);
  await choose(page, 'Spectra');
  await choose(page, 'Correlations');
  await savePicture(page, 'pictures/study');
  await goTo(page, 'Compare');
  await expect.poll(() => panel(page, 'Decay in time').innerText()).toMatch(/Chain model[^]*Linked run/);
  await savePicture(page, 'pictures/compare');
});

it('fit your data', PATIENCE, async () => {
  const page = await site.open('');
  await goTo(page, 'Your data');
  await button(page, 'Fit a simulated example').click();
  await expect.poll(() => page.locator('main').innerText(), PATIENCE).toMatch(/educed χ²/);
  await savePicture(page, 'pictures/fit');
});
