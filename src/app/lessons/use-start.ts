import { useMemo } from 'react';
import type { Settings } from '../../settings/settings';
import { useSettingsStore } from '../state/settings';
import type { LessonName } from './setups';
import { lessonStart } from './visit';

/** Where this visit began, which is what "Before" shows. A link may have changed the lesson's own start. */
export function useStart(lesson: LessonName): Settings {
  const linked = useSettingsStore(({ visit }) => visit?.linked);
  return useMemo(() => ({ ...lessonStart(lesson), ...linked }), [lesson, linked]);
}
