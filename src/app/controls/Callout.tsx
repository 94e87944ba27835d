import type { ReactNode } from 'react';

export function Callout({
  tone = 'info',
  children,
}: {
  tone?: 'info' | 'warning' | 'error';
  children: ReactNode;
}): ReactNode {
  return (
    <div className={`callout ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      {children}
    </div>
  );
}
