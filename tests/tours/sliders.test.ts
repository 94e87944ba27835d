import { expect, it } from 'vitest';
import { button, panel, readout, slider, traces } from '../support/browser';
import { named, peak, predicted, SMALL, state } from '../support/explore';
import { NO_WEBGL, setUpSite } from '../support/site';

// Without WebGL the box is a canvas that can be read.
const site = setUpSite(NO_WEBGL);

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
