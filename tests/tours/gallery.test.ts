import axe from 'axe-core';
import { expect, it } from 'vitest';
import { FIGURE_NUMBERS, headingOf } from '../../src/app/gallery/contents';
import { button, downloaded, field, goTo, traces } from '../support/browser';
import { NO_WEBGL, setUpSite } from '../support/site';

const site = setUpSite(NO_WEBGL);
/** Counted from the paper's captions. Every other figure has one. */
const PANELS = { 1: 2, 6: 3, 7: 6, 8: 3, 11: 3, 12: 6, 14: 2, 15: 2, 16: 2, 18: 6, 19: 6 };

const link = (page, name) => page.getByRole('link', { name, exact: typeof name === 'string' });

it('opens a figure from Presets in one click, at the paper’s parameters, and leaves the sliders alone', async () => {
  const page = await site.open('view=theory&question=linker&v=9');
  await button(page, 'Presets').click();
  await link(page, /^Figure 7\./).click();
  // At v = 9 the peak would be below 0.2.
  await expect.poll(async () => Math.max(...(await traces(page, /S\s?AA/))[0].values)).toBeGreaterThan(0.9);
  await goTo(page, 'Theory');
  expect(await field(page, 'Repulsion').inputValue()).toBe('9');
});

it('draws every figure with its panels, accessibly, and fits a phone', async () => {
  const page = await site.open(
    'view=gallery&figure=1',
    await site.newContext({ viewport: { width: 390, height: 844 } }),
  );
  await page.evaluate(axe.source);
  for (const figure of FIGURE_NUMBERS) {
    await page.getByLabel('Figure', { exact: true }).selectOption(figure);
    await page.getByRole('heading', { name: headingOf(figure) }).waitFor();
    await expect.poll(() => page.locator('main .panel').count()).toBe(PANELS[figure] ?? 1);
    await page.locator('.plot:not(.js-plotly-plot)').first().waitFor({ state: 'detached' });
    expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth), figure).toBe(
      0,
    );
    if (!['3', '8', 'I', '11'].includes(figure)) continue;
    const { violations } = await page.evaluate(() => globalThis.axe.run());
    expect(
      violations.map(({ id }) => id),
      figure,
    ).toEqual([]);
  }
});

it('saves a table with its numbers and their source', async () => {
  const page = await site.open('view=gallery&figure=I');
  const csv = String(await downloaded(page, () => button(page, 'Save the table (CSV)').click()));
  expect(csv).toMatch(/^# source: precomputed study/m);
  expect(csv).toMatch(/^With links,14\.\d+,[\d.]+,14.33,0.23$/m);
});

it('keeps every panel on a small projector, with each linked run over its control', async () => {
  const viewport = { width: 1280, height: 720 };
  const page = await site.open('view=gallery&mode=present', await site.newContext({ viewport }));
  const lefts = {};
  for (const figure of FIGURE_NUMBERS) {
    await page.getByLabel('Figure', { exact: true }).selectOption(figure);
    await page.getByRole('heading', { name: headingOf(figure) }).waitFor();
    const panels = page.locator('main .panel');
    await expect.poll(() => panels.count()).toBe(PANELS[figure] ?? 1);
    const places = await panels.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    expect.soft(Math.max(...places.map(({ bottom }) => bottom)), figure).toBeLessThanOrEqual(viewport.height);
    lefts[figure] = places.map(({ left }) => left);
  }
  expect(lefts[18][3]).toBe(lefts[18][2]);
});

it('gives the precomputed study Dynasor’s spectra with that preset, and takes it on to Compare', async () => {
  const page = await site.open('view=study&precomputed=true&results=slices');
  const sidebar = page.getByRole('complementary', { name: 'Parameters' });
  await sidebar.getByText('300 chains of 40').first().waitFor();
  expect(await sidebar.getByRole('slider').count()).toBe(0);
  expect(await page.getByText('gelscope study').count()).toBe(0);
  await button(page, 'Presets').click();
  await button(page, /Dynasor settings/).click();
  await expect.poll(async () => (await traces(page, 'At ω = 0.628'))[0].x).toHaveLength(50);
  await sidebar.getByText('Repeat it on the command line').click();
  await sidebar.getByText(/gelscope study .*convention=dynasor/).waitFor();
  await goTo(page, 'Compare');
  expect(await page.getByLabel('Data', { exact: true }).inputValue()).toBe('study');
});

it('says when a precomputed study does not load, and tries again', async () => {
  const context = await site.newContext();
  await context.route('**/published-dynasor*', (route) => route.abort());
  const page = await site.open('view=gallery&figure=17', context);
  await page.getByText(/could not be loaded/).waitFor();
  await context.unrouteAll();
  await button(page, 'Try again').click();
  await expect.poll(async () => (await traces(page, 'Wave vectors in each shell'))[0].x).toHaveLength(50);
});
