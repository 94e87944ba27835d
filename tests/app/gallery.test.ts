// The gallery's panels, and what its captions say of them.
import { beforeAll, expect, it } from 'vitest';
import { CAPTIONS } from '../../src/app/gallery/captions';
import { FIGURE_NAMES, FIGURE_NUMBERS, headingOf } from '../../src/app/gallery/contents';
import {
  CROSS_PAIRS,
  mapPanels,
  OWN_PAIRS,
  panelsAgainstOmega,
  panelsAgainstQ,
  theoryPanels,
  theoryRequest,
  vectorsPanel,
} from '../../src/app/gallery/panels';
import { PALETTES } from '../../src/app/plots/palette';
import { drawSurface } from '../../src/app/plots/plotly-surface-drawing';
import { fitScales } from '../../src/app/plots/scale';
import { LOOKS } from '../../src/app/results/runs';
import { fileSource } from '../../src/cli/files';
import { mean, range } from '../../src/numerics/arrays';
import { readLink } from '../../src/settings/link';
import { createSettings } from '../../src/settings/validate';
import { theoryApi } from '../../src/workers/theory-api';
import { checkRun } from '../../src/workflows/run/check-run';
import { readStudyResult } from '../../src/workflows/study/result-file';

let study, datasets;
beforeAll(async () => {
  study = await readStudyResult(fileSource('public/published-study.json.gz'));
  const dynasor = await readStudyResult(fileSource('public/published-dynasor.json.gz'));
  datasets = ['linked', 'control'].map((run) => ({ look: LOOKS[run], spectra: dynasor[run].spectra }));
});

const theory = (system) => theoryPanels(theoryApi.surfaces(theoryRequest(system, 'surfaces')), 'surfaces');
const peak = ({ figure }) => Math.max(...figure.z.values);
const between = ({ x, y }, from, to) => y.filter((_, n) => x[n] > from && x[n] < to);
/** A map's lowest row, which is at ω = 0. */
const atRest = ({ figure: { x, z } }) => ({
  x: x.values,
  y: Array.from(z.values.subarray(0, x.values.length)),
});

it('lists the paper’s 19 figures and two tables in order, each with a link', () => {
  expect(FIGURE_NUMBERS.filter(Number)).toEqual(range(19).map((n) => String(n + 1)));
  expect(FIGURE_NUMBERS.toSorted()).toEqual(Object.keys(FIGURE_NAMES).toSorted());
  expect(headingOf('II')).toMatch(/^Table II\./);
  expect(readLink('#format=1&view=gallery&figure=12')).toEqual({
    values: { view: 'gallery', figure: '12' },
    problems: [],
  });
});

it('sends each figure on to settings that can be run', () => {
  for (const { live } of Object.values(CAPTIONS))
    expect(() => checkRun(createSettings(live.values))).not.toThrow();
});

it('Figure 6 has the paper’s bare spectra, whose peaks are at the lowest k', () => {
  const [a, b, linkers] = theory('bare').map(peak);
  // At ω = 0, they are 2γL²/k² and 4γ²/λk².
  expect(a / (2e4 / 0.3 ** 2)).toBeCloseTo(1, 6);
  expect(b).toBe(a);
  expect(linkers / (4 / 0.3 ** 2)).toBeCloseTo(1, 6);
});

it('Figure 7 has six positive, capped spectra in the paper’s order', () => {
  const panels = theory('linked');
  expect(panels.map(({ title }) => /\{(.*)\}/.exec(title)[1])).toEqual(['AA', 'BB', 'ρρ', 'AB', 'Aρ', 'Bρ']);
  for (const panel of panels) {
    expect(Math.min(...panel.figure.z.values)).toBeGreaterThanOrEqual(0);
    expect(peak(panel)).toBeLessThan(2);
  }
});

it('Figures 9 and 10, and Table I, show what their captions say', () => {
  const { linked, control } = study;
  const { AB, AA, BB } = linked.report.linkers;
  expect((2 * AB) / (AA + BB)).toBeCloseTo(2, 0);
  expect(linked.means.persistence.mean / control.means.persistence.mean).toBeCloseTo(0.75, 1);
  const [own, free] = [linked, control].map(({ structure }) => structure.order.value);
  expect(own.filter((value, n) => value >= free[n])).toEqual([]);
  expect(CAPTIONS[10].differs).toContain(`${own[0].toFixed(2)} and ${own.at(-1).toFixed(2)}`);
});

it('in Figure 11, links lower each peak, raise S at large q, and move the linkers’ peak up', () => {
  const panels = panelsAgainstQ(datasets);
  expect(panels.map(({ title }) => title)).toEqual(
    ['AA', 'BB', 'ρρ'].map((pair) => `S_{${pair}} at ω = 0.628`),
  );
  for (const [linked, control] of panels.map(({ figure }) => figure.lines)) {
    expect(Math.max(...linked.y)).toBeLessThan(Math.max(...control.y));
    expect(mean(between(linked, 4, 7))).toBeGreaterThan(mean(between(control, 4, 7)));
  }
  const [linked, control] = panels[2].figure.lines.map(({ x, y }) => x[y.indexOf(Math.max(...y))]);
  expect(linked).toBeGreaterThan(control);
});

it('in Figure 12 no panel is empty, and near q = 2 links raise the peak and lower the tail', () => {
  const panels = panelsAgainstOmega(datasets);
  expect(panels.map(({ title }) => title.split(' = ')[1])).toEqual(range(3).flatMap(() => ['0.188', '2.01']));
  for (const { y } of panels.flatMap(({ figure }) => figure.lines))
    expect(y.filter((value) => value > 0).length).toBeGreaterThan(40);
  for (const [linked, control] of [1, 3, 5].map((n) => panels[n].figure.lines)) {
    expect(linked.y[0]).toBeGreaterThan(control.y[0]);
    const tail = (line) => mean(between(line, 3, 10).filter(Number.isFinite));
    expect(tail(linked)).toBeLessThan(tail(control));
  }
});

it('Figure 17 has 50 shells of about two dozen vectors, and only a few in the lowest', () => {
  const [{ y }] = vectorsPanel(datasets[0].spectra).figure.lines;
  expect([y.length, y[0], Math.round(mean(y))]).toEqual([50, 3, 24]);
});

it.each(['surfaces', 'logarithmic'])('Figures 18 and 19 show what their captions say, as %s', (maps) => {
  const own = mapPanels(datasets, OWN_PAIRS, maps);
  for (const n of [0, 2, 4]) {
    const [linked, control] = [own[n], own[n + 1]].map((panel) => mean(between(atRest(panel), 1, 3)));
    expect(linked).toBeGreaterThan(control);
    expect(own[n].figure.z.include).toEqual(own[n + 1].figure.z.include);
  }
  expect(peak(own[4])).toBeGreaterThan(peak(own[5]));
  const cross = mapPanels(datasets, CROSS_PAIRS, maps);
  for (const withLinkers of [cross[2], cross[4]].map(atRest)) {
    expect(Math.min(...between(withLinkers, 0, 1.5))).toBeGreaterThan(0);
    expect(Math.max(...between(withLinkers, 1.9, 2.5))).toBeLessThan(0);
  }
});

it('Figure 19 is seen from ω = 0, where its negative peaks are, and its white zero is shaded', () => {
  const look = { palette: PALETTES.light, fontSize: 12, width: 400, height: 300 };
  for (const panel of mapPanels(datasets, CROSS_PAIRS, 'surfaces').slice(0, 2)) {
    const { figure } = panel;
    expect(Math.min(...atRest(panel).y)).toBe(Math.min(...figure.z.values));
    const { data, layout } = drawSurface(figure, fitScales(figure, undefined, false), look);
    expect(layout.scene.camera.eye.y).toBeLessThan(0);
    expect(data[0].lighting.ambient + data[0].lighting.diffuse).toBeLessThan(1);
  }
});
