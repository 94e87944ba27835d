import { expect, it } from 'vitest';
import { toFragment } from '../../src/settings/link';
import { START } from '../../src/settings/start';
import { createSettings } from '../../src/settings/validate';
import { theoryAtPoints } from '../../src/theory/points';
import { button, choose, drag, field, panel, readout, slider, traces, type } from '../support/browser';
import { NO_WEBGL, setUpSite } from '../support/site';

// Without WebGL the box is a canvas that can be read.
const site = setUpSite(NO_WEBGL);
const SMALL = toFragment({ ...START, box: 30, display: 'heatmap' }).slice(1);

const named = async (page, title, name) => (await traces(page, title)).find((trace) => trace.name === name);
const peak = async (page) => Math.max(...(await traces(page, 'Theory'))[0].values.filter(Number.isFinite));
const predicted = (state) => async (page) => (await named(page, 'Links', `${state}, theory`)).values[0];
const state = (page) => panel(page, 'Simulation').locator('dd').nth(1).innerText();

it('opens the bare address coupled, on a gel whose links the theory predicts, all on one screen', async () => {
  const page = await site.open('');
  await page.getByText('38 + 38 chains of 40 beads, and 375 linkers').waitFor();
  expect(page.url()).toContain('coupled=true&model=full');
  expect(await page.getByRole('slider').count()).toBe(10);
  await expect.poll(() => state(page)).toBe('Gel');
  const share = 100 * theoryAtPoints(createSettings(START), []).linkFractions.AB;
  expect(await predicted('AB')(page)).toBeCloseTo(share, 6);
  await expect.poll(async () => Math.abs((await readout(page, 'A–B links')) - share)).toBeLessThan(10);
  for (const part of ['main', '.sidebar-controls'])
    expect(await page.locator(part).evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await button(page, 'The paper’s model').click();
  await expect.poll(() => page.url()).toMatch(/#format=1$/);
});

/** How many of the flat box's pixels are red, blue or yellow, whether pale or not. */
function ink(hue) {
  const count = (canvas, wanted) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const totals = { red: 0, blue: 0, yellow: 0 };
    for (let n = 0; n < data.length; n += 4) {
      if (data[n + 2] - data[n] > 40) totals.blue++;
      else if (data[n] - data[n + 2] > 40) totals[data[n + 1] - data[n + 2] > 40 ? 'yellow' : 'red']++;
    }
    return wanted ? totals[wanted] : totals.red + totals.blue + totals.yellow;
  };
  return (page) => panel(page, 'Simulation').locator('canvas').evaluate(count, hue);
}

async function commonestLength(page) {
  const [{ x, values }] = await traces(page, 'Linker length');
  return 10 ** x[values.indexOf(Math.max(...values))];
}

async function bareHalvingTime(page) {
  const { x, values } = await named(page, 'Decay in time', 'Bare');
  return 10 ** x[values.findIndex((value) => value < 0.5)];
}

const reading = (name) => (page) => readout(page, name);

const isGel = async (page) => Number((await state(page)) === 'Gel');
const [below, above] = [(limit) => (value) => value < limit, (limit) => (value) => value > limit];

// For each slider, a number from a plot and one from the box, each with what it must be at the low and the high end.
const EFFECTS = {
  'A–B link advantage': [
    [predicted('AB'), below(1), above(95)],
    [reading('A–B links'), below(5), above(50)],
  ],
  'Like-link advantage': [
    [predicted('AA'), below(1), above(45)],
    [reading('Like links'), below(5), above(50)],
  ],
  'Linker density': [
    [peak, above(0.95), below(0.7)],
    [ink('yellow'), below(2000), above(7000)],
  ],
  'Density of A': [
    [peak, above(1.5), below(0.65)],
    [ink('red'), below(3000), above(8000)],
  ],
  'Density of B': [
    [peak, above(1.5), below(0.65)],
    [ink('blue'), below(3000), above(8000)],
  ],
  Repulsion: [
    [peak, above(10), below(0.25)],
    [ink(), below(8000), above(16_000)],
  ],
  'Linker stiffness': [
    [commonestLength, above(7), below(1.2)],
    [reading('Linker length'), above(5), below(1.3)],
  ],
  'Linker friction': [
    [commonestLength, above(3.2), below(1.3)],
    [reading('Linker kT'), above(1.8), below(0.6)],
  ],
  'Linker noise': [
    [commonestLength, below(1.3), above(3.6)],
    [reading('Linker kT'), below(0.6), above(3)],
  ],
  'Chain length': [
    [bareHalvingTime, below(10), above(150)],
    [isGel, below(1), above(0)],
  ],
};

it('shows each of the ten sliders in a plot, and in the box or its readings', async () => {
  const page = await site.open(SMALL);
  for (const [name, effects] of Object.entries(EFFECTS)) {
    for (const [end, key] of ['Home', 'End'].entries()) {
      await slider(page, name).press(key);
      for (const [measure, ...isRight] of effects)
        await expect.poll(() => measure(page), { message: `${name}, ${key}` }).toSatisfy(isRight[end]);
    }
    await button(page, new RegExp(`^Reset ${name}`)).click();
  }
  expect(await page.getByRole('dialog').count()).toBe(0);
});

it('acts under the hand and leaves a ghost; rebuilds on release; says when it cannot follow', async () => {
  const page = await site.open(`${SMALL}&box3d=false`);
  const linkers = async () => {
    const counts = (await traces(page, 'Links')).map(({ name }) => Number(/ (\d+) \(/.exec(name)?.[1] ?? 0));
    return counts.reduce((total, count) => total + count);
  };
  await expect.poll(linkers).toBe(81);
  const [before] = await traces(page, 'Linker length');
  await drag(page, 'Linker noise', [0.5, 0.99], async () => {
    await expect.poll(() => readout(page, 'Linker kT')).toBeGreaterThan(3);
    await page.getByText(/driven at kT/).waitFor();
  });
  expect((await traces(page, 'Linker length', true))[0].values).toEqual(before.values);
  await drag(page, 'Linker density', [0.57, 0.99], async () => {
    const step = await readout(page, 'Step');
    await expect.poll(() => readout(page, 'Step')).toBeGreaterThan(step);
    expect(await linkers()).toBe(81);
  });
  await expect.poll(linkers).toBeGreaterThan(300);
  await type(field(page, 'Repulsion'), '40');
  await page.getByText(/stopped following the sliders.*v = 40/).waitFor();
  await expect.poll(() => peak(page)).toBeCloseTo(1 / 40, 2);
});

it('lets no notice cover a plot, on a phone either', async () => {
  const context = await site.newContext({ reducedMotion: 'reduce' });
  const page = await site.open(`${SMALL}&box3d=false&v=0.5&gammaA=1000&oops=1`, context);
  await expect.poll(() => page.locator('.notice, .callout').count()).toBe(3);
  const overlaps = () => {
    const main = document.querySelector('main').getBoundingClientRect();
    const boxes = (selector) =>
      [...document.querySelectorAll(selector)].map((part) => part.getBoundingClientRect());
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const plots = boxes('.plot-frame');
    return [
      ...boxes('.notice').filter((note) => meet(note, main)),
      ...boxes('.callout').filter((note) => plots.some((plot) => meet(note, plot))),
    ].length;
  };
  expect(await page.evaluate(overlaps)).toBe(0);
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await page.evaluate(overlaps)).toBe(0);
});

it('draws the chain model through the simulated points, and as a surface that follows the sliders', async () => {
  const page = await site.open(`${SMALL}&box3d=false`);
  const fadingTime = async (name) => {
    const { x = [], values = [] } = (await named(page, 'Decay in time', name)) ?? {};
    return x[values.findIndex((value) => value < 0.7)];
  };
  // In decades of time.
  await expect
    .poll(async () => Math.abs((await fadingTime('Chain model')) - (await fadingTime('Simulation'))))
    .toBeLessThan(0.25);
  expect(await traces(page, 'Decay in time')).toHaveLength(4);
  await button(page, 'Show the chain model').click();
  await page.getByText(/separate, standard theory.*predicted by the full theory/).waitFor();
  await expect.poll(() => peak(page)).toBeGreaterThan(4);
  const before = await peak(page);
  await slider(page, 'Chain length').press('Home');
  await expect.poll(async () => before - (await peak(page))).toBeGreaterThan(0.3);
  await choose(page, 'AB');
  await page.getByText(/no cross terms/).waitFor();
});
