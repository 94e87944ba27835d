import type { ReactNode } from 'react';
import { Choice } from '../controls/Choice';

/** `children` are the tools of the source on show. */
export function MechanicsBar({ children }: { children?: ReactNode }): ReactNode {
  return (
    <div className="toolbar spread chrome">
      <Choice name="mechanics" look="tabs" />
      <div className="tools">
        {children}
        <Choice name="source" look="labelled" only={['live', 'study']} />
      </div>
    </div>
  );
}
