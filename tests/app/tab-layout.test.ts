import { expect, it } from 'vitest';
import { allParts, shownPart, TAB_LAYOUT, tabsOffering } from '../../src/app/controls/tab-layout';
import { PARAMETERS } from '../../src/settings/settings';

it.each(Object.keys(TAB_LAYOUT))('each value of %s is a part of one tab, or is merged with one', (key) => {
  const values = Object.keys(PARAMETERS[key].options);
  expect(allParts(key).toSorted()).toEqual(values.filter((value) => value !== 'shares').toSorted());
  expect(values.map((value) => shownPart(key, value, allParts(key)))).toEqual(
    values.map((value) => (value === 'shares' ? 'mapping' : value)),
  );
});

it('leaves out a tab that has no part on offer, and falls back on the first part that is', () => {
  const offered = ['chains', 'network', 'links'];
  expect(tabsOffering('results', offered)).toEqual({ Links: ['links'], Structure: ['network', 'chains'] });
  expect(shownPart('results', 'spectra', offered)).toBe('chains');
});
