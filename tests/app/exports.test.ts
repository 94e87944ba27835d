import { crc32 } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { decayFigure, lineShapeFigure } from '../../src/app/compare/shape-figures';
import { fileNameOf, notesOf } from '../../src/app/export/notes';
import { annotatedPng } from '../../src/app/export/png-chunks';
import { arrange } from '../../src/app/export/print/arrange';
import { regionShapes } from '../../src/app/export/print/regions';
import { runsOf, text } from '../../src/app/export/print/svg';
import { footnoteOf, headingOf } from '../../src/app/export/statement';
import { literal } from '../../src/app/plots/figure';
import { fitScales } from '../../src/app/plots/scale';
import { PAIRS } from '../../src/model/species';
import { DEFAULTS } from '../../src/settings/settings';
import { START } from '../../src/settings/start';

describe('what a file states', () => {
  const series = { value: [2, 1], error: [0, 0], normalisedError: [0, 0] };
  const pairs = Object.fromEntries(PAIRS.map((pair) => [pair, { S: series, F: series, amplitude: 2 }]));
  const dataset = (...shells) => ({
    look: { name: 'Simulation', colour: 'ink' },
    spectra: {
      convention: 'dynasor',
      omega: [0, 1],
      time: [0, 1],
      shells: shells.map((q) => ({ q, pairs, resolution: 0.1 })),
    },
  });
  const panel = (title, figure, origin = {}) => ({
    title,
    figure,
    origin: { source: 'study at step 9', settings: DEFAULTS, ...origin },
  });
  const shape = (pair, k) => panel('Line shape', lineShapeFigure([dataset(0.5, 0.88581, 2)], pair, k));

  it('has the shell, pair and convention of the data, and not those of the controls', () => {
    const saved = shape('BB', DEFAULTS.k);
    const notes = notesOf([saved], '');
    expect(notes).toMatchObject({ title: 'Line shape', q: '0.88581', pair: 'BB' });
    expect(notes.convention).toMatch(/^dynasor/);
    expect(notes.settings.split(' ')).toEqual(expect.arrayContaining(['k=0.8858', 'pair=BB']));
    expect(notes.link).toContain('k=0.8858');
    expect(headingOf(saved)).toBe('Line shape at q = 0.886');
    expect(footnoteOf([saved])).toMatch(/its own S\(q\).*σ = m = kT = 1.*Dynasor convention/);
    expect(fileNameOf([saved])).toBe('gelscope-line-shape-q-0.886-bb-study');
  });

  it('names no q for curves at different shells', () => {
    const saved = panel('Decay', decayFigure([dataset(0.7), dataset(0.9)], 'AA', 0.8));
    expect([headingOf(saved), notesOf([saved], '').q]).toEqual(['Decay', undefined]);
  });

  it('gives by letter what differs between panels, and leaves it out of their link and name', () => {
    const panels = [shape('BB', 0.5), shape('BB', 2)];
    const notes = notesOf(panels, '');
    expect(notes).toMatchObject({ q: '(a) 0.5 (b) 2', pair: 'BB', link: '#format=1&pair=BB' });
    expect(fileNameOf(panels)).toBe('gelscope-line-shape-and-1-more-bb-study');
  });

  it('tells one replica from the mean, and gives a contrast’s scattering lengths', () => {
    const { figure } = shape('AA', 1);
    const panels = [{ isOfOneReplica: true }, { pair: 'contrast' }].map((facts) =>
      panel('Plot', { ...figure, facts }, { replicas: 4, settings: { ...DEFAULTS, contrastB: -0.25 } }),
    );
    expect(footnoteOf(panels)).toMatch(/\(a\) The first of 4 replicas\. \(b\) The mean of 4.*b_B = −0.25/);
  });

  it('says when the theory was drawn with other parameters than a study’s', () => {
    const { figure } = shape('AA', 1);
    const settings = { ...DEFAULTS, ...START };
    const drawnWith = (theory) =>
      notesOf([panel('Plot', { ...figure, facts: { hasTheory: true } }, { settings, theory })], '');
    expect(drawnWith({ v: 7 })).toMatchObject({
      theory: 'v=7',
      model: expect.stringContaining('not those of'),
    });
    expect(drawnWith({}).model).toBe('Field theory (full model)');
  });

  it('sets subscripts, and keeps the user’s text as text', () => {
    const svg = text(runsOf(`S_{AB} ${literal('<b>run_1')}`), 0, 0, 10);
    expect(svg).toContain('S<tspan dy="2.2" font-size="70%">AB</tspan><tspan dy="-2.2"> &#60;b&#62;run_1<');
  });
});

describe('the arrangement of panels', () => {
  /** Each is a column, a row, and how many of each it spans, in a grid with gaps. */
  const arranged = (width, ...cells) =>
    arrange(
      cells.map(([x, y, columns = 1, rows = 1]) => ({
        place: {
          left: 300 * x,
          right: 300 * (x + columns) - 10,
          top: 200 * y,
          bottom: 200 * (y + rows) - 10,
        },
      })),
      width,
    ).map(
      ({ left, right, row, lastRow }) => `${Math.round(6 * left)}-${Math.round(6 * right)} ${row}-${lastRow}`,
    );

  it('follows the screen, in reading order, with a tall panel beside two', () => {
    expect(arranged(178, [1, 1], [1, 0], [0, 0, 1, 2])).toEqual(['0-3 0-1', '3-6 0-0', '3-6 1-1']);
  });

  it('closes the row that a table had', () => {
    expect(arranged(178, [0, 0, 1, 2], [1, 1])).toEqual(['0-3 0-0', '3-6 0-0']);
  });

  it('closes the gaps that forms and tables leave', () => {
    expect(arranged(178, [1, 0], [1, 1], [0, 2], [1, 2])).toEqual([
      '0-3 0-0',
      '3-6 0-0',
      '0-3 1-1',
      '3-6 1-1',
    ]);
  });

  it('stacks a few panels in one column, and sets many in pairs', () => {
    expect(arranged(86, [0, 0], [1, 0])).toEqual(['0-6 0-0', '0-6 1-1']);
    expect(arranged(86, [0, 0], [1, 0], [2, 0], [0, 1])).toEqual([
      '0-3 0-0',
      '3-6 0-0',
      '0-3 1-1',
      '3-6 1-1',
    ]);
  });
});

it('draws no region between two that meet', () => {
  const figure = {
    kind: 'heatmap',
    x: { title: 'x', scale: 'linear', values: [0, 1, 2] },
    y: { title: 'y', scale: 'linear', values: [0, 2] },
    z: { title: 'Region', scale: 'linear', values: Float64Array.of(0, 0, 2, 0, 0, 0) },
    categories: ['A', 'B', 'X'].map((colour) => ({ colour })),
  };
  const shapes = regionShapes(figure, fitScales(figure, undefined, false));
  expect(shapes).toHaveLength(2);
  expect(shapes[1].path.match(/[\d.]+/g).map(Number)).toEqual([1.5, 0, 2, 0, 2, 1, 1.5, 1]);
});

it('gives a PNG one resolution, in place of any that it had', () => {
  const header = Buffer.alloc(33);
  const twice = annotatedPng(annotatedPng(header, {}, 96), { q: '0.886' }, 600);
  const png = Buffer.from(twice);
  const at = png.indexOf('pHYs');
  expect(png.lastIndexOf('pHYs')).toBe(at);
  expect([png.readUInt32BE(at + 4), png.readUInt32BE(at + 8), png[at + 12]]).toEqual([23622, 23622, 1]);
  expect(png.readUInt32BE(at + 13)).toBe(crc32(png.subarray(at, at + 13)));
});
