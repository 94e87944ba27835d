import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { button, choose, downloaded, field, slider, traces, type, upload } from '../support/browser';
import { fixtureText } from '../support/files';
import { NO_WEBGL, setUpSite } from '../support/site';

const site = setUpSite(NO_WEBGL);

async function scanQrCode(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('jsqr'), 'utf8'));
  const picture = (await page.getByLabel('QR code of the link').screenshot()).toString('base64');
  return page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return globalThis.jsQR(
      context.getImageData(0, 0, image.width, image.height).data,
      image.width,
      image.height,
    ).data;
  }, picture);
}

it('shares a presentation by QR code, and an embedded view by HTML', async () => {
  const context = await site.newContext();
  const page = await site.open('view=theory&display=cuts&v=3', context);
  const typeSize = (tab) =>
    tab
      .getByText('Cut at k = 0.8', { exact: true })
      .evaluate((title) => parseFloat(getComputedStyle(title).fontSize));
  await button(page, 'Share').click();
  await choose(page, 'Presentation');
  const presented = await site.open((await scanQrCode(page)).split('#')[1], context);
  expect(await typeSize(presented)).toBeGreaterThan(1.3 * (await typeSize(page)));
  expect(await field(presented, 'Repulsion').inputValue()).toBe('3');

  await choose(page, 'Embedded');
  await page.getByRole('dialog').getByLabel('Linker density').check();
  const host = await context.newPage();
  await context.route('**/course.html', async (route) =>
    route.fulfill({ contentType: 'text/html', body: await page.getByLabel('HTML to embed').inputValue() }),
  );
  await host.goto(`${site.address}course.html`);
  const frame = host.frameLocator('iframe');
  const before = (await traces(frame, 'Cut at k = 0.8'))[2].values[0];
  expect([
    await frame.getByRole('navigation').count(),
    await frame.locator('.embed-bar').getByRole('slider').count(),
  ]).toEqual([0, 2]);
  const entries = await host.evaluate(() => history.length);
  await slider(frame, 'Repulsion').press('End');
  await expect
    .poll(async () => (await traces(frame, 'Cut at k = 0.8'))[2].values[0])
    .toBeLessThan(before / 5);
  expect(await host.evaluate(() => history.length)).toBe(entries);
});

async function savePreset(page, name) {
  await page.getByLabel('Name for the current settings').fill(name);
  await button(page, 'Save').click();
}

it('keeps named presets across tabs, and through a file', async () => {
  const context = await site.newContext();
  const [page, other] = [
    await site.open('view=theory&question=linker&v=7', context),
    await site.open('view=theory&question=linker&v=8', context),
  ];
  for (const tab of [page, other]) await button(tab, 'Presets').click();
  await savePreset(page, '<b>Mine</b>');
  await button(other, '<b>Mine</b>').waitFor();
  await savePreset(other, '<b>Mine</b>');
  await button(page, '<b>Mine</b> (2)').waitFor();
  const file = await downloaded(page, () => button(page, 'Export').click());

  const fresh = await site.open('view=theory&question=linker');
  await button(fresh, 'Presets').click();
  await upload(fresh, 'Import…', 'cut.json', file.subarray(0, 90));
  await fresh.getByText(/cut.json: .*not valid JSON/).waitFor();
  await upload(fresh, 'Import…', 'presets.json', file);
  await button(fresh, 'Delete <b>Mine</b>').click();
  await button(fresh, 'Delete it').click();
  await button(fresh, '<b>Mine</b>').waitFor({ state: 'detached' });
  await button(fresh, '<b>Mine</b> (2)').click();
  expect(await field(fresh, 'Repulsion').inputValue()).toBe('8');
});

it('destroys no presets when their store is newer or full', async () => {
  const page = await site.open('view=theory&question=linker');
  const stored = (text) =>
    page.evaluate(
      (value) => (
        value && localStorage.setItem('gelscope.presets', value),
        localStorage.getItem('gelscope.presets')
      ),
      text,
    );
  const current = fixtureText('stored/presets-1.json');
  const newer = await stored(current.replace('"format": 1', '"format": 2'));
  await button(page, 'Presets').click();
  await upload(page, 'Import…', 'presets.json', current);
  await page.getByText(/left as they are.*newer Gelscope/).waitFor();
  expect(await stored()).toBe(newer);
  await page.keyboard.press('Escape');

  await stored(current);
  await page.evaluate(() => {
    for (let size = 1 << 23, n = 0; size >= 1;) {
      try {
        localStorage.setItem(String(n++), 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await type(field(page, 'Repulsion'), '4');
  await button(page, 'Presets').click();
  await savePreset(page, 'One more');
  await page.getByText(/storage is full/).waitFor();
  expect(await stored()).toBe(current);
});
