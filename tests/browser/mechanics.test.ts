import { expect, it } from 'vitest';
import { toFragment } from '../../src/settings/link';
import { START } from '../../src/settings/start';
import { button, choose, downloaded, drag, goTo, panel, slider, traces } from '../support/browser';
import { NO_WEBGL, setUpSite } from '../support/site';

// Without WebGL the box is a canvas that can be read.
const site = setUpSite(NO_WEBGL);

/** The width over the height of what is coloured in the box. */
function aspect(canvas) {
  const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  const [columns, rows] = [new Set(), new Set()];
  for (let n = 0; n < data.length / 4; n++) {
    if (Math.abs(data[4 * n] - data[4 * n + 2]) < 40) continue;
    columns.add(n % width);
    rows.add(Math.floor(n / width));
  }
  return columns.size / rows.size;
}

it('a drag deforms the box and the stress rises, and back at rest G(t) can be saved', async () => {
  const page = await site.open(
    toFragment({ ...START, box: 30, view: 'mechanics', strainRate: 0.05 }).slice(1),
  );
  const shape = () => panel(page, 'Simulation').locator('canvas').evaluate(aspect);
  await page.getByText('The gel is at rest.').waitFor();
  await expect.poll(shape).toBeLessThan(1.4);
  await drag(page, 'Pull the box', [0.5, 0.85]);
  expect(Number(await slider(page, 'Pull the box').inputValue())).toBeGreaterThan(1);
  await expect.poll(shape).toBeGreaterThan(1.8);
  await panel(page, 'Stress against strain').getByText('Holding').waitFor();
  const peak = async () => Math.max(...(await traces(page, 'Stress against strain'))[0].values);
  // The peak is about 0.1, at whichever step the pull begins.
  await expect.poll(peak).toBeGreaterThan(0.04);

  await goTo(page, 'Simulation');
  await page.getByText(/held at a stretch of 1/).waitFor();
  await button(page, 'Return it to rest').click();
  await goTo(page, 'Mechanics');
  await choose(page, 'At rest');
  await panel(page, 'Viscosity and pressure').waitFor();
  await button(page, 'Export').click();
  const file = await downloaded(page, () => button(page, 'G(t) for RepTate').click());
  expect(String(file)).toMatch(/measureStress=true[^]*\nt\tGt\n0/);
});
