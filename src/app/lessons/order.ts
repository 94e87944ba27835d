import { keysOf, PARAMETERS } from '../../settings/settings';
import { SETUPS, type LessonName } from './setups';

export const LESSON_NAMES = keysOf(SETUPS);

export function numberedTitle(name: LessonName): string {
  return `${LESSON_NAMES.indexOf(name) + 1}. ${PARAMETERS.lesson.options[name]}`;
}
