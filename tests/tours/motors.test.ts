import { expect, it } from 'vitest';
import { button, choose, field, goTo, panel, slider, SMALL_AND_FAST, traces, type } from '../support/browser';
import { SMALL } from '../support/explore';
import { NO_WEBGL, setUpSite } from '../support/site';

const site = setUpSite(NO_WEBGL);

it('leads out of a link that has motors under reacter, and moves their speed with the drive', async () => {
  const page = await site.open(
    `${SMALL_AND_FAST}&view=simulation&stepChance=1&drive=6&epsilon=6&muA=6&muB=6`,
  );
  await page.getByRole('alert').getByRole('button', { name: 'Use equilibrium kinetics' }).click();
  await choose(page, 'Activity');
  const speeds = async () => (await traces(page, 'Motor speed'))[0].values;
  await expect.poll(async () => (await speeds()).at(-1)).toBeGreaterThan(0);
  await type(field(page, 'Drive'), '-6');
  await expect.poll(async () => (await speeds()).at(-1)).toBeLessThan(0);
  await choose(page, 'Reacter');
  expect(await page.getByRole('checkbox', { name: 'Motors' }).isChecked()).toBe(false);
  expect(await slider(page, 'Drive').count()).toBe(0);
  expect(await page.getByRole('alert').count()).toBe(0);
});

it('sets a study of motors against its passive twin, and never calls that unlinked', async () => {
  const page = await site.open(
    `${SMALL}&view=study&results=activity&equilibrate=0&settle=1000&measure=10000&shells=4&vectorsPerShell=6&measureStress=true`,
  );
  await page.getByRole('checkbox', { name: 'Motors' }).check();
  await button(page, 'Run the study').click();
  await page.getByText('Done', { exact: true }).waitFor();
  await page.getByText(/The active stress is/).waitFor();
  await panel(page, 'Averages').getByText('Passive twin').waitFor();
  await goTo(page, 'Compare');
  await page.getByRole('combobox', { name: 'Data' }).selectOption('study');
  await choose(page, 'Active over passive');
  await page.getByText(/activity multiplies S\(q\)/).waitFor();
  expect((await traces(page, 'Static ratio')).map(({ name }) => name)).toEqual(['Simulation']);
  expect(await page.locator('main').innerText()).not.toMatch(/unlinked|bare/i);
  await goTo(page, 'Mechanics');
  await choose(page, 'At rest');
  await panel(page, 'Viscosity and pressure').getByText('does not apply').waitFor();
  expect((await traces(page, 'Relaxation modulus, passive twin')).map(({ name }) => name)).toEqual([
    'Passive twin',
  ]);
});
