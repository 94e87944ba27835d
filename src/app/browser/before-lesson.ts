// What the user had before a lesson. It is kept for this tab, so that a reload inside the lesson does not lose it.
import { readLink, toFragment } from '../../settings/link';
import type { Settings } from '../../settings/settings';

const KEY = 'gelscope.beforeLesson';

export function keptSettings(): Partial<Settings> | undefined {
  try {
    const fragment = sessionStorage.getItem(KEY);
    return fragment === null ? undefined : readLink(fragment).values;
  } catch {
    return undefined;
  }
}

export function keepSettings(own: Settings | undefined): void {
  try {
    if (own) sessionStorage.setItem(KEY, toFragment(own));
    else sessionStorage.removeItem(KEY);
  } catch {
    // Without storage they still come back, unless the page is reloaded.
  }
}
