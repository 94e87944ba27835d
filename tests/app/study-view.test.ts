import { expect, it } from 'vitest';
import { describeStudy, remakeCommand, studyFacts } from '../../src/app/study/describe';
import { viewChange } from '../../src/app/study/view-change';
import { PUBLISHED_SIZE } from '../../src/settings/presets';
import { DEFAULTS } from '../../src/settings/settings';
import { START } from '../../src/settings/start';

const given = (values) => ({ ...DEFAULTS, ...values });

it('takes a study along to Compare, only from the Study view and only if there is one', () => {
  const toCompare = (values, hasOwn) => viewChange(given(values), 'compare', hasOwn).source;
  expect(toCompare({ view: 'study', precomputed: true }, false)).toBe('study');
  expect(toCompare({ view: 'study', source: 'measured' }, true)).toBe('study');
  expect(toCompare({ view: 'study' }, false)).toBeUndefined();
  expect(toCompare({ view: 'simulation', precomputed: true }, true)).toBeUndefined();
});

it('gives Mechanics the live gel to pull after the precomputed study, which has only G(t)', () => {
  const toMechanics = (values) =>
    viewChange(given({ view: 'compare', source: 'study', ...values }), 'mechanics', true).source;
  expect(toMechanics({ precomputed: true })).toBe('live');
  expect(toMechanics({ precomputed: true, mechanics: 'rest' })).toBeUndefined();
  expect(toMechanics({})).toBeUndefined();
});

it('describes the mixture that a study ran, and whatever else it changed', () => {
  const published = given({ ...PUBLISHED_SIZE, bending: 5, v: 7 });
  const facts = Object.fromEntries(studyFacts(published));
  expect(facts).toMatchObject({
    'Polymer A': '300 chains of 40',
    Linkers: '2,500',
    Reactions: 'Reacter, calibrated',
  });
  expect(Object.values(facts)).toContain('5');
  expect(Object.values(facts)).not.toContain('7');
  expect(remakeCommand(published)).toBe(
    'gelscope study --set chainsA=300 --set chainsB=300 --set linkers=2500 --set box=100 --set bending=5 --out study.json.gz',
  );
  expect(Object.fromEntries(studyFacts(given({ ...START, lengthB: 20 })))).toMatchObject({
    'Polymer B': '75 chains of 20',
    Reactions: 'Equilibrium',
  });
});

it('calls only the default rates calibrated', () => {
  const described = (values) =>
    describeStudy({ settings: given(values), linked: { report: { step: 1000 } } });
  expect(described({})).toContain('calibrated');
  expect(described({ bindFirst: 0.1 })).toBe('3,664 particles, 1,000 steps.');
});
