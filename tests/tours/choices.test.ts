import { expect, it } from 'vitest';
import { button, goTo, panel, SMALL_SYSTEM, traces } from '../support/browser';
import { NO_WEBGL, setUpSite } from '../support/site';

const site = setUpSite(NO_WEBGL);

/** The most tabs, and the most controls of all kinds, that a newcomer may find in each view. */
const MOST = {
  Explore: [0, 57],
  Theory: [4, 62],
  Simulation: [4, 56],
  Mechanics: [3, 56],
  Study: [0, 49],
  Compare: [4, 59],
  'Your data': [0, 21],
  Lessons: [0, 17],
};

/** Links, buttons, fields, sliders, lists, folds, and each tab or radio button: all but what is folded away or shows only on hover. */
function countChoices() {
  const shown = [...document.querySelectorAll('a[href], button, input, select, textarea, summary')].filter(
    (control) =>
      (control.type === 'radio' ? control.labels[0] : control).checkVisibility({
        opacityProperty: true,
        visibilityProperty: true,
      }),
  );
  return [shown.filter((control) => control.closest('.tabs')).length, shown.length];
}

it('a newcomer finds no more choices in any view than it is allowed', async () => {
  const page = await site.open('');
  for (const [view, [tabs, controls]] of Object.entries(MOST)) {
    await goTo(page, view);
    await expect.poll(() => page.title()).toMatch(view === 'Explore' ? /^Gelscope/ : view);
    await page.locator('main .panel').first().waitFor();
    // A plot brings its own controls once it has something to show.
    await page
      .getByText(/^(Computing|Collecting|Waiting)/)
      .first()
      .waitFor({ state: 'detached' });
    const [foundTabs, found] = await page.evaluate(countChoices);
    expect(foundTabs, `tabs in ${view}`).toBe(tabs);
    expect(found, `controls in ${view}`).toBeLessThanOrEqual(controls);
    expect(found, `controls in ${view}`).toBeGreaterThan(10);
  }
});

const STUDY = 'precomputed=true&source=study';

/** Every value that a tab's setting has had in a release, with the tab that now holds it and a panel that it must show. */
const RELEASED = {
  'view=theory&question': {
    spectrum: ['Spectrum', 'Bare'],
    rates: ['Relaxation', 'Three relaxation rates'],
    relaxation: ['Relaxation', 'Half-width'],
    potentials: ['Stability', 'Entries of W'],
    stability: ['Stability', 'Where the mixture is stable'],
    overlay: ['Overlays', 'Least stable repulsion'],
    linker: ['Relaxation', /^It diffuses/],
  },
  [`view=study&${STUDY}&results`]: {
    links: ['Links', 'Temperature'],
    snapshots: ['Structure', 'At the fork'],
    chains: ['Structure', 'Persistence length'],
    network: ['Structure', 'Largest cluster'],
    spectra: ['Spectra', /^Linked run: S/],
    slices: ['Spectra', /^At ω/],
    correlations: ['Spectra', 'Static structure factor'],
    motion: ['Motion', 'Mean squared displacement'],
  },
  'view=simulation&kinetics=equilibrium&stepChance=1&drive=6&results': {
    activity: ['Activity', 'Motor speed'],
    currents: ['Motion', 'Currents in time'],
  },
  [`view=compare&${STUDY}&comparison`]: {
    shapes: ['Curves', 'Line shape'],
    widths: ['Curves', 'Half-width against q'],
    ratio: ['Curves', 'Spectrum ratio'],
    steps: ['Step by step', 'What is still missing'],
    shares: ['Parameters and links', 'Predicted against counted link shares'],
    mapping: ['Parameters and links', 'Which parameters map'],
    fit: ['Fit', 'What to fit'],
  },
  'view=mechanics&mechanics': {
    pull: ['Pull', 'Stress against strain'],
    rest: ['At rest', 'Relaxation modulus'],
    spectra: ['Spectra under strain', 'Static structure factor'],
  },
};

it('every link to a tab still opens with its content in sight', async () => {
  const context = await site.newContext({ reducedMotion: 'reduce', viewport: { width: 1280, height: 720 } });
  const page = await site.open('view=data', context);
  for (const [link, values] of Object.entries(RELEASED)) {
    for (const [value, [tab, title]] of Object.entries(values)) {
      await page.goto(`${site.address}#format=1&${SMALL_SYSTEM}&${link}=${value}`);
      await page.getByRole('radio', { name: tab, exact: true, checked: true }).waitFor();
      expect((await panel(page, title).boundingBox()).y, value).toBeLessThan(520);
      expect(await page.locator('.notice').count(), value).toBe(0);
    }
  }
});

it('arrow keys move through the tabs, and the Tab key leads on to their parts', async () => {
  const page = await site.open('view=theory&question=overlay');
  await page.getByRole('radio', { name: 'Overlays' }).press('ArrowLeft');
  await expect.poll(() => page.url()).toContain('question=stability');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => page.url()).toContain('question=potentials');
});

it('a contrast of A alone gives Compare and Correlations the curves of AA', async () => {
  const page = await site.open('view=data');
  const values = async (title) => (await traces(page, title)).map((trace) => trace.values[5]);
  for (const place of ['view=compare', 'view=study&results=correlations']) {
    await page.goto(`${site.address}#format=1&${STUDY}&${place}`);
    await expect.poll(() => values('Decay in time')).toHaveLength(place === 'view=compare' ? 5 : 2);
    const ofA = await values('Decay in time');
    await page.evaluate(() => (location.hash += '&pair=XX&contrast=true&contrastB=0&contrastX=0'));
    await panel(page, 'Decay in time').getByText('I(q,t) / I(q)', { exact: true }).waitFor();
    // The stored study's numbers are rounded.
    await expect.poll(() => values('Decay in time')).toEqual(ofA.map((value) => expect.closeTo(value, 5)));
  }
});

it('Overlays says which models have collapsed, and leads to a repulsion at which none has', async () => {
  const page = await site.open('view=theory&question=overlay&model=full&v=1.2');
  const drawn = async () =>
    (await traces(page, 'Cut at k = 0.8')).filter(({ values }) => values.some(Number.isFinite)).length;
  await page.getByText(/“Paper” and “Extended” collapse/).waitFor();
  await button(page, /^Set v to 1\.8/).click();
  await expect.poll(drawn).toBe(3);
});
