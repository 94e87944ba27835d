import { expect, it } from 'vitest';
import { button, field, panel, slider, traces, type } from '../support/browser';
import { setUpSite } from '../support/site';

const site = setUpSite();
const patch = (page) => panel(page, /^The ripple/);
const chosenK = async (page) => Number(await field(page, 'Wave number').inputValue());

/** From the palest to the deepest red of the ripple alone. */
const contrastOf = (page) =>
  page.locator('.one-wave canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, 1);
    const greens = data.filter((_, n) => n % 4 === 1);
    return Math.max(...greens) - Math.min(...greens);
  });

it('a tap on the heatmap picks out that ripple, which waits under reduced motion and fades as it is advanced', async () => {
  const context = await site.newContext({ reducedMotion: 'reduce', hasTouch: true });
  const page = await site.open('view=theory&display=heatmap', context);
  const map = panel(page, 'Cross-linked').locator('.nsewdrag');
  const { x, y, width, height } = await map.boundingBox();
  expect(await patch(page).count()).toBe(0);
  // The axis runs from 0.01 to 10.
  await page.touchscreen.tap(x + (2 / 3) * width, y + height / 2);
  await expect.poll(() => chosenK(page)).toBeCloseTo(1, 0.7);
  await expect.poll(() => contrastOf(page)).toBeGreaterThan(100);
  const raised = await contrastOf(page);
  await page.waitForTimeout(1200);
  expect(await contrastOf(page)).toBe(raised);
  for (let n = 0; n < 12; n++) await button(page, 'Advance the ripple').click();
  expect(await contrastOf(page)).toBeLessThan(raised / 3);

  const decay = async () => (await traces(page, /^The ripple/))[0].values[20];
  const before = await decay();
  await type(field(page, 'Repulsion'), '4');
  await expect.poll(decay).toBeLessThan(0.8 * before);
  await slider(page, 'Wave number').press('PageDown');
  await expect.poll(() => contrastOf(page)).toBeGreaterThan(100);
  await button(page, 'Play the ripple').click();
  await expect.poll(() => contrastOf(page)).toBeLessThan(raised / 3);
});

it('a click on the surface chooses the k under it, and a drag only turns it', async () => {
  const page = await site.open('view=theory&ripple=true', await site.newContext({ reducedMotion: 'reduce' }));
  const surface = panel(page, 'Cross-linked');
  await surface.locator('.gl-container canvas').waitFor();
  await surface.locator('.sketch').waitFor({ state: 'detached' });
  const { x, y, width, height } = await surface.locator('.plot').boundingBox();
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  // At first k falls from left to right.
  await page.mouse.click(middleX + 90, middleY);
  await expect.poll(() => chosenK(page)).toBeLessThan(0.3);
  await page.mouse.click(middleX - 90, middleY);
  await expect.poll(() => chosenK(page)).toBeGreaterThan(1.5);
  const chosen = await chosenK(page);
  await page.mouse.move(middleX, middleY);
  await page.mouse.down();
  await page.mouse.move(middleX + 40, middleY, { steps: 2 });
  await page.mouse.up();
  expect(await chosenK(page)).toBe(chosen);
});
