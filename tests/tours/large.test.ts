import axe from 'axe-core';
import { expect, it } from 'vitest';
import { PARAMETERS } from '../../src/settings/settings';
import { button, panel, SMALL_SYSTEM } from '../support/browser';
import { NO_WEBGL, setUpSite } from '../support/site';

const site = setUpSite(NO_WEBGL);
const each = (key, rest) => Object.keys(PARAMETERS[key].options).map((value) => `${rest}&${key}=${value}`);
const COUPLED = 'coupled=true&model=full&lambda=2&lengthA=40&lengthB=40';

const MOST_PAGES = 10;
const STUDY = 'source=study&precomputed=true';

/** Every view, with each of its tabs. */
const STATES = {
  'each view as it opens': [...each('view', 'v=1.45'), `view=explore&${COUPLED}`],
  Theory: [
    ...each('question', 'view=theory'),
    ...each('display', 'view=theory'),
    ...each('overlay', 'view=theory&question=overlay'),
    'view=theory&ripple=true&pair=AX',
  ],
  'the live run': [...each('results', 'view=simulation'), ...each('mechanics', `view=mechanics&${COUPLED}`)],
  'a study': [
    ...each('results', `view=study&${STUDY}`),
    `view=study&${STUDY}&results=spectra&display=all`,
    ...each('mechanics', `view=mechanics&${STUDY}`),
    ...each('comparison', `view=compare&${STUDY}`),
  ],
  'the gallery': each('figure', 'view=gallery'),
  'the lessons': each('lesson', 'view=lessons'),
};

async function settled(page, state) {
  await expect
    .poll(() => page.locator('main :is(.panel, .placeholder):visible').count(), { message: state })
    .toBeGreaterThan(0);
  await page
    .getByText(/^(Computing|Opening|Building)/)
    .filter({ visible: true })
    .first()
    .waitFor({ state: 'detached' });
}

/** Runs in the page. It marks the plots on show, and names any that is cut off or too small to read. */
function lookAtPlots() {
  const plots = [...document.querySelectorAll('.plot-frame, .density')].filter((plot) =>
    plot.checkVisibility(),
  );
  const faults = plots.flatMap((plot) => {
    const title = plot.closest('.panel').querySelector('h2').textContent;
    const { left, right, top, bottom, width, height } = plot.getBoundingClientRect();
    if (width < 150 || height < (plot.matches('.density') ? 50 : 110))
      return [`${title} is only ${width} × ${height}`];
    for (let outer = plot.parentElement; outer; outer = outer.parentElement) {
      const edge = outer.getBoundingClientRect();
      if (left < edge.left - 1 || right > edge.right + 1 || top < edge.top - 1 || bottom > edge.bottom + 1)
        return [`${title} is cut off by ${outer.className || outer.tagName}`];
    }
    return bottom > innerHeight ? [`${title} is below the window`] : [];
  });
  for (const plot of plots) plot.wasShown = true;
  const hasShownAll = [...document.querySelectorAll('.plot-frame')].every((plot) => plot.wasShown);
  return { faults, shown: plots.length, hasShownAll };
}

async function faultsIn(states, rest, viewport) {
  const page = await site.open(rest, await site.newContext({ reducedMotion: 'reduce', viewport }));
  const faults = new Set();
  let plots = 0;
  async function lookThrough(state) {
    await settled(page, state);
    for (let turns = 0; turns < MOST_PAGES; turns++) {
      const found = await page.evaluate(lookAtPlots);
      for (const fault of found.faults) faults.add(`${state}: ${fault}`);
      plots += found.shown;
      if (found.hasShownAll) return;
      await button(page, 'Next panels').click();
    }
    faults.add(`${state}: a plot is on no page`);
  }
  for (const state of states) {
    await page.goto(`${site.address}#${state}&${rest}&${SMALL_SYSTEM}`);
    await lookThrough(state);
    // A lesson shows more once the prediction is made.
    if (await button(page, 'Try it').count()) {
      await page.locator('.lesson').getByRole('radio').first().check();
      await button(page, 'Try it').click();
      await lookThrough(state);
    }
  }
  expect(plots).toBeGreaterThanOrEqual(states.length);
  return [...faults];
}

it.each(Object.entries(STATES))('the default embed cuts no plot in %s', async (_, states) => {
  expect(await faultsIn(states, 'mode=embed', { width: 960, height: 640 })).toEqual([]);
});

it('a presentation on a small projector cuts no plot', async () => {
  const states = [...each('view', STUDY), `view=mechanics&${COUPLED}`];
  expect(await faultsIn(states, 'mode=present', { width: 1280, height: 720 })).toEqual([]);
});

/** The area of a panel's plot as plotly has drawn it, and the size of its type. */
const drawnSize = (own) =>
  own
    .locator('.js-plotly-plot')
    .evaluate(({ layout }) => ({ area: layout.width * layout.height, type: layout.font.size }));

it('a presentation has fewer and larger plots, and Page Down turns to the rest', async () => {
  const context = await site.newContext({ reducedMotion: 'reduce', viewport: { width: 1920, height: 1080 } });
  const page = await site.open('view=theory&question=relaxation', context);
  const title = 'Static structure factor';
  const ordinary = await drawnSize(panel(page, title));
  expect(await page.locator('.plot:visible').count()).toBe(3);
  await page.goto(`${site.address}#view=theory&question=relaxation&mode=present`);
  await expect
    .poll(async () => (await drawnSize(panel(page, title))).type)
    .toBeGreaterThan(1.7 * ordinary.type);
  expect((await drawnSize(panel(page, title))).area).toBeGreaterThan(1.5 * ordinary.area);
  expect(await page.locator('.plot:visible').count()).toBe(2);
  await page.keyboard.press('PageDown');
  await panel(page, 'Half-width').locator('.js-plotly-plot').waitFor();
  expect(await page.locator('.plot:visible').count()).toBe(1);
});

it('a panel fills the screen with larger type, and Escape gives back the view and the focus', async () => {
  const page = await site.open('view=theory&question=relaxation');
  const own = panel(page, 'Half-width');
  const before = await drawnSize(own);
  await button(own, 'Fill the screen').press('Enter');
  await expect.poll(async () => (await drawnSize(own)).area).toBeGreaterThan(4 * before.area);
  expect((await drawnSize(own)).type).toBeGreaterThan(1.4 * before.type);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  // Nothing behind it can be reached.
  expect(await page.getByRole('button').count()).toBe(await own.getByRole('button').count());
  await page.evaluate(axe.source);
  expect(
    await page.evaluate(async () => (await globalThis.axe.run()).violations.map(({ id }) => id)),
  ).toEqual([]);
  await page.keyboard.press('Escape');
  await expect.poll(() => drawnSize(own)).toEqual(before);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
  expect(await button(own, 'Fill the screen').evaluate((its) => its === document.activeElement)).toBe(true);
});

/** Opens a page that holds one iframe, and gives its inside. */
async function framed(context, frame) {
  await context.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: frame }));
  const host = await context.newPage();
  await host.goto(`${site.address}course.html`);
  return host.frameLocator('iframe');
}

it('an embedded panel fills the whole screen, and its page is still open afterwards', async () => {
  const context = await site.newContext();
  const frame = `<iframe width="960" height="640" allowfullscreen src="${site.address}#view=theory&question=relaxation&mode=embed"></iframe>`;
  const inner = await framed(context, frame);
  await button(inner, 'Next panels').click();
  const own = panel(inner, 'Half-width');
  await button(own, 'Fill the screen').click();
  await expect.poll(async () => (await drawnSize(own)).area).toBeGreaterThan(1.3 * 960 * 640);
  await button(own, 'Leave the full screen').click();
  await expect.poll(async () => (await drawnSize(own)).area).toBeLessThan(960 * 640);
  await inner.getByText('2 of 2').waitFor();
});

it('the box fills a phone’s frame that may not use the whole screen', async () => {
  const context = await site.newContext({
    reducedMotion: 'reduce',
    viewport: { width: 390, height: 844 },
    hasTouch: true,
  });
  const frame = `<iframe width="370" height="800" allow="fullscreen 'none'" src="${site.address}#view=explore&${SMALL_SYSTEM}"></iframe>`;
  const inner = await framed(context, frame);
  const own = panel(inner, 'Simulation');
  // The panel above grows by its caption as it is first drawn.
  await panel(inner, 'Theory').locator('.js-plotly-plot').waitFor();
  await button(own, 'Fill the screen').scrollIntoViewIfNeeded();
  const before = await own.boundingBox();
  await button(own, 'Fill the screen').tap();
  expect(await own.boundingBox()).toMatchObject({ width: 370, height: 800 });
  await expect.poll(async () => (await own.locator('.box canvas').boundingBox()).height).toBeGreaterThan(500);
  await button(own, 'Leave the full screen').tap();
  await expect.poll(() => own.boundingBox()).toEqual(before);
});
