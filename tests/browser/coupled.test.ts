import { expect, it } from 'vitest';
import { START } from '../../src/settings/start';
import { createSettings } from '../../src/settings/validate';
import { theoryAtPoints } from '../../src/theory/points';
import { button, drag, field, readout, slider, traces, type } from '../support/browser';
import { named, peak, predicted, SMALL, state } from '../support/explore';
import { NO_WEBGL, setUpSite } from '../support/site';

const site = setUpSite(NO_WEBGL);

it('opens the bare address coupled, on a gel whose links the theory predicts, all on one screen', async () => {
  const page = await site.open('');
  await page.getByText('38 + 38 chains of 40 beads, and 375 linkers').waitFor();
  expect(page.url()).toContain('coupled=true&model=full');
  expect(await page.getByRole('slider').count()).toBe(10);
  await expect.poll(() => state(page)).toBe('Gel');
  const share = 100 * theoryAtPoints(createSettings(START), []).linkFractions.AB;
  expect(await predicted('AB')(page)).toBeCloseTo(share, 6);
  await expect.poll(async () => Math.abs((await readout(page, 'A–B links')) - share)).toBeLessThan(10);
  for (const part of ['main', '.sidebar-controls'])
    expect(await page.locator(part).evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await button(page, 'The paper’s model').click();
  await expect.poll(() => page.url()).toMatch(/#format=1$/);
});

it('acts under the hand and leaves a ghost; rebuilds on release; says when it cannot follow', async () => {
  const page = await site.open(`${SMALL}&box3d=false`);
  const linkers = async () => {
    const counts = (await traces(page, 'Links')).map(({ name }) => Number(/ (\d+) \(/.exec(name)?.[1] ?? 0));
    return counts.reduce((total, count) => total + count);
  };
  await expect.poll(linkers).toBe(81);
  const [before] = await traces(page, 'Linker length');
  await drag(page, 'Linker noise', [0.5, 0.99], async () => {
    await expect.poll(() => readout(page, 'Linker kT')).toBeGreaterThan(3);
    await page.getByText(/driven at kT/).waitFor();
  });
  expect((await traces(page, 'Linker length', true))[0].values).toEqual(before.values);
  await drag(page, 'Linker density', [0.57, 0.99], async () => {
    const step = await readout(page, 'Step');
    await expect.poll(() => readout(page, 'Step')).toBeGreaterThan(step);
    expect(await linkers()).toBe(81);
  });
  await expect.poll(linkers).toBeGreaterThan(300);
  await type(field(page, 'Repulsion'), '40');
  await page.getByText(/stopped following the sliders.*v = 40/).waitFor();
  await expect.poll(() => peak(page)).toBeCloseTo(1 / 40, 2);
});

it('lets no notice cover a plot, on a phone either', async () => {
  const context = await site.newContext({ reducedMotion: 'reduce' });
  const page = await site.open(`${SMALL}&box3d=false&v=0.5&gammaA=1000&oops=1`, context);
  await expect.poll(() => page.locator('.notice, .callout').count()).toBe(3);
  const overlaps = () => {
    const main = document.querySelector('main').getBoundingClientRect();
    const boxes = (selector) =>
      [...document.querySelectorAll(selector)].map((part) => part.getBoundingClientRect());
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const plots = boxes('.plot-frame');
    return [
      ...boxes('.notice').filter((note) => meet(note, main)),
      ...boxes('.callout').filter((note) => plots.some((plot) => meet(note, plot))),
    ].length;
  };
  expect(await page.evaluate(overlaps)).toBe(0);
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await page.evaluate(overlaps)).toBe(0);
});

it('draws the chain model through the simulated points, and as a surface that follows the sliders', async () => {
  const page = await site.open(`${SMALL}&box3d=false`);
  const fadingTime = async (name) => {
    const { x = [], values = [] } = (await named(page, 'Decay in time', name)) ?? {};
    return x[values.findIndex((value) => value < 0.7)];
  };
  // In decades of time.
  await expect
    .poll(async () => Math.abs((await fadingTime('Chain model')) - (await fadingTime('Simulation'))))
    .toBeLessThan(0.25);
  expect(await traces(page, 'Decay in time')).toHaveLength(4);
  await button(page, 'Show the chain model').click();
  await page.getByText(/separate, standard theory.*predicted by the full theory/).waitFor();
  await expect.poll(() => peak(page)).toBeGreaterThan(4);
  const before = await peak(page);
  await slider(page, 'Chain length').press('Home');
  await expect.poll(async () => before - (await peak(page))).toBeGreaterThan(0.3);
  await page.getByRole('combobox', { name: 'Correlation' }).selectOption('AB');
  await page.getByText(/no cross terms/).waitFor();
});
