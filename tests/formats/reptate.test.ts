import { expect, it } from 'vitest';
import { provenanceOf } from '../../src/formats/provenance';
import { reptateGt, reptateTts } from '../../src/formats/reptate';
import { DEFAULTS } from '../../src/settings/settings';

const RHEOLOGY = {
  time: [0, 0.025, 400],
  G: [1.8, 0.25, -1e-4],
  omega: [0.01, 0.1, 1, 10],
  storage: [NaN, 0.02, 0.03, 0.5],
  loss: [0.001, 0.004, NaN, 0.25],
};
const ABOUT = provenanceOf(DEFAULTS, 'gél\n1 2', '');

function parts(text) {
  const [parameters, ...rest] = text.trimEnd().split('\n');
  const [heading, ...rows] = rest.slice(rest.findLastIndex((line) => line.startsWith('# ')) + 1);
  expect(rest.slice(0, -rows.length - 1).every((line) => /^# [ -~]+$/.test(line))).toBe(true);
  return [parameters, heading.split('\t'), rows.map((row) => row.split('\t').map(Number))];
}

it('a .gt file holds every lag, at a strain of 1', () => {
  expect(parts(reptateGt(RHEOLOGY, ABOUT))).toEqual([
    'Mw=1;gamma=1;',
    ['t', 'Gt'],
    RHEOLOGY.time.map((time, n) => [time, RHEOLOGY.G[n]]),
  ]);
});

it('a .tts file holds only the frequencies at which both moduli are resolved', () => {
  expect(parts(reptateTts(RHEOLOGY, ABOUT))).toEqual([
    'Mw=1;T=0;',
    ['w', "G'", "G''"],
    [
      [0.1, 0.02, 0.004],
      [10, 0.5, 0.25],
    ],
  ]);
});
