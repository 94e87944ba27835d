import { mixtureKeys } from '../../settings/mixture';
import { KEYS, THEORY_KEYS, type Key, type Settings } from '../../settings/settings';

/** `begun`: the mixture is about to differ. `elsewhere`: the plots now show something else. */
export type GestureEvent = 'begun' | 'elsewhere';

/** Milliseconds. Changes to one slider this close together, as from a held key, are one gesture. */
const GAP = 1000;
/** These change neither the mixture nor what its plots mean. */
const NEUTRAL: readonly Key[] = ['theme', 'mode', 'pace', 'colour', 'box3d', 'split', 'pin'];

/** Sorts changes of settings into gestures. */
export class Gestures {
  private last = { keys: '', at: -Infinity, isDrag: false };

  follow(before: Settings, after: Settings, dragging: boolean, now: number): GestureEvent | undefined {
    const { last } = this;
    const changed = KEYS.filter((key) => before[key] !== after[key] && !NEUTRAL.includes(key));
    if (changed.length === 0) {
      if (last.isDrag && !dragging) this.last = { keys: '', at: -Infinity, isDrag: false };
      return undefined;
    }
    this.last = { keys: changed.join(), at: now, isDrag: dragging };
    const physical: Key[] = [...THEORY_KEYS, ...mixtureKeys(after)];
    if (changed.some((key) => key === 'coupled' || !physical.includes(key))) return 'elsewhere';
    const goesOn = dragging ? last.isDrag : last.keys === this.last.keys && now - last.at < GAP;
    return goesOn ? undefined : 'begun';
  }
}
