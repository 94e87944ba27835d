import { expect, it } from 'vitest';
import { Gestures } from '../../src/app/controllers/gestures';
import { withGhost } from '../../src/app/plots/ghosts';
import { DEFAULTS } from '../../src/settings/settings';
import { literal, plainText } from '../../src/app/plots/figure';
import { PALETTES } from '../../src/app/plots/palette';
import { richText } from '../../src/app/plots/plotly-axes';
import { drawLines } from '../../src/app/plots/plotly-lines';
import { fitScale, fitScales, project } from '../../src/app/plots/scale';
import { ticksOf } from '../../src/app/plots/ticks';
import { colourScaleOf } from '../../src/app/plots/colour-scale';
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

it('a narrow logarithmic axis has fewer ticks, and never tilts them', () => {
  const x = { title: 'q', scale: 'log', range: [0.02, 5] };
  const figure = { kind: 'lines', x, y: LOG, lines: [] };
  const scales = fitScales(figure, undefined, false);
  const axisAt = (width) =>
    drawLines(figure, scales.x, scales.y, { palette: PALETTES.light, fontSize: 12, width, height: 200 })
      .layout.xaxis;
  expect(axisAt(500).ticktext).toEqual(['0.02', '0.05', '0.1', '0.2', '0.5', '1', '2', '5']);
  expect(axisAt(260)).toMatchObject({ ticktext: ['0.03', '0.1', '0.3', '1', '3'], tickangle: 0 });
  expect(axisAt(180).ticktext).toEqual(['0.1', '1']);
});

it.each(['linear', 'signed'])('a %s map has negative colours only while it has negative values', (scale) => {
  const axis = { title: 'k', scale: 'linear', values: [1, 2] };
  const fit = (values, previous) =>
    fitScales({ kind: 'heatmap', x: axis, y: axis, z: { title: 'S', scale, values } }, previous, false);
  const signed = fit([-0.3, 0.1, 0.5, 1]);
  expect(signed.z.range[0]).toBeLessThan(0);
  for (const least of [1e-5, 0, -1e-17]) expect(fit([least, 0.1, 0.5, 1], signed).z.range[0]).toBe(0);
});

it('keeps zero white in a diverging palette, wherever it lies in the range', () => {
  const whiteAt = (range) =>
    colourScaleOf({ kind: 'signed', range }).find(([, colour]) => colour === '#f5f5f5')[0];
  expect(
    [
      [-2, 2],
      [-1, 3],
      [0, 5],
    ].map(whiteAt),
  ).toEqual([0.5, 0.25, 0]);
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

it('keeps a ghost of the curves that a gesture moved, and of the points only if it reached the run', () => {
  const figure = (...curves) => ({
    kind: 'lines',
    x: { title: 't' },
    y: { title: 'F' },
    lines: curves.map(([name, style, y]) => ({ name, style, x: [1], y: [y] })),
  });
  const before = figure(['still', 'solid', 1], ['moved', 'dashed', 2], ['data', 'points', 3]);
  const after = figure(['still', 'solid', 1], ['moved', 'dashed', 4], ['data', 'points', 5]);
  const ghosts = (value, movedRun) =>
    withGhost(after, { value, movedRun })
      .lines.filter((line) => line.ghost)
      .map(({ y }) => y[0]);
  expect([ghosts(before, false), ghosts(before, true)]).toEqual([[2], [2, 3]]);
  expect(ghosts({ ...before, y: { title: 'S' } }, true)).toEqual([]);
});

it('counts a drag or a held key as one gesture, and a change of view as none', () => {
  const gestures = new Gestures();
  let settings = DEFAULTS;
  const change = (values, dragging, now) =>
    gestures.follow(settings, (settings = { ...settings, ...values }), dragging, now);
  expect([change({ v: 3 }, true, 0), change({ v: 4 }, true, 5000), change({}, false, 5100)]).toEqual([
    'begun',
    undefined,
    undefined,
  ]);
  expect([
    change({ v: 5 }, false, 5200),
    change({ v: 6 }, false, 5300),
    change({ v: 7 }, false, 9000),
  ]).toEqual(['begun', undefined, 'begun']);
  expect([change({ theme: 'dark' }, false, 9100), change({ pair: 'AB' }, false, 9200)]).toEqual([
    undefined,
    'elsewhere',
  ]);
});
