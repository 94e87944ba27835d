// A lesson borrows the page. It has settings of its own, and the user's wait until it is left.
import { DEFAULTS, pick, SIMULATION_KEYS, THEORY_KEYS, type Settings } from '../../settings/settings';
import { SETUPS, type LessonName } from './setups';

/** One stay in one lesson. */
export interface Visit {
  /** Tells it from the stays before. */
  number: number;
  /** What the user had before the lesson. */
  own: Settings;
}

export interface Place {
  /** Those on screen. */
  settings: Settings;
  /** Only while a lesson is open. */
  visit?: Visit;
}

/** How the page looks belongs to the room, so it goes into a lesson and comes out again. */
const LOOK_KEYS = ['theme', 'mode', 'box3d'] as const;

export function lessonIn({ view, lesson }: Pick<Settings, 'view' | 'lesson'>): LessonName | undefined {
  return view === 'lessons' && lesson !== 'none' ? lesson : undefined;
}

export function lessonStart(lesson: LessonName, look: Settings = DEFAULTS): Settings {
  // An embedded lesson has no slider but its own, which waits for the prediction.
  return {
    ...DEFAULTS,
    ...pick(look, LOOK_KEYS),
    ...SETUPS[lesson].values,
    sliders: '',
    view: 'lessons',
    lesson,
  };
}

/** What a link holds of these settings. A lesson always opens at its start, so its name is enough. */
export function linkedSettings(settings: Settings): Partial<Settings> {
  return lessonIn(settings) ? pick(settings, ['view', 'lesson', ...LOOK_KEYS]) : settings;
}

/** Goes to these settings. If they name a lesson, it begins afresh. */
export function goTo({ settings, visit }: Place, wanted: Settings): Place {
  const lesson = lessonIn(wanted);
  if (!lesson) return { settings: wanted, visit: undefined };
  return {
    settings: lessonStart(lesson, wanted),
    visit: { number: (visit?.number ?? 0) + 1, own: visit?.own ?? settings },
  };
}

/** Where a link, Back or Forward leads. One to the lesson that is open changes only the look. */
export function followLink(from: Place, linked: Settings): Place {
  return from.visit && lessonIn(linked) === lessonIn(from.settings)
    ? { settings: { ...from.settings, ...pick(linked, LOOK_KEYS) }, visit: from.visit }
    : goTo(from, linked);
}

/** A change ends a lesson if it leads elsewhere, or sets more of the mixture than its slider does, as a preset does. */
function endsLesson(lesson: LessonName, values: Partial<Settings>): boolean {
  return (
    lessonIn({ view: 'lessons', lesson, ...values }) !== lesson ||
    [...THEORY_KEYS, ...SIMULATION_KEYS].some((key) => key in values && key !== SETUPS[lesson].slider)
  );
}

/** Where a change leads. One that ends a lesson is made to the user's own settings. */
export function makeChange(
  from: Place,
  values: Partial<Settings>,
  apply: (settings: Settings, values: Partial<Settings>) => Settings,
): Place {
  const { settings, visit } = from;
  const lesson = lessonIn(settings);
  if (!visit || !lesson) return goTo(from, apply(settings, values));
  if (!endsLesson(lesson, values)) return { settings: apply(settings, values), visit };
  // A preset that names no view needs one that shows it.
  const view = 'lesson' in values ? 'lessons' : 'explore';
  return goTo(from, apply({ ...visit.own, ...pick(settings, LOOK_KEYS), view, lesson: 'none' }, values));
}
