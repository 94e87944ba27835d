import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import {
  BUILT_PAGE,
  button,
  choose,
  field,
  goTo,
  launchChromium,
  panel,
  readout,
  servePage,
  slider,
  SMALL_SYSTEM,
  traces,
  type,
} from '../support/browser';
import { scratchFolder } from '../support/files';
import { scriptWeights, watchContexts } from '../support/page-weight';
import { setUpSite } from '../support/site';

const site = setUpSite();

/** The built page under another name for its script, as a new release would have. */
function nextRelease() {
  const root = scratchFolder();
  cpSync(BUILT_PAGE, root, { recursive: true });
  const [, script] = /assets\/(index-[\w-]+\.js)/.exec(readFileSync(join(root, 'index.html'), 'utf8'));
  for (const path of readdirSync(root, { recursive: true }).filter((name) => /\.(js|html)$/.test(name))) {
    writeFileSync(
      join(root, path),
      readFileSync(join(root, path), 'utf8')
        .replaceAll(script, 'index-next.js')
        .replace(/^const VERSION = '\w+'/, "const VERSION = 'next'"),
    );
  }
  renameSync(join(root, 'assets', script), join(root, 'assets', 'index-next.js'));
  return root;
}

it('works offline after one visit, and a reload takes a new release', async () => {
  const first = await servePage();
  const page = await (await site.newContext({ serviceWorkers: 'allow' })).newPage();
  await page.goto(`${first.address}#view=lessons&${SMALL_SYSTEM}&box3d=false`);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  await first.close();
  await page.reload();
  await goTo(page, 'Simulation');
  await expect.poll(() => readout(page, 'Step')).toBeGreaterThan(0);
  await goTo(page, 'Study');
  await button(page, /precomputed/).click();
  await page.getByText(/^Precomputed: 29,000 particles/).waitFor();
  await page.getByLabel('Convention', { exact: true }).selectOption('dynasor');
  await page.getByText(/29,000 particles, 600,000 steps/).waitFor();
  await goTo(page, 'Lessons');

  const second = await servePage(nextRelease(), Number(new URL(first.address).port));
  onTestFinished(second.close);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await page.getByText(/new version of Gelscope/).waitFor();
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
  expect(await page.locator('script[type=module]').getAttribute('src')).toContain('index-next.js');
});

it('runs no code from a link or an expression, and its policy refuses any that is slipped in', async () => {
  const page = await site.open(
    'view=theory&question=linker&pin=<img src=x onerror=ran=1>&fit=constructor&sliders=__proto__',
  );
  await page.getByText(/could not be read/).waitFor();
  await type(field(page, 'Repulsion'), 'sqrt.constructor("ran=1")()');
  await page.getByText(/not a number or an expression/).waitFor();
  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'ran = 1' }));
    setTimeout('ran = 1');
  });
  await expect.poll(() => site.takeViolations()).toContain('script-src');
  expect(await page.evaluate(() => globalThis.ran)).toBeUndefined();
  expect(await page.locator('meta[http-equiv]').getAttribute('content')).toContain(
    "script-src 'self' 'wasm-unsafe-eval';",
  );
  site.takeViolations();
});

it('falls back to flat views without WebGL', async () => {
  const browser = await launchChromium(['--disable-3d-apis']);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${site.address}#${SMALL_SYSTEM}`);
  expect((await traces(page, 'Theory'))[0].type).toBe('heatmap');
  const colours = (canvas) =>
    new Set(
      new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer),
    ).size;
  await expect.poll(() => panel(page, 'Simulation').locator('canvas').evaluate(colours)).toBeGreaterThan(100);
});

it('survives lost WebGL contexts, and leaks none between views', async () => {
  const page = await (await site.newContext({ reducedMotion: 'reduce' })).newPage();
  await watchContexts(page);
  await page.goto(`${site.address}#${SMALL_SYSTEM}`);
  const live = () => page.evaluate(() => globalThis.liveContexts());
  await expect.poll(live).toBe(2);
  const lost = await page.locator('.plot-frame canvas').evaluateAll((canvases) => {
    for (const canvas of canvases)
      (canvas.getContext('webgl2') ?? canvas.getContext('webgl'))
        ?.getExtension('WEBGL_lose_context')
        .loseContext();
    return globalThis.liveContexts();
  });
  expect(lost).toBe(0);
  await expect.poll(live).toBe(2);
  expect((await traces(page, 'Theory'))[0].type).toBe('surface');
  await goTo(page, 'Lessons');
  await expect.poll(live).toBe(0);
});

it('starts still when motion is to be reduced, and can be worked by keyboard alone', async () => {
  const page = await site.open(
    `${SMALL_SYSTEM}&display=heatmap`,
    await site.newContext({ reducedMotion: 'reduce' }),
  );
  await expect.poll(() => readout(page, 'Step')).toBe(0);
  const tabTo = async (target) => {
    for (let presses = 0; presses < 90; presses++) {
      await page.keyboard.press('Tab');
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error('Tab never reaches it.');
  };
  await tabTo(button(page, 'Presets'));
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').waitFor();
  await page.keyboard.press('Escape');
  await tabTo(slider(page, 'Repulsion'));
  await page.keyboard.press('ArrowRight');
  expect(Number(await field(page, 'Repulsion').inputValue())).toBeGreaterThan(2);
  await tabTo(button(page, 'Save Theory'));
  await page.keyboard.press('Enter');
  await tabTo(button(page, 'Numbers (CSV)'));
  await page.keyboard.press('Escape');
  expect(await readout(page, 'Step')).toBe(0);
  await tabTo(button(page, 'Run'));
  await page.keyboard.press('Space');
  await expect.poll(() => readout(page, 'Step')).toBeGreaterThan(0);
  expect(await panel(page, 'Theory').getByRole('img').first().getAttribute('aria-label')).toMatch(
    /S_AA is highest, [\d.]+ at k = /,
  );
});

it('keeps a plot in sight while a slider moves on a phone', async () => {
  const page = await site.open(
    'view=theory&display=cuts',
    await site.newContext({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }),
  );
  await choose(page, 'Relaxation');
  await choose(page, 'Rates');
  const before = (await traces(page, 'Three relaxation rates'))[6].values[0];
  await button(page, 'Show the parameters').tap();
  await slider(page, 'Repulsion').tap({ position: { x: 330, y: 15 } });
  await expect
    .poll(async () => (await traces(page, 'Three relaxation rates'))[6].values[0])
    .toBeGreaterThan(2 * before);
  const [plot, sheet] = [
    await page.locator('.js-plotly-plot').boundingBox(),
    await page.getByRole('complementary').boundingBox(),
  ];
  expect(sheet.y - plot.y).toBeGreaterThan(120);
});

it('shows its controls after 200 kB of script, and its first screen after 900 kB', async () => {
  const { beforeControls, firstScreen } = await scriptWeights(await site.newContext(), site.address);
  expect(beforeControls).toBeGreaterThan(50_000);
  expect(beforeControls).toBeLessThan(200_000);
  expect(firstScreen).toBeLessThan(900_000);
});
