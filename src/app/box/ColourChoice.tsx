import type { ReactNode } from 'react';
import { hasMotors } from '../../settings/mixture';
import type { Settings } from '../../settings/settings';
import { Choice } from '../controls/Choice';
import { useSetting, useSettingsStore } from '../state/settings';

interface Props {
  look?: 'select' | 'labelled';
  /** A study's settings, whose stored pictures have no tensions. By default the box is the live one. */
  stored?: Settings;
}

/** Polarity is offered only where motors give it a meaning, or a link has asked for it. */
export function ColourChoice({ look = 'labelled', stored }: Props): ReactNode {
  const withMotors = useSettingsStore(({ settings }) => hasMotors(stored ?? settings));
  const isChosen = useSetting('colour') === 'polarity';
  const only: Settings['colour'][] = stored ? ['species', 'cluster'] : ['species', 'cluster', 'tension'];
  if (withMotors || isChosen) only.push('polarity');
  return <Choice name="colour" look={look} only={only} />;
}
