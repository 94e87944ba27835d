import { expect, it } from 'vitest';
import { PRESETS } from '../../src/settings/presets';
import { button, choose, field, panel, traces, type } from '../support/browser';
import { NO_WEBGL, setUpSite } from '../support/site';

const site = setUpSite(NO_WEBGL);
const names = async (page, title) => (await traces(page, title)).map(({ name }) => name);

it('draws all six spectra, their ratios and their cuts', async () => {
  const page = await site.open('view=theory&display=all');
  await expect.poll(() => page.locator('.js-plotly-plot .hm image').count()).toBe(6);
  await page.getByLabel('Divide by bare').check();
  // At the smallest k and largest ω, interactions change nothing.
  await expect.poll(async () => (await traces(page, /^S.?AA/))[0].values.at(-128)).toBeCloseTo(0, 6);
  await choose(page, 'Cuts');
  expect(await names(page, 'Cut at k = 0.8')).toEqual(['Bare', 'Repulsion only', 'Cross-linked']);
  expect(await panel(page, 'Equations in use').locator('.katex').count()).toBe(4);
});

it('offers the model in which κ matters, where it then does', async () => {
  const page = await site.open('view=theory&display=cuts');
  const peak = async () => (await traces(page, 'Cut at k = 0.8'))[2].values[0];
  const pointLike = await peak();
  await button(page, 'Use extended').click();
  await type(field(page, 'Linker stiffness'), '0.2');
  await expect.poll(async () => Math.abs((await peak()) / pointLike - 1)).toBeGreaterThan(0.02);
  await page.getByText(/Masked for k > 1.26/).waitFor();
});

it('says when a model is out of its range, and overlays the three', async () => {
  const page = await site.open('view=theory&question=overlay&epsilon=-2&muA=-2&muB=-2');
  await page.getByText(/Outside the paper model’s range/).waitFor();
  const [paper, , full] = await traces(page, 'Least stable repulsion');
  expect([paper.values.at(-1), full.values.at(-1)]).toEqual([
    expect.closeTo(1.4891, 4),
    expect.closeTo(0.7174, 4),
  ]);
  await button(page, 'Use the full model').click();
  await page.getByText(/\d+ % join(ing)? A to B/).waitFor();
});

it('moves the sliders when the point on the stability map is dragged', async () => {
  const page = await site.open('view=theory&question=stability');
  await traces(page, 'Where the mixture is stable');
  const area = await page.locator('.plot-area').boundingBox();
  const drawn = await page.locator('.nsewdrag').boundingBox();
  for (const side of ['x', 'y', 'width', 'height'])
    expect(Math.abs(area[side] - drawn[side])).toBeLessThan(1.5);
  await button(page, /^Current point/).hover();
  await page.mouse.down();
  await page.mouse.move(area.x + area.width / 2, area.y + area.height / 2, { steps: 4 });
  await page.mouse.up();
  expect(Number(await field(page, 'Repulsion').inputValue())).toBeCloseTo(1, 1);
  expect(Number(await field(page, 'Linker density').inputValue())).toBeCloseTo(0.1, 2);
  await page.getByText(/is below .* linkers and polymers clump/).waitFor();
});

it('keeps a pin and a sweep in the link', async () => {
  const first = await site.open('view=theory&v=3');
  await button(first, 'Pin this state').click();
  await type(field(first, 'Repulsion'), '9');
  await expect.poll(() => first.url()).toContain('v=9');
  const page = await site.open(first.url().split('#')[1]);
  const [now, pinned] = await traces(page, 'Cut at k = 0.8');
  expect(pinned.values[0]).toBeGreaterThan(2 * now.values[0]);
  await choose(page, 'Sweep');
  await page.getByLabel('Parameter', { exact: true }).selectOption('length');
  await expect.poll(async () => (await names(page, 'Cut at k = 0.8')).at(-1)).toBe('L = 1000');
  expect(page.url()).toContain('sweep=length');
});

it('shows the rates, the potentials and the lone linker', async () => {
  const page = await site.open('view=theory&question=rates');
  expect(await traces(page, 'Three relaxation rates')).toHaveLength(9);
  await choose(page, 'Stability');
  await choose(page, 'Potentials');
  await expect.poll(() => panel(page, 'The matrix W at k = 0').innerText()).toContain('18.67');
  await choose(page, 'Relaxation');
  await choose(page, 'One linker');
  await type(field(page, 'Linker stiffness'), '3');
  expect(await traces(page, 'Its extension relaxes at a rate of 6')).toHaveLength(1);
});

it('applies every theory preset', async () => {
  const page = await site.open('view=theory&question=linker');
  for (const { name, values } of PRESETS.filter(({ group }) => group === 'Theory')) {
    await button(page, 'Presets').click();
    await page.getByRole('dialog').getByText(name, { exact: true }).click();
    expect(Number(await field(page, 'Repulsion').inputValue())).toBe(values.v);
    await page.locator('.js-plotly-plot').first().waitFor();
  }
});
