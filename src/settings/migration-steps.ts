// The steps from which a migration of settings is built. They name keys as these were at the time.
import type { Migration } from '../base/versions';

/**
 * A stored setting. Its value is text in a link and any JSON in a file, and a link can repeat a key.
 * It is `implied` if nobody wrote it, and it only stands for an older version's default.
 */
export type Entry = [key: string, value: unknown, origin?: 'implied'];

type Step = Migration<Entry[]>;

/** The settings whose text names other settings, as `NAME` or `NAME:…` between commas. */
const NAMING_OTHERS = ['pin', 'fit', 'sliders', 'sweep', 'against', 'mapX', 'mapY'];

const nameIn = (item: string): string => item.split(':')[0].trim();

function editLists(entries: Entry[], keys: string[], edit: (items: string[]) => string[]): Entry[] {
  return entries.map(([key, value, origin]) => [
    key,
    keys.includes(key) && typeof value === 'string' && value ? edit(value.split(',')).join() : value,
    origin,
  ]);
}

/** Several changes as one version. */
export function inTurn(...steps: Step[]): Step {
  return (entries) => steps.reduce((older, step) => step(older), entries);
}

export function renamed(from: string, to: string): Step {
  return (entries) =>
    editLists(entries, NAMING_OTHERS, (items) =>
      items.map((item) => (nameIn(item) === from ? item.replace(from, to) : item)),
    ).map(([key, value, origin]) => [key === from ? to : key, value, origin]);
}

/** Also for a new setting whose default is not how things were before it. */
export function changedDefault(key: string, old: number | string | boolean): Step {
  return (entries) =>
    entries.some(([name]) => name === key) ? entries : [...entries, [key, old, 'implied']];
}

/** A pin holds a second set of the theory's settings, which also leaves out its defaults. */
export function changedTheoryDefault(key: string, old: number | string | boolean): Step {
  return inTurn(changedDefault(key, old), (entries) =>
    editLists(entries, ['pin'], (items) =>
      items.map(nameIn).includes(key) ? items : [...items, `${key}:${old}`],
    ),
  );
}
