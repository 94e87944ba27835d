import { expect, it } from 'vitest';
import { allParts, partFor, TAB_LAYOUT, tabsOffering } from '../../src/app/controls/tab-layout';
import { PARAMETERS } from '../../src/settings/settings';

it.each(Object.keys(TAB_LAYOUT))('each value of %s opens a part of just one tab', (key) => {
  const opened = new Set(Object.keys(PARAMETERS[key].options).map(partFor));
  expect(allParts(key).toSorted()).toEqual([...opened].toSorted());
});

it('leaves out a tab that has no part on offer', () => {
  expect(tabsOffering('results', ['chains', 'network', 'links'])).toEqual({
    Links: ['links'],
    Structure: ['network', 'chains'],
  });
});
