import { expect, it } from 'vitest';
import { panel } from '../support/browser';
import { setUpSite } from '../support/site';

const site = setUpSite();

/** Runs in the page: the share of the first picture's coloured pixels that are clearly otherwise in the second. */
async function mismatch(pictures) {
  const [a, b] = await Promise.all(
    pictures.map(async (bytes) => {
      const image = await createImageBitmap(new Blob([bytes]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.width, image.height).data;
    }),
  );
  let [coloured, different] = [0, 0];
  for (let n = 0; n < a.length; n += 4) {
    if ([a, b].every((pixels) => Math.abs(pixels[n] - pixels[n + 2]) < 30)) continue;
    coloured++;
    if ([0, 1, 2].some((channel) => Math.abs(a[n + channel] - b[n + channel]) > 40)) different++;
  }
  return different / coloured;
}

it('draws the surface and the box before their libraries load, and these then draw the same', async () => {
  const context = await site.newContext({ reducedMotion: 'reduce' });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await context.route(/plotter|plotly|webgl-painter/, (route) => released.then(() => route.continue()));
  const page = await context.newPage();
  await Promise.all([page.waitForRequest(/webgl-painter/), page.goto(site.address)]);
  await page.locator('.sketch').waitFor();
  await page.locator('.readout dd').first().getByText('0').waitFor();
  // The camera is handed over too.
  await page.locator('.box').press('ArrowLeft');
  await page.locator('.box').press('ArrowUp');
  const shoot = async () => [
    await panel(page, 'Theory').locator('.plot-frame').screenshot(),
    await panel(page, 'Simulation').locator('.plot-frame').screenshot(),
  ];
  const before = await shoot();
  release();
  await page.locator('.sketch').waitFor({ state: 'detached' });
  await page.locator('canvas[data-engine^=three]').waitFor();
  expect(await page.locator('.box canvas').count()).toBe(1);
  const after = await shoot();
  for (const n of [0, 1])
    expect(
      await page.evaluate(
        mismatch,
        [before[n], after[n]].map((png) => new Uint8Array(png)),
      ),
    ).toBeLessThan(0.05);
});
