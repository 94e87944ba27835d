import type { ReactNode } from 'react';
import { Choice } from '../controls/Choice';
import { Tabs } from '../controls/Tabs';

/** `children` are the tools of the source on show. */
export function MechanicsBar({ children }: { children?: ReactNode }): ReactNode {
  return (
    <div className="toolbar spread chrome">
      <Tabs name="mechanics" />
      <div className="tools">
        {children}
        <Choice name="source" look="labelled" only={['live', 'study']} />
      </div>
    </div>
  );
}
