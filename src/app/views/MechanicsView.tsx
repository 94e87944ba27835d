import type { ReactNode } from 'react';
import { LiveMechanics } from '../mechanics/LiveMechanics';
import { StudyMechanics } from '../mechanics/StudyMechanics';
import { useSetting } from '../state/settings';

export default function MechanicsView(): ReactNode {
  return useSetting('source') === 'study' ? <StudyMechanics /> : <LiveMechanics />;
}
