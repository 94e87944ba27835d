import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { expect, it } from 'vitest';
import { PARAMETERS } from '../../src/settings/settings';
import { button, choose, SMALL_SYSTEM, type, upload } from '../support/browser';
import { fixture } from '../support/files';
import { NO_WEBGL, setUpSite } from '../support/site';
import { asTable, syntheticCurves } from '../support/synthetic';

const site = setUpSite(NO_WEBGL);
const each = (key, rest) => Object.keys(PARAMETERS[key].options).map((value) => `${rest}&${key}=${value}`);

const STATES = [
  'view=explore&v=1.45&oops=1',
  'view=explore&coupled=true&model=full&lengthA=40&lengthB=40',
  ...each('question', 'view=theory'),
  'view=theory&question=overlay&model=full&v=1.2',
  'view=simulation',
  ...each('mechanics', 'view=mechanics&colour=tension'),
  'view=mechanics&protocol=oscillation',
  ...each('mechanics', 'view=mechanics&source=study&precomputed=true'),
  'view=study&protocol=ramp',
  ...each('results', 'view=study&precomputed=true'),
  ...each('comparison', 'view=compare&source=study&precomputed=true'),
  'view=compare&source=study&precomputed=true&contrast=true',
  'view=data',
  'view=lessons',
  'view=lessons&lesson=linking',
  'view=theory&mode=embed',
  'view=theory&ripple=true&pair=AX',
  'view=theory&question=relaxation&mode=present',
];

/** Light and dark differ only in colour, so the dark pass checks that alone. A phone must not scroll sideways. */
async function faultsOf(page, state) {
  const violations = (options) =>
    page.evaluate(
      async (given) =>
        (await globalThis.axe.run(given)).violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`,
        ),
      options,
    );
  const faults = await violations({});
  await page.evaluate(() => document.documentElement.setAttribute('data-theme', 'dark'));
  faults.push(
    ...(await violations({ runOnly: ['color-contrast', 'link-in-text-block'] })).map(
      (fault) => `dark ${fault}`,
    ),
  );
  await page.evaluate(() => document.documentElement.setAttribute('data-theme', 'light'));
  await page.setViewportSize({ width: 390, height: 844 });
  const overflowing = await page.evaluate(() =>
    [...document.querySelectorAll('html, main, header, dialog')]
      .filter((part) => part.scrollWidth > part.clientWidth)
      .map((part) => part.tagName),
  );
  await page.setViewportSize({ width: 1280, height: 720 });
  return [...faults, ...overflowing.map((part) => `${part} is too wide for a phone`)].map(
    (fault) => `${state}: ${fault}`,
  );
}

async function openWithAxe() {
  const page = await site.open(
    'view=lessons',
    await site.newContext({ reducedMotion: 'reduce', viewport: { width: 1280, height: 720 } }),
  );
  await page.evaluate(axe.source);
  return page;
}

async function settled(page) {
  await page.locator('main .panel').first().waitFor();
  await page
    .getByText(/^(Computing|Opening|Building|Waiting)/)
    .first()
    .waitFor({ state: 'detached' });
  await page.locator('.plot:not(.js-plotly-plot):visible').first().waitFor({ state: 'detached' });
}

it('axe finds nothing in any view, light or dark, and each fits a phone', async () => {
  const page = await openWithAxe();
  const faults = [];
  for (const state of STATES) {
    await page.goto(`${site.address}#${state}&display=heatmap&${SMALL_SYSTEM}`);
    await settled(page);
    faults.push(...(await faultsOf(page, state)));
  }
  expect(faults).toEqual([]);
});

it('nor in a lesson once it is explained', async () => {
  const page = await openWithAxe();
  const faults = [];
  for (const lesson of ['spectrum', 'pulling']) {
    await page.goto(`${site.address}#view=lessons&lesson=${lesson}`);
    await page.getByRole('radio').first().check();
    for (const step of ['Try it', 'Explain']) await button(page, step).click();
    await settled(page);
    faults.push(...(await faultsOf(page, lesson)));
  }
  expect(faults).toEqual([]);
});

it('nor in the dialogs, or with the user’s data open', async () => {
  const page = await openWithAxe();
  const faults = [];
  await page.goto(`${site.address}#view=data`);
  for (const dialog of ['Presets', 'Share']) {
    await button(page, dialog).click();
    await page.getByRole('dialog').waitFor();
    if (dialog === 'Share') await choose(page, 'Embedded');
    faults.push(...(await faultsOf(page, dialog)));
    await page.keyboard.press('Escape');
  }
  await upload(page, 'Choose files…', 'bare.xyz', '1\n\nC 0 0 0\n');
  await button(page, 'Use this box').waitFor();
  faults.push(...(await faultsOf(page, 'box question')));
  await upload(page, 'Choose files…', 'run.gz', readFileSync(fixture('spectra/small.lammpstrj.gz')));
  await type(page.getByLabel('Time between frames'), '0.05');
  await button(page, 'Analyse').click();
  await button(page, 'Play').waitFor();
  faults.push(...(await faultsOf(page, 'trajectory')));
  await upload(
    page,
    'Choose files…',
    'table.csv',
    asTable(syntheticCurves({})).replace('q,energy', 'q (1/nm),energy (rad/ps)'),
  );
  await button(page, 'Fit these data').waitFor();
  faults.push(...(await faultsOf(page, 'table')));
  await button(page, 'Fit these data').click();
  await button(page, 'Run the fit').click();
  await button(page, 'Move the sliders to the fit').waitFor();
  faults.push(...(await faultsOf(page, 'fit')));
  expect(faults).toEqual([]);
});
