import { REAL_CLOCK } from '../../base/clock';
import { readLink, toFragment } from '../../settings/link';
import { DEFAULTS, KEYS, type Settings } from '../../settings/settings';
import { START } from '../../settings/start';
import { followLink, linkedSettings, type Place } from '../lessons/visit';
import { dismissNotice, notify } from '../state/notices';
import { changeSettings, currentSettings, onSettingsChange, useSettingsStore } from '../state/settings';
import { keepSettings, keptSettings } from './before-lesson';
import { HistoryWriter } from './history-writer';

/** Milliseconds between addresses during a gesture, which leaves the writer some of its allowance. */
const REWRITE_INTERVAL = 500;
/** Changes to one number this close together, as from a held arrow key, share a history entry. */
const GESTURE_GAP = 1000;
const MAX_PROBLEMS_SHOWN = 6;

export function pageAddress(): string {
  return location.href.split('#')[0];
}

function addressOf({ settings, visit }: Place): string {
  return pageAddress() + toFragment(linkedSettings(settings, visit));
}

export function linkTo(settings: Settings): string {
  return addressOf({ settings, visit: useSettingsStore.getState().visit });
}

let amending = false;

/** Changes settings within the current history entry. */
export function amendSettings(values: Partial<Settings>): void {
  amending = true;
  changeSettings(values);
  amending = false;
}

/** Keeps the address and the settings the same, with one history entry for each gesture. */
export function syncWithAddress(): void {
  const writer = new HistoryWriter(history, REAL_CLOCK);
  let rewrite: number | undefined;
  let gesture = { keys: '', at: 0, isDrag: false };
  let loading = false;

  function write(settings: Settings): void {
    clearTimeout(rewrite);
    rewrite = undefined;
    writer.replace(linkTo(settings));
  }

  function load(): void {
    // The bare address is no link. Every link names its format, and means the defaults where it is silent.
    const { values, problems } = location.hash ? readLink(location.hash) : { values: START, problems: [] };
    gesture = { keys: '', at: 0, isDrag: false };
    writer.forget();
    loading = true;
    useSettingsStore.setState((place) => followLink(place, { ...DEFAULTS, ...values }));
    loading = false;
    write(currentSettings());
    if (problems.length === 0) return dismissNotice('link');
    const details = problems.slice(0, MAX_PROBLEMS_SHOWN);
    if (problems.length > details.length) details.push(`And ${problems.length - details.length} more.`);
    notify({
      topic: 'link',
      text: 'Part of this link could not be read. The rest has been loaded.',
      details,
    });
  }

  onSettingsChange(({ settings, dragging, visit }, before) => {
    if (visit !== before.visit) keepSettings(visit?.own);
    if (loading) return;
    // A lesson is one entry, so that Back never lands on its answer.
    if (visit && linkTo(settings) === addressOf(before)) return;
    if (amending) return write(settings);
    if (before.dragging && !dragging) {
      gesture = { keys: '', at: 0, isDrag: false };
      return write(settings);
    }
    const changed = KEYS.filter((key) => settings[key] !== before.settings[key]);
    if (changed.length === 0) return;
    const now = performance.now();
    const isNudge =
      changed.join() === gesture.keys &&
      typeof settings[changed[0]] === 'number' &&
      now - gesture.at < GESTURE_GAP;
    // An iframe's entries would land in the history of the page around it.
    if (settings.mode === 'embed' || (dragging ? gesture.isDrag : isNudge)) {
      rewrite ??= window.setTimeout(() => write(currentSettings()), REWRITE_INTERVAL);
    } else {
      if (rewrite !== undefined) write(before.settings);
      writer.push(linkTo(settings));
    }
    gesture = { keys: changed.join(), at: now, isDrag: dragging };
  });

  window.addEventListener('popstate', load);
  // If the address names a lesson, this is what leaving it gives back.
  loading = true;
  useSettingsStore.setState({ settings: { ...DEFAULTS, ...(keptSettings() ?? START) } });
  load();
  keepSettings(useSettingsStore.getState().visit?.own);
}
