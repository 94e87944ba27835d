import { expect, it } from 'vitest';
import { literal, plainText } from '../../src/app/plots/figure';
import { richText } from '../../src/app/plots/plotly-axes';
import { fitScale, project, ticksOf } from '../../src/app/plots/scale';
import { summarise } from '../../src/app/plots/summary';
import { latestOnly } from '../../src/base/latest-only';

const LOG = { title: 'S', scale: 'log' };

it('an axis holds still while frozen or still fitting, and is refitted otherwise', () => {
  const first = fitScale(LOG, [[1e-4, 0, NaN, 50]], undefined, false);
  expect(first.range).toEqual([-4.5, 2]);
  expect(fitScale(LOG, [[1e-9, 1e9]], first, true)).toBe(first);
  expect(fitScale(LOG, [[1e-3, 5]], first, false)).toBe(first);
  expect(fitScale(LOG, [[1, 1e5]], first, false).range[1]).toBeGreaterThan(5);
});

it('a signed axis is symmetric, with ticks at the values that they name', () => {
  const scale = fitScale({ title: 'S', scale: 'signed' }, [[-30, 800]], undefined, false);
  const { tickvals, ticktext } = ticksOf(scale, 20);
  expect(project(scale, -10)).toBe(-project(scale, 10));
  expect(tickvals[ticktext.indexOf('−10')]).toBe(project(scale, -10));
});

it('the user’s text is never markup', () => {
  const name = literal('<a href="x">run_1</a> &amp;');
  expect(richText(`S_{AB} ${name}`)).toBe('S<sub>AB</sub> &lt;a href="x"&gt;run_1&lt;/a&gt; &amp;amp;');
  expect(plainText(name)).toBe('<a href="x">run_1</a> &amp;');
});

it('a plot is summarised in words', () => {
  const lines = [{ name: 'Bare', x: [1, 2, 3, 4], y: [NaN, 1, 5, 2] }];
  expect(summarise({ kind: 'lines', x: { title: 'k' }, y: { title: 'S' }, lines })).toBe(
    'S against k. Bare goes from 1 at 2 through a peak of 5 at 3 to 2 at 4.',
  );
});

it('of the requests that arrive during one, only the newest runs', async () => {
  const submit = latestOnly();
  const ran = [];
  for (const n of [1, 2, 3, 4]) submit(async () => ran.push(n));
  await expect.poll(() => ran).toEqual([1, 4]);
});
