import type { ReactNode } from 'react';
import { errorNote } from '../../workflows/study/error-note';
import type { StudyResult } from '../../workflows/study/study';

export function StudyErrors({ study }: { study: StudyResult }): ReactNode {
  return (study.linked.means ?? study.linked.curve) && <p className="caption">{errorNote(study)}</p>;
}
