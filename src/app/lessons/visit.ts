// A lesson borrows the page. It has settings of its own, and the user's wait until it is left.
import { toFragment } from '../../settings/link';
import { DEFAULTS, KEYS, pick, SIMULATION_KEYS, THEORY_KEYS, type Settings } from '../../settings/settings';
import { SETUPS, type LessonName } from './setups';

/** One stay in one lesson. */
export interface Visit {
  /** Tells it from the stays before. */
  number: number;
  /** What the user had before the lesson. */
  own: Settings;
  /** What the link that opened it sets differently from the lesson's own start. */
  linked: Partial<Settings>;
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

/** What a link holds of these settings. In a lesson that is where it started, and not what the student has moved. */
export function linkedSettings(settings: Settings, visit?: Visit): Partial<Settings> {
  return lessonIn(settings)
    ? { ...visit?.linked, ...pick(settings, ['view', 'lesson', ...LOOK_KEYS]) }
    : settings;
}

/** Goes to these settings. If they name a lesson, it begins afresh, with whatever is `linked` over its start. */
export function goTo({ settings, visit }: Place, wanted: Settings, linked: Partial<Settings> = {}): Place {
  const lesson = lessonIn(wanted);
  if (!lesson) return { settings: wanted, visit: undefined };
  return {
    settings: { ...lessonStart(lesson, wanted), ...linked },
    visit: { number: (visit?.number ?? 0) + 1, own: visit?.own ?? settings, linked },
  };
}

/** Where a link, Back or Forward leads. One to the visit that is under way changes only the look. */
export function followLink(from: Place, wanted: Settings): Place {
  const lesson = lessonIn(wanted);
  if (!lesson) return goTo(from, wanted);
  const start = lessonStart(lesson, wanted);
  const linked = pick(
    wanted,
    KEYS.filter((key) => wanted[key] !== DEFAULTS[key] && wanted[key] !== start[key]),
  );
  return from.visit &&
    lesson === lessonIn(from.settings) &&
    toFragment(linked) === toFragment(from.visit.linked)
    ? { settings: { ...from.settings, ...pick(wanted, LOOK_KEYS) }, visit: from.visit }
    : goTo(from, wanted, linked);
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
