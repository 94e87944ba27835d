// Readings of the first screen.
import { toFragment } from '../../src/settings/link';
import { START } from '../../src/settings/start';
import { panel, traces } from './browser';

export const SMALL = toFragment({ ...START, box: 30, display: 'heatmap' }).slice(1);

export const named = async (page, title, name) =>
  (await traces(page, title)).find((trace) => trace.name === name);
export const peak = async (page) =>
  Math.max(...(await traces(page, 'Theory'))[0].values.filter(Number.isFinite));
export const predicted = (state) => async (page) =>
  (await named(page, 'Links', `${state}, theory`)).values[0];
export const state = (page) => panel(page, 'Simulation').locator('dd').nth(1).innerText();
