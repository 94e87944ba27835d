import { expect, it } from 'vitest';
import { TEXTS } from '../../src/app/lessons/texts';
import { button, choose, field, goTo, readout, slider, SMALL_SYSTEM, traces, type } from '../support/browser';
import { NO_WEBGL, setUpSite } from '../support/site';

const site = setUpSite(NO_WEBGL);
const LINKING = 'A–B link advantage';

const namesIn = async (page, panel) => (await traces(page, panel)).map(({ name }) => name);
const valuesOf = async (page, panel, name) =>
  (await traces(page, panel)).find((trace) => trace.name === name)?.values ?? [];

function expectLine(page, panel, name) {
  return expect.poll(() => namesIn(page, panel)).toContainEqual(expect.stringMatching(name));
}

/** For each lesson: what it shows before the prediction, and its task up to the first sign of the answer. */
const WALKS = {
  spectrum: {
    before: (page) => expectLine(page, 'Its spectrum', 'Now: half-width 1'),
    async task(page) {
      await type(field(page, 'Wave number'), '1.5');
      await type(field(page, 'Wave number'), '2');
      await expectLine(page, 'Its spectrum', 'Now: half-width 4');
      await expectLine(page, 'Its spectrum', 'Before: half-width 1');
    },
  },
  gelation: {
    before: (page) => page.getByText('Now a liquid').waitFor(),
    async task(page) {
      await type(field(page, LINKING), '6');
      await page
        .getByText(/first a gel at \d/)
        .first()
        .waitFor();
    },
  },
  linking: {
    async before(page) {
      await expect.poll(() => namesIn(page, 'A ripple fading')).toEqual(['Chain model', 'Simulation']);
      await page.getByText('Now a liquid').waitFor();
    },
    async task(page) {
      await type(field(page, LINKING), '9');
      await expectLine(page, 'A ripple fading', 'Simulation, before');
      await page.getByText('Now a gel').waitFor();
    },
  },
  pulling: {
    before: (page) => page.getByText('Now a gel').waitFor(),
    async task(page) {
      await slider(page, 'Pull the box').fill('0.5');
      await expectLine(page, 'How hard the gel pulls back', 'Holding');
    },
  },
  collapse: {
    before: (page) => expect.poll(() => namesIn(page, 'How uneven the density is')).toEqual(['Now']),
    async task(page) {
      await type(field(page, 'Repulsion'), '0');
      await expect.poll(() => namesIn(page, 'How uneven the density is')).toEqual(['Before', 'Now']);
    },
  },
  window: {
    before: (page) => expectLine(page, 'Its spectrum', 'Now: half-width 0.38'),
    async task(page) {
      await type(field(page, 'Window'), '400');
      await expectLine(page, 'Its spectrum', 'Now: half-width 0.09');
      await expectLine(page, 'Its spectrum', 'Before: half-width 0.38');
    },
  },
  limits: {
    before: (page) => expect.poll(() => namesIn(page, 'A ripple fading')).toEqual(['Simulation']),
    async task(page) {
      await expectLine(page, 'A ripple fading', 'Chain model');
      await expect.poll(() => valuesOf(page, 'A ripple fading', 'The paper’s theory')).not.toEqual([]);
      await type(field(page, 'Repulsion'), '1.4');
      await expect.poll(() => valuesOf(page, 'A ripple fading', 'The paper’s theory')).toEqual([]);
      await expectLine(page, 'A ripple fading', 'The paper’s theory at v = 2');
    },
  },
};

it('walks through every lesson, and offers nothing to move before the prediction', async () => {
  const page = await site.open('view=lessons&box3d=false&v=9');
  await button(page, /^1\. /).click();
  for (const [name, { answers, right }] of Object.entries(TEXTS)) {
    await expect.poll(() => page.url()).toContain(`lesson=${name}`);
    await WALKS[name].before(page);
    expect(await button(page, 'Try it').isDisabled()).toBe(true);
    await choose(page, answers[name === 'spectrum' ? 0 : right]);
    expect(await page.getByRole('slider').count()).toBe(0);
    await button(page, 'Try it').click();
    await WALKS[name].task(page);
    await button(page, 'Explain').click();
    await page
      .getByText(name === 'spectrum' ? 'The answer: it grows four times.' : 'You were right.')
      .waitFor();
    await button(page, name === 'limits' ? 'Finish' : 'Next lesson').click();
  }
  await expect.poll(() => page.url()).toMatch(/#format=1&v=9&view=lessons&box3d=false$/);
}, 300_000);

it.each([
  ['spectrum&pair=XX&k=0.5', 'Wave number', '1', 0.25, 1],
  ['window&convention=dynasor&kinetics=off&shells=12&qMax=3&window=200', 'Window', '100', 0.19, 0.38],
])('compares with the start that the link lesson=%s sets', async (link, name, value, before, now) => {
  const page = await site.open(`view=lessons&lesson=${link}`);
  const listed = async () => (await namesIn(page, 'Its spectrum')).filter((line) => line.includes(':'));
  await expect.poll(listed).toEqual([`Now: half-width ${before}`]);
  await page.locator('.lesson').getByRole('radio').first().check();
  await button(page, 'Try it').click();
  await type(field(page, name), value);
  await expect.poll(listed).toEqual([`Before: half-width ${before}`, `Now: half-width ${now}`]);
});

it('gives back the user’s strained gel after a lesson, and their settings after a reload in one', async () => {
  const page = await site.open(`view=mechanics&${SMALL_SYSTEM}&box3d=false`);
  await expect.poll(() => readout(page, 'Gel point')).toBeGreaterThan(0);
  const mine = page.url();
  await slider(page, 'Pull the box').fill('0.1');
  await page.getByText(/The box is held/).waitFor();
  await button(page, 'Pause').click();
  const step = await readout(page, 'Step');

  await goTo(page, 'Lessons');
  await button(page, /From liquid to gel/).click();
  await page.getByText('Now a liquid').waitFor();
  expect(await page.getByText(/The box is held/).count()).toBe(0);
  const back = await page.getByRole('link', { name: 'Mechanics', exact: true }).getAttribute('href');
  expect(back).toBe(new URL(mine).hash);
  await goTo(page, 'Mechanics');
  expect(await readout(page, 'Step')).toBeGreaterThanOrEqual(step);
  expect(await slider(page, 'Pull the box').inputValue()).toBe('0.1');
  await button(page, 'Run').waitFor();

  await page.goBack();
  await button(page, 'Try it').waitFor();
  await page.reload();
  await goTo(page, 'Mechanics');
  await expect.poll(() => page.url()).toBe(mine);
});

it('runs a lesson beside a study, and disturbs neither', async () => {
  const page = await site.open(`view=study&${SMALL_SYSTEM}&box3d=false&measure=1000000000`);
  await button(page, 'Run the study').click();
  await button(page, 'Pause').waitFor();
  await goTo(page, 'Lessons');
  await button(page, /Measuring a width/).click();
  // The study takes itself up again, and pauses the user's live run as it does.
  await page.reload();
  await WALKS.window.before(page);
  await goTo(page, 'Study');
  await button(page, 'Pause').waitFor();
  expect(page.url()).toContain('measure=1000000000');
});
